// An install may lack the native binding of oxc's parser or of its resolver, as after `npm install --omit=optional`.
import { expect, test } from "vitest";
import { cliProject } from "../cli/fixtures.js";
import { run } from "../packed/package-builds.js";

const project = cliProject({
  "a-tone.ts": `export enum Tone { Warm = "warm" }`,
  "b.ts": `import { Tone } from "./a-tone";
    export const a = (tone: Tone, hue: string) => tone === "tepid" || hue === "tepid";
    export const b = (side: "left" | "right") => side === "up";`,
  "c.js": `/** @param {"on" | "off"} state */ export const a = (state) => state === "dim";`,
  "eslint.config.js": `import collector from "eslint-plugin-collector";
    import parser from "@typescript-eslint/parser";
    const settings = { collector: { enums: { Hue: { from: "a-tone.ts#Tone", names: ["hue"] } } } };
    export default [{ files: ["*.ts"], languageOptions: { parser } }, collector.configs.recommended, { settings }];`,
  "without.cjs": `const { dlopen } = process;
    process.dlopen = (module, file, ...rest) => {
      if (new RegExp(process.env.MISSING).test(file)) throw new Error("There is no such binding.");
      return dlopen(module, file, ...rest);
    };`,
});

const [CLI, ESLINT] = ["dist/cli.js", "node_modules/eslint/bin/eslint.js"].map(
  (file) => `node_modules/eslint-plugin-collector/${file}`,
);
const without = (MISSING, ...args) => run(project.dir, process.execPath, ["-r", "./without.cjs", ...args], { MISSING });

test.each([
  ["oxc-resolver", ["up", "dim"]],
  ["oxc-parser", ["up"]],
  ["oxc-(?:parser|resolver)", ["up"]],
])("without %s, ESLint goes on and warns once", (missing, reported) => {
  const { stdout, stderr } = without(missing, ESLINT, "--format", "json", "b.ts", "c.js");
  const messages = JSON.parse(stdout).flatMap((result) => result.messages);
  expect(messages.map(({ message }) => /"(\w+)"/.exec(message)?.[1])).toEqual(reported);
  expect(stderr.match(/cannot load oxc-.*Install/g)).toHaveLength(1);
});

test.each([
  ["oxc-parser", "scan"],
  ["oxc-resolver", "scan"],
  ["oxc-parser", "enums"],
])("without %s, %s cannot run, and leaves no result for later", (missing, command) => {
  expect(without(missing, CLI, command)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(`^eslint-plugin-collector cannot load ${missing} .*optional dependencies.\n$`),
  });
  expect(project.cli("scan").stdout).toContain("3 likely bugs");
});
