import { describe, expect, test } from "vitest";
import { componentConfig, OXLINT_CONFIG } from "./configs.js";
import { FIXED, REPORTS, SOURCES, SUGGESTED_LAMP, TYPED_REPORTS } from "./fixture.js";
import { projectIn } from "./installs.js";
import { eslintReports, eslintResults, oxlintReports, textOf, withFirstSuggestion } from "./linters.js";

describe.each([
  { ending: "vue", attribute: "", markup: "<template><p>größer 🚦</p></template>" },
  { ending: "svelte", attribute: " module", markup: "<p>größer 🚦</p>" },
])("the fixture's scripts in .$ending files", ({ ending, attribute, markup }) => {
  const renamed = (file) => file.replace(/\w+$/, ending);
  const wrapped = (file, code) =>
    `${markup}\n<script${attribute}${file.endsWith(".ts") ? ' lang="ts"' : ""}>\n${code}</script>\n`;
  const moved = (reports) => reports.map((each) => ({ ...each, file: renamed(each.file), line: each.line + 2 }));
  const sources = Object.fromEntries(
    Object.entries(SOURCES).map(([file, text]) =>
      file in FIXED ? [renamed(file), wrapped(file, text)] : [file, text],
    ),
  );
  const fixtureWith = (files) => projectIn("newest", { ...sources, ...files });

  test("in ESLint", async () => {
    expect(eslintReports(await fixtureWith(componentConfig()))).toEqual(moved(REPORTS));
  });

  test("in ESLint with type information", async () => {
    expect(eslintReports(await fixtureWith(componentConfig({ typed: true })))).toEqual(moved(TYPED_REPORTS));
  });

  test("in oxlint", async () => {
    expect(oxlintReports(await fixtureWith(OXLINT_CONFIG))).toEqual(moved(REPORTS));
  });

  test("fixes and an added import land inside the script", async () => {
    const cwd = await fixtureWith(componentConfig());
    eslintResults(cwd, ["--fix", "src"]);
    for (const [file, text] of Object.entries(FIXED)) expect(textOf(cwd, renamed(file))).toBe(wrapped(file, text));
    expect(withFirstSuggestion(cwd, renamed("src/lamp.ts"))).toBe(wrapped("src/lamp.ts", SUGGESTED_LAMP));
  });

  test("an enum that a component exports is followed", async () => {
    const enums = `src/color.${ending}`;
    const cwd = await fixtureWith({
      ...componentConfig(),
      [enums]: `<!-- <script>) -->${wrapped("color.ts", SOURCES["src/color.ts"])}`,
      "src/lamp.ts": SOURCES["src/lamp.ts"].replace("color.js", `color.${ending}`),
    });
    expect(eslintReports(cwd, ["src/lamp.ts"])).toEqual(REPORTS.slice(0, 1));
  });
});
