import { describe, expect, test } from "vitest";
import { eslintIn, realProject, reportedRules, runEslint } from "./projects.js";

const picking = (...tags) => `import standard from "eslint-plugin-collector/standard";
  export default standard.pick(${[":default", ...tags].map((tag) => JSON.stringify(tag)).join(", ")});`;

async function lint(tags, files) {
  const eslint = eslintIn(await realProject({ "eslint.config.js": picking(...tags), ...files }));
  return (file) => reportedRules(eslint, file);
}

const FLOATING = "Promise.resolve();\n";
const NO_FLOATING = "@typescript-eslint/no-floating-promises";

describe.each([
  ["strict", "a.ts", "export const a = (b?: string) => b!;", "@typescript-eslint/no-non-null-assertion"],
  ["strict", "a.js", 'export const a = (b) => b === "word";', "collector/no-raw-comparison"],
  ["typed", "a.ts", FLOATING, NO_FLOATING],
  ["node", "a.js", "process.exit(1);", "n/no-process-exit"],
  ["node", "a.ts", "process.exit(1);", "n/no-process-exit"],
  ["node", "a.js", "window.close();", "no-undef"],
  ["browser", "a.js", "process.cwd();", "no-undef"],
  ["react", "a.jsx", "export function A({ b, useC }) { if (b) useC(); return <b />; }", "react-hooks/rules-of-hooks"],
  ["vitest", "a.test.js", 'import { it } from "vitest"; it("a", () => {});', "vitest/expect-expect"],
  ["regexp", "a.js", "export default /[aab]/;", "regexp/no-dupe-characters-character-class"],
])("the tag %s, in %s", (tag, file, code, rule) => {
  const files = { [file]: code, "tsconfig.json": "{}" };

  test(`reports ${rule}`, async () => {
    expect(await (await lint([`:${tag}`], files))(file)).toEqual([rule]);
  });

  test("is not part of the default", async () => {
    expect(await (await lint([], files))(file)).toEqual([]);
  });
});

test("the default reads modules, CommonJS and JSX, and ignores build output", async () => {
  const cwd = await realProject({
    "eslint.config.js": picking(),
    "a.cjs": 'module.exports = require("node:fs");',
    "a.jsx": "const B = () => <b />;\nexport default <B />;",
    "a.tsx": "export default <b />;",
    "dist/a.js": "debugger;",
    "packages/b/coverage/a.js": "debugger;",
  });
  const results = await eslintIn(cwd).lintFiles(["."]);
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
  expect(results).toHaveLength(4);
});

test("node and browser together allow the globals of both, and a browser project's tooling keeps Node's", async () => {
  expect(await (await lint([":node", ":browser"], { "a.js": "window.name = process.cwd();" }))("a.js")).toEqual([]);
  expect(await (await lint([":browser"], { "vite.config.js": "process.cwd();" }))("vite.config.js")).toEqual([]);
});

test("react allows JSX in .js files", async () => {
  expect(await (await lint([":react"], { "a.js": "export default <b />;" }))("a.js")).toEqual([]);
});

test("prettier turns off what a formatter decides", async () => {
  const files = { "a.js": "export default [1]\n[0];" };
  expect(await (await lint([], files))("a.js")).toEqual(["no-unexpected-multiline"]);
  expect(await (await lint([":prettier"], files))("a.js")).toEqual([]);
});

test("typed lints a file outside the tsconfig without types, and follows references", async () => {
  const reported = await lint([":typed"], {
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": '{ /* the app */ "include": ["src"], "exclude": ["src/old"] }',
    "src/a.ts": FLOATING,
    "src/old/a.ts": FLOATING,
    "src/b.js": FLOATING,
    "scripts/a.ts": `${FLOATING}export let a: any;`,
  });
  expect(await reported("src/a.ts")).toEqual([NO_FLOATING]);
  expect(await reported("src/old/a.ts")).toEqual([]);
  expect(await reported("src/b.js")).toEqual([]);
  expect(await reported("scripts/a.ts")).toEqual(["@typescript-eslint/no-explicit-any"]);
});

test("typed works in a project without a tsconfig", async () => {
  expect(await (await lint([":typed"], { "a.ts": FLOATING }))("a.ts")).toEqual([]);
});

test("all tags work together, each language with its own rules", async () => {
  const reported = await lint([":all"], {
    "tsconfig.json": '{ /* a comment */ "include": ["*.ts"], }',
    "package-lock.json": '{ "packages": { "": {} } }',
    "a.json": '{ "": 1 }',
    "a.json5": "{ a: 1, a: 2 }",
    "__tests__/a.json": "{}",
    "a.md": "---\ntags: [a]\n---\n\n# A\n\n- [x] done\n\n### B\n",
    "a.ts": FLOATING,
  });
  expect(await reported("tsconfig.json")).toEqual([]);
  expect(await reported("package-lock.json")).not.toContain("json/no-empty-keys");
  expect(await reported("a.json")).toEqual(["json/no-empty-keys"]);
  expect(await reported("a.json5")).toEqual(["json/no-duplicate-keys"]);
  expect(await reported("__tests__/a.json")).toEqual([]);
  expect(await reported("a.md")).toEqual(["markdown/heading-increment"]);
  expect(await reported("a.ts")).toEqual([NO_FLOATING]);
});

test("a consumer can register this plugin again, and add JSON beside the collection", async () => {
  const cwd = await realProject({
    "eslint.config.js": `import json from "@eslint/json";
      import collector from "eslint-plugin-collector";
      import standard from "eslint-plugin-collector/standard";
      export default [...standard, collector.configs.strict, { ...json.configs.recommended, files: ["*.json"], language: "json/json" }];`,
    "a.json": '{ "": 1 }',
  });
  expect(await reportedRules(eslintIn(cwd), "a.json")).toEqual(["json/no-empty-keys"]);
});

test("another collection can name it, with its tags as presets, and name this plugin beside it", async () => {
  const cwd = await realProject({
    "eslint.config.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, use: \`
        use eslint-plugin-collector/standard * :default :json !no-debugger;
        use eslint-plugin-collector * no-raw-comparison;
        use eslint-plugin-unicorn ^65 no-null;
      \` });`,
    "a.js": 'debugger; export default (a) => (a === "word" ? null : b);',
    "a.json": '{ "": null }',
  });
  expect(await reportedRules(eslintIn(cwd), "a.js")).toEqual([
    "collector/no-raw-comparison",
    "no-undef",
    "unicorn/no-null",
  ]);
  expect(await reportedRules(eslintIn(cwd), "a.json")).toEqual(["json/no-empty-keys"]);
});

test("one run of ESLint can load several configs that pick from it", async () => {
  const cwd = await realProject({
    "a/eslint.config.js": picking(":strict"),
    "a/a.ts": "export let a: any;",
    "b/eslint.config.js": picking(":typed"),
    "b/tsconfig.json": "{}",
    "b/b.ts": FLOATING,
  });
  expect(runEslint(cwd, "a/a.ts", "b/b.ts").stdout).toMatch(/no-explicit-any[^]*no-floating-promises/);
});
