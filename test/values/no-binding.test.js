// An install may lack the native binding of oxc's parser or of its resolver.
import { expect, test, vi } from "vitest";
import { scratchProject } from "../support/scratch.js";

const FILES = {
  "a-tone.ts": `export enum Tone { Warm = "warm" }`,
  "b.ts": `import { Tone } from "./a-tone";
    export const a = (tone: Tone, hue: string) => tone === "tepid" || hue === "tepid";
    export const b = (side: "left" | "right") => side === "up";`,
  "c.js": `/** @param {"on" | "off"} state */ export const a = (state) => state === "dim";`,
};
const settings = { collector: { enums: { Hue: { from: "a-tone.ts#Tone", names: ["hue"] } } } };

test.each([
  ["nothing", [], ["tepid", "tepid", "up", "dim"]],
  ["the resolver", ["oxc-resolver"], ["up", "dim"]],
  ["the parser", ["oxc-parser"], ["up"]],
  ["both", ["oxc-parser", "oxc-resolver"], ["up"]],
])("with %s missing, ESLint goes on and warns at most once", async (_, missing, reported) => {
  vi.resetModules();
  vi.doMock("../../src/shared/lazy.ts", async (original) => {
    const lazy = await original();
    const load = (name) => {
      if (missing.includes(name)) throw new Error("Cannot find native binding.");
      return lazy.require(name);
    };
    return { ...lazy, require: Object.assign(load, lazy.require) };
  });
  const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
  const [{ ESLint }, { parser }, { plugin }] = await Promise.all([
    import("eslint"),
    import("typescript-eslint"),
    import("../../configs/plugin.ts"),
  ]);
  const results = await new ESLint({
    cwd: scratchProject(FILES),
    overrideConfigFile: true,
    overrideConfig: [{ files: ["*.ts"], languageOptions: { parser } }, plugin.configs.recommended, { settings }],
  }).lintFiles(Object.keys(FILES));

  const strings = results.flatMap(({ messages }) => messages.map(({ message }) => /"(\w+)"/.exec(message)?.[1]));
  expect(strings).toEqual(reported);
  const warnings = warn.mock.calls.map(([text]) => text);
  expect(warnings).toEqual(missing.slice(0, 1).map(() => expect.stringMatching(/cannot load oxc-.*Install/)));
  warn.mockRestore();
});
