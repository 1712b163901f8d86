import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { run } from "./package-builds.js";
import { eslintIn, realProject, reportedRules, runCollector, runEslint } from "./projects.js";

const collected = (lines, after = "") => `
  import { collect } from "eslint-plugin-collector";
  ${after && `import own from "${after.package}";`}
  export default [
    ...collect({ from: import.meta.url, use: ${typeof lines === "string" ? JSON.stringify(lines) : JSON.stringify([lines])} }),
    ${after && `{ plugins: { "${after.namespace}": ${after.plugin ?? "own"} } },`}
  ];`;

const CASES = [
  { name: "@eslint/js", line: ":recommended", hand: "own.configs.recommended", code: "missing();", rule: "no-undef" },
  {
    name: "typescript-eslint",
    line: ":strict !no-explicit-any -files **/*.ts",
    hand: '{ files: ["**/*.ts"], extends: [own.configs.strict] }, { rules: { "@typescript-eslint/no-explicit-any": "off" } }',
    namespace: "@typescript-eslint",
    plugin: "own.plugin",
    taken: "@typescript-eslint/no-explicit-any",
    file: "a.ts",
    code: "export const a = (b?: any[]) => b![0];",
    rule: "@typescript-eslint/no-non-null-assertion",
  },
  { name: "eslint-config-prettier", hand: "own", code: "export default 1" },
  { name: "eslint-config-prettier/flat", hand: "own", code: "export default 1" },
  {
    name: "eslint-config-airbnb-base",
    hand: 'fixupConfigRules(new FlatCompat({ baseDirectory: import.meta.dirname }).extends("airbnb-base"))',
    code: "import b from './b';\nimport fs from 'fs';\n\nexport default [b, fs];\n",
    rule: "import/order",
  },
  {
    name: "@vitest/eslint-plugin",
    hand: "own.configs.recommended",
    namespace: "vitest",
    code: 'import { it } from "vitest"; it("a", () => {});',
    rule: "vitest/expect-expect",
  },
  {
    name: "@eslint/json",
    line: "-files **/*.json -language json/json",
    hand: '{ files: ["**/*.json"], language: "json/json", extends: [own.configs.recommended] }',
    namespace: "json",
    file: "a.json",
    code: '{ "a": 1, "a": 2 }',
    rule: "json/no-duplicate-keys",
  },
  {
    name: "@eslint/markdown",
    hand: "own.configs.recommended",
    namespace: "markdown",
    file: "a.md",
    code: "# A\n\n### B\n",
    rule: "markdown/heading-increment",
  },
  {
    name: "eslint-plugin-n",
    hand: 'own.configs["flat/recommended"]',
    code: "process.exit(1);",
    rule: "n/no-process-exit",
  },
  {
    name: "eslint-plugin-unicorn",
    hand: "own.configs.recommended",
    code: "export default null;",
    rule: "unicorn/no-null",
  },
  {
    name: "eslint-plugin-regexp",
    hand: 'own.configs["flat/recommended"]',
    code: "/[aa]/.test(b);",
    rule: "regexp/no-dupe-characters-character-class",
  },
  {
    name: "eslint-plugin-import-x",
    hand: "own.flatConfigs.recommended",
    code: 'import "./x.js";',
    rule: "import-x/no-unresolved",
  },
  {
    name: "eslint-plugin-import",
    hand: "own.flatConfigs.recommended",
    code: 'import "./x.js";',
    rule: "import/no-unresolved",
  },
  {
    name: "eslint-plugin-react",
    line: ":recommended :jsx-runtime",
    hand: 'own.configs.flat.recommended, own.configs.flat["jsx-runtime"]',
    code: "export default [<a />];",
    rule: "react/jsx-key",
  },
  {
    name: "eslint-plugin-react-hooks",
    hand: "own.configs.flat.recommended",
    code: "export function A(b) { if (b) useState(); }",
    rule: "react-hooks/rules-of-hooks",
  },
  {
    name: "eslint-plugin-vue",
    hand: 'own.configs["flat/recommended"]',
    file: "TheList.vue",
    code: '<template><a v-for="b in c" /></template>',
    rule: "vue/require-v-for-key",
  },
  {
    name: "eslint-plugin-simple-import-sort",
    line: ":all",
    hand: `{ plugins: { "simple-import-sort": own },
      rules: { "simple-import-sort/imports": "error", "simple-import-sort/exports": "error" } }`,
    code: 'import b from "b";\nimport a from "a";',
    rule: "simple-import-sort/imports",
  },
  {
    name: "@stylistic/eslint-plugin",
    entry: { select: [":customize"], args: { semi: true } },
    hand: "own.configs.customize({ semi: true })",
    namespace: "@stylistic",
    code: "a()\n",
    rule: "@stylistic/semi",
  },
];

describe.each(CASES)("$name", ({ name, line = "", entry, hand, file = "a.js", code, rule, taken, ...rest }) => {
  const namespace = rest.namespace ?? /^eslint-plugin-(.*)/.exec(name)?.[1];
  const use = entry ? { package: name, range: "*", ...entry } : `use ${name} * ${line};`;
  const project = () =>
    realProject({
      "collected.js": collected(use, namespace ? { package: name, namespace, plugin: rest.plugin } : ""),
      "by-hand.js": `
        import { fixupConfigRules } from "@eslint/compat";
        import { FlatCompat } from "@eslint/eslintrc";
        import { defineConfig } from "eslint/config";
        import own from "${name}";
        export default defineConfig(${hand});`,
      "b.js": "export default 1;",
      [file]: code,
    });

  test("gives the computed config of its hand-written equivalent", async () => {
    const cwd = await project();
    const [actual, expected] = await Promise.all(
      ["collected.js", "by-hand.js"].map(async (overrideConfigFile) => {
        const config = await eslintIn(cwd, { overrideConfigFile }).calculateConfigForFile(file);
        const { rules, languageOptions, language, processor, linterOptions, plugins, settings = {} } = config;
        const ownSettings = { ...settings, "collector/versions": undefined };
        return {
          rules,
          languageOptions,
          language,
          processor,
          linterOptions,
          ownSettings,
          plugins: Object.keys(plugins),
        };
      }),
    );
    expect(actual).toEqual({ ...expected, rules: { ...expected.rules, ...(taken && { [taken]: undefined }) } });
    expect(Object.keys(actual.rules)).not.toHaveLength(0);
  });

  test("lints a file, beside the user's own import of the plugin", async () => {
    const reported = await reportedRules(eslintIn(await project(), { overrideConfigFile: "collected.js" }), file);
    expect(reported).toEqual(rule ? expect.arrayContaining([rule]) : []);
  });
});

const lintWith = async (lines, files) =>
  eslintIn(await realProject({ "collected.js": collected(lines), ...files }), { overrideConfigFile: "collected.js" });

test("JavaScript rules reach .vue files, and never JSON or Markdown", async () => {
  const eslint = await lintWith(
    `use @eslint/json * -files **/*.json -language json/json;
     use @eslint/markdown * :recommended no-html;
     use @eslint/js * :recommended;
     use eslint-plugin-unicorn * -files src/**;
     use eslint-plugin-vue * :essential;`,
    {
      "src/a.json": '{ "": null }',
      "src/a.md": "<b>a</b>\n",
      "src/a.js": "debugger;",
      "src/the-app.vue": "<script>debugger; export default { a: null };</script>",
    },
  );
  expect(await reportedRules(eslint, "src/a.json")).toEqual(["json/no-empty-keys"]);
  expect(await reportedRules(eslint, "src/a.md")).toEqual(["markdown/no-html"]);
  expect(await reportedRules(eslint, "src/a.js")).toEqual(["no-debugger"]);
  expect(await reportedRules(eslint, "src/the-app.vue")).toEqual(["no-debugger", "unicorn/no-null"]);
  const { rules } = await eslint.calculateConfigForFile("src/a.json");
  expect(Object.keys(rules).filter((id) => !id.startsWith("json/"))).toEqual([]);
});

test("JavaScript rules reach the code blocks that the Markdown processor cuts out", async () => {
  const eslint = await lintWith("use @eslint/js *; use @eslint/markdown * :processor -as md;", {
    "a.md": "```js\ndebugger;\n```\n",
  });
  expect(await reportedRules(eslint, "a.md")).toEqual(["no-debugger"]);
});

test("-as renames a real plugin's rules and language", async () => {
  const eslint = await lintWith("use @eslint/markdown * -as md -language markdown/gfm;", { "a.md": "# A\n\n### B\n" });
  expect(await reportedRules(eslint, "a.md")).toEqual(["md/heading-increment"]);
});

test("-compat lets a plugin run that uses what ESLint 10 removed", async () => {
  const files = { "b.js": "", "a.js": 'import b from "./b.js";\nimport fs from "fs";\n' };
  await expect(reportedRules(await lintWith("use eslint-plugin-import * order;", files), "a.js")).rejects.toThrow(
    "is not a function",
  );
  expect(await reportedRules(await lintWith("use eslint-plugin-import * order -compat;", files), "a.js")).toEqual([
    "import/order",
  ]);
});

test("an eslintrc config keeps working when a line pins its plugin", async () => {
  const eslint = await lintWith("use eslint-plugin-import ^2 first; use eslint-config-airbnb-base ^15;", {
    "b.js": "",
    "a.js": "import b from './b';\nimport fs from 'fs';\n",
  });
  expect(await reportedRules(eslint, "a.js")).toContain("import/order");
});

test("check points to -compat, and names the replacements of deprecated rules", async () => {
  const cwd = await realProject({
    "eslint.config.js": collected("use eslint-plugin-react ^7 jsx-sort-default-props; use eslint * semi;"),
  });
  const { status, stdout } = runCollector(cwd, "check");
  expect(stdout).toMatch(/eslint-plugin-react 7\.37\.5 is made for ESLint .* but 10\.17\.0 is running.*-compat/);
  expect(stdout).toContain("react/jsx-sort-default-props is deprecated. Use react/sort-default-props instead.");
  expect(stdout).toContain("semi is deprecated. Use semi of @stylistic/eslint-plugin instead.");
  expect(status).toBe(1);
});

describe("a config that imports a plugin which its collection loads too", () => {
  const lines =
    "use eslint-plugin-import-x *; use eslint-plugin-import *; use typescript-eslint *; use @eslint/json * no-empty-keys -files **/*.json -language json/json;";
  const shared = `import { collect } from "eslint-plugin-collector";
    export default collect({ from: import.meta.url, use: ${JSON.stringify(lines)} });`;
  // The collection comes first, so it asks for modules that Node has linked but not yet run.
  const config = `import shared from "./shared.js";
    import importX from "eslint-plugin-import-x";
    import oldImport from "eslint-plugin-import";
    import tseslint from "typescript-eslint";
    export default [...shared, { plugins: { "import-x": importX, import: oldImport, "@typescript-eslint": tseslint.plugin } }];`;

  test.each([
    ["eslint.config.js", []],
    ["eslint.config.js", ["--concurrency=2"]],
    ["eslint.config.ts", []],
  ])("works as %s %j", async (name, flags) => {
    const cwd = await realProject({
      "shared.js": shared,
      [name]: config,
      "a.ts": "export let a: any;",
      "b.json": '{ "": 1 }',
    });
    const { stdout, stderr } = runEslint(cwd, ...flags, "a.ts", "b.json");
    expect(stdout + stderr).toMatch(/no-explicit-any[^]*json\/no-empty-keys/);
    expect(runCollector(cwd, "list").stdout).toMatch(/eslint-plugin-import-x +\* +4\.20\.2 +ok/);
  });
});

test("one run of ESLint can load several configs that each collect typescript-eslint", async () => {
  const config = collected("use typescript-eslint * :recommended");
  const code = "export let a: any;";
  const cwd = await realProject({
    "a/eslint.config.js": config,
    "a/a.ts": code,
    "b/eslint.config.js": config,
    "b/b.ts": code,
  });
  expect(runEslint(cwd, "a/a.ts", "b/b.ts").stdout).toMatch(/no-explicit-any[^]*no-explicit-any/);
});

test("a config can collect the standard collection while another is importing it", async () => {
  const cwd = await realProject({
    "a/eslint.config.js": 'export { default } from "eslint-plugin-collector/standard";',
    "b/eslint.config.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, use: "use eslint-plugin-collector/standard * :default;" });`,
    "a/x.js": "debugger;",
    "b/x.js": "debugger;",
  });
  for (const files of [
    ["b/x.js", "a/x.js"],
    ["a/x.js", "b/x.js"],
  ]) {
    expect(runEslint(cwd, ...files).stdout).toMatch(/no-debugger[^]*no-debugger/);
  }
});

test("a line of @eslint/json finds its files, and leaves JavaScript alone", async () => {
  const files = { "a.json": '{ "": 1 }', "a.jsonc": '// A comment.\n{ "": 1 }', "a.js": "debugger;" };
  const eslint = await lintWith("use @eslint/js *; use @eslint/json *;", files);
  expect(await Promise.all(Object.keys(files).map((file) => reportedRules(eslint, file)))).toEqual([
    ["json/no-empty-keys"],
    ["json/no-empty-keys"],
    ["no-debugger"],
  ]);
});

test("the declarations accept real configs, and a collection wherever ESLint takes a config", async () => {
  const cwd = await realProject({
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "module": "nodenext", "noEmit": true, "skipLibCheck": true } }',
    "eslint.config.ts": `import { defineConfig } from "eslint/config";
      import { collect, type CollectionModule } from "eslint-plugin-collector";
      import standard from "eslint-plugin-collector/standard";
      import tseslint from "typescript-eslint";
      const acme = collect({
        from: "/a.js",
        use: ["use eslint *", standard, tseslint.configs.strict, { package: "a", range: "*", tag: "b" }, { rules: { curly: 2 } }],
        setup: ({ depth = 4 }: { depth?: number }) => [{ rules: { "max-depth": ["error", depth] } }],
      });
      export const modules: CollectionModule[] = acme.pick(":default", { depth: 2 }).modules();
      // @ts-expect-error The options are those of setup.
      acme.pick({ depth: "deep" });
      export default defineConfig(acme, { extends: [acme.pick()], plugins: acme.plugins });`,
  });
  expect(run(cwd, process.execPath, ["../node_modules/typescript/bin/tsc"])).toMatchObject({ status: 0, stdout: "" });
});

test("--cache notices the upgrade of a plugin that has no meta", async () => {
  const plugin = (version, message) => ({
    "node_modules/eslint-plugin-bare/package.json": JSON.stringify({ name: "eslint-plugin-bare", version }),
    "node_modules/eslint-plugin-bare/index.js": `exports.rules = { a: { create: (context) => ({
      Program: (node) => context.report({ node, message: "${message}" }) }) } };`,
  });
  const cwd = await realProject({
    "eslint.config.js": collected("use eslint-plugin-bare ^1 a"),
    "a.js": "",
    ...plugin("1.0.0", "Old"),
  });
  expect(runEslint(cwd, "--cache", "a.js").stdout).toContain("Old");
  writeFiles(cwd, plugin("1.1.0", "New"));
  expect(runEslint(cwd, "--cache", "a.js").stdout).toContain("New");
});

test("a CommonJS config can collect", async () => {
  const cwd = await realProject({
    "eslint.config.cjs": `const { collect } = require("eslint-plugin-collector");
      module.exports = collect({ from: __filename, use: "use eslint-plugin-unicorn ^65 no-null" });`,
    "a.js": "export default null;",
  });
  expect(runEslint(cwd, "a.js").stdout).toContain("unicorn/no-null");
  expect(runCollector(cwd, "explain", "unicorn/no-null", "a.js").stdout).toContain("unicorn/no-null is error for a.js");
});
