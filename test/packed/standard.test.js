import { describe, expect, test } from "vitest";
import { eslintIn, reportedRules, runEslint } from "./projects.js";
import { lint, picking, standardProject } from "./standard-tools.js";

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
  ["jest", "a.test.js", 'import { it } from "@jest/globals"; it("a", () => {});', "jest/expect-expect"],
  ["next", "a.jsx", 'export default <script src="a.js" />;', "@next/next/no-sync-scripts"],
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
  const cwd = await standardProject({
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
    "a.vue": '<script setup lang="ts">const a: string = "";</script><template><b v-if>{{ a }}</b></template>',
    "a.svelte": '<script lang="ts">const a: string = $state("");</script>{@debug a}',
    "a.astro": '---\nconst a: string = "";\n---\n<b set:html={a} set:text={a} />',
    // Otherwise oxlint's defaults would turn rules off.
    ".oxlintrc.json": '{ "categories": {} }',
  });
  expect(await reported("a.vue")).toEqual(["vue/valid-v-if"]);
  expect(await reported("a.svelte")).toEqual(["svelte/no-at-debug-tags"]);
  expect(await reported("a.astro")).toEqual(["astro/no-conflict-set-directives"]);
  expect(await reported("tsconfig.json")).toEqual([]);
  expect(await reported("package-lock.json")).not.toContain("json/no-empty-keys");
  expect(await reported("a.json")).toEqual(["json/no-empty-keys"]);
  expect(await reported("a.json5")).toEqual(["json/no-duplicate-keys"]);
  expect(await reported("__tests__/a.json")).toEqual([]);
  expect(await reported("a.md")).toEqual(["markdown/heading-increment"]);
  expect(await reported("a.ts")).toEqual([NO_FLOATING]);
});

test("a consumer can register this plugin again, and add JSON beside the collection", async () => {
  const cwd = await standardProject({
    "eslint.config.js": `import json from "@eslint/json";
      import collector from "eslint-plugin-collector";
      import standard from "eslint-plugin-collector/standard";
      export default [...standard, collector.configs.strict, { ...json.configs.recommended, files: ["*.json"], language: "json/json" }];`,
    "a.json": '{ "": 1 }',
  });
  expect(await reportedRules(eslintIn(cwd), "a.json")).toEqual(["json/no-empty-keys"]);
});

test("another collection can name it, with its tags as presets, and name this plugin beside it", async () => {
  const cwd = await standardProject({
    "eslint.config.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, use: \`
        use eslint-plugin-collector/standard * :default :json !no-debugger;
        use eslint-plugin-collector * no-raw-comparison;
        use eslint-plugin-regexp ^3 no-empty-group;
      \` });`,
    ".git/HEAD": "",
    "a.js": 'debugger; export default (a) => (a === "word" ? /(?:)/ : b);',
    "a.json": '{ "": null }',
  });
  expect(await reportedRules(eslintIn(cwd), "a.js")).toEqual([
    "collector/no-raw-comparison",
    "no-undef",
    "regexp/no-empty-group",
  ]);
  expect(await reportedRules(eslintIn(cwd), "a.json")).toEqual(["json/no-empty-keys"]);
});

test("one run of ESLint can load several configs that pick from it", async () => {
  const cwd = await standardProject({
    "a/eslint.config.js": picking(":strict"),
    "a/a.ts": "export let a: any;",
    "b/eslint.config.js": picking(":typed"),
    "b/tsconfig.json": "{}",
    "b/b.ts": FLOATING,
  });
  expect(runEslint(cwd, "a/a.ts", "b/b.ts").stdout).toMatch(/no-explicit-any[^]*no-floating-promises/);
});

describe("node", () => {
  const UNSUPPORTED = "n/no-unsupported-features/node-builtins";

  test("holds code to `engines`, and without that to a maintained Node", async () => {
    const code = 'console.log(fetch, require("node:util").styleText);';
    const reported = await lint([":node"], {
      "package.json": "{}",
      "a.js": code,
      "old/package.json": '{ "engines": { "node": ">=18" } }',
      "old/a.js": code,
      "old/b.js": "console.log(fetch);",
    });
    expect(await reported("a.js")).toEqual([]);
    expect(await reported("old/a.js")).toEqual([UNSUPPORTED]);
    expect(await reported("old/b.js")).toEqual([]);
  });

  test("reads a .js file as its own package says", async () => {
    const reported = await lint([":node"], {
      "cjs/package.json": "{}",
      "cjs/a.js": "const package = __dirname; exports.a = package;",
      "esm/package.json": '{ "type": "module" }',
      "esm/a.js": "export default __dirname;",
    });
    expect(await reported("cjs/a.js")).toEqual([]);
    expect(await reported("esm/a.js")).toEqual(["no-undef"]);
  });

  test("with browser, allows the browser's APIs and bundled modules", async () => {
    const files = { "package.json": "{}", "a.js": "export default [localStorage, navigator, process.env];" };
    expect(await (await lint([":node", ":browser"], files))("a.js")).toEqual([]);
  });

  test("with react, reads modules in a CommonJS package", async () => {
    const files = { "package.json": "{}", "a.js": 'import B from "./b"; export default <B />;' };
    expect(await (await lint([":node", ":react"], files))("a.js")).toEqual([]);
  });
});

test.each(["jest", "mocha"])("%s declares its globals in tests, and only there", async (tag) => {
  const code = 'describe("a", () => { afterEach(() => process.cwd()); });';
  const reported = await lint([":browser", `:${tag}`], { "a.test.js": code, "test/a.js": code, "a.js": code });
  expect([await reported("a.test.js"), await reported("test/a.js"), await reported("a.js")]).toEqual([
    [],
    [],
    ["no-undef"],
  ]);
});

test("in a workspace, each package gets the rules of its own framework and test runner", async () => {
  const using = (...names) => JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, "*"])) });
  const hook = 'import { useB } from "./b"; export const b = () => useB(<img src="a.png" />);';
  const focused = 'it.only("a", () => {});';
  const reported = await lint([":react", ":next", ":vue", ":jest", ":mocha", ":vitest"], {
    "a/package.json": using("next", "jest"),
    "a/a.jsx": hook,
    "a/a.test.js": focused,
    "b/package.json": using("vue", "mocha"),
    "b/a.jsx": hook,
    "b/a.test.js": focused,
  });
  expect(await reported("a/a.jsx")).toEqual(["@next/next/no-img-element", "react-hooks/rules-of-hooks"]);
  expect(await reported("b/a.jsx")).toEqual([]);
  expect(await reported("a/a.test.js")).toEqual(["jest/expect-expect", "jest/no-focused-tests"]);
  expect(await reported("b/a.test.js")).toEqual(["mocha/no-exclusive-tests"]);
});
