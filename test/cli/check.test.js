import { describe, expect, test } from "vitest";
import { installed, pluginSource, under } from "../collection/fixtures.js";
import { cliProject, collecting, OUTDATED } from "./fixtures.js";

const declared = [
  "eslint",
  "eslint-plugin-demo",
  "eslint-plugin-aged",
  "eslint-plugin-open",
  "eslint-plugin-typed",
  "eslint-config-behind",
  "eslint-config-aged",
];
const FILES = {
  "package.json": JSON.stringify({
    type: "module",
    devDependencies: Object.fromEntries(declared.map((name) => [name, "*"])),
  }),
  ...OUTDATED,
  ...installed(
    "eslint-plugin-typed",
    pluginSource(
      ["needs", "prefers"],
      `for (const rule of Object.values(plugin.rules)) rule.meta.docs = { requiresTypeChecking: true };
      plugin.rules.needs.create = () => { throw new Error("This rule requires type information."); };`,
    ),
  ),
  ...installed(
    "eslint-config-aged",
    'import aged from "eslint-plugin-aged"; export default { plugins: { aged }, rules: { "aged/a": 2 } };',
    {
      dependencies: { "eslint-plugin-aged": "*" },
    },
  ),
  ...installed("eslint-plugin-stray", pluginSource(["a"])),
  ...installed("eslint-plugin-aged", pluginSource(["a"]), { peerDependencies: { eslint: "^8" } }),
  ...installed(
    "eslint-config-behind",
    'import demo from "eslint-plugin-demo"; export default { plugins: { demo }, rules: { "demo/gone": 2 } };',
    {
      dependencies: { "eslint-plugin-demo": "^0.9" },
    },
  ),
  ...under(
    "node_modules/eslint-config-behind",
    installed("eslint-plugin-demo", pluginSource(["no-a", "gone"]), { version: "0.9.0" }),
  ),
};
const check = (config) => cliProject({ ...FILES, "eslint.config.js": config }).cli("check", "--json");

test.each([
  ["pin", "use eslint-plugin-demo ^2;", "1.2.3 is installed, but the collection needs ^2"],
  [
    "undeclared",
    "use eslint-plugin-stray ^1;",
    'not declared in package.json. Run: npm install -D "eslint-plugin-stray@^1"',
  ],
  ["peer", "use eslint-plugin-aged *;", "add -compat to its line"],
  ["peer", "use eslint-plugin-open * sound on-node;", "so open/on-node crashes. Upgrade it, or add -compat"],
  ["parser", '[{ files: ["*.x"], languageOptions: { parser: { parse() {} } } }]', 'The parser for *.x has no "meta"'],
  ["types", "use eslint-plugin-typed * :all;", "the rules that need it: typed/needs."],
  ["deprecated", "use eslint-plugin-demo * old;", "demo/old is deprecated. Use demo/no-a instead."],
  [
    "duplicate",
    "use eslint-plugin-demo ^1; use eslint-config-behind *;",
    "eslint-plugin-demo 1.2.3 is used, not the eslint-plugin-demo 0.9.0",
  ],
  ["duplicate", "use eslint-plugin-demo ^1; use eslint-config-behind *;", "are left out: demo/gone"],
  ["unknown-rule", '[{ rules: { "no-consol": "off" } }]', 'Did you mean "no-console"?'],
])("finds %s in %s", (kind, use, message) => {
  const { status, stdout } = check(collecting(use));
  expect(JSON.parse(stdout).findings).toEqual([
    { kind, entry: expect.stringContaining("eslint.config.js"), message: expect.stringContaining(message) },
  ]);
  expect(status).toBe(1);
});

test.each([
  "use node *; use eslint * curly; use eslint-plugin-demo ^1; use absent * -tag a;",
  "use eslint-plugin-aged * -compat;",
  "use eslint-config-aged *; no eslint-plugin-aged * a -files b/**;",
  "use eslint-plugin-open * sound broken; use eslint-config-aged *; use eslint-plugin-typed * prefers;",
  '["use eslint-plugin-typed * :all", { languageOptions: { parser: { meta: { name: "a" }, parse() {} }, parserOptions: { projectService: true } } }]',
  '[{ languageOptions: { parser: {} } }, { languageOptions: { parser: { meta: { name: "a" } } } }]',
  "use eslint-plugin-demo * old; no eslint-plugin-demo * old;",
  "use eslint-plugin-demo * old no-a; no eslint-plugin-demo * old;",
  '[{ rules: { "valid-jsdoc": "off", "elsewhere/a": "off" } }]',
])("finds nothing in %s", (use) => {
  const { status, stdout } = check(collecting(use));
  expect([JSON.parse(stdout), status]).toEqual([{ findings: [] }, 0]);
});

test("names a plugin that is registered again outside the collection", () => {
  const config = `import behind from "eslint-config-behind"; import { collect } from "eslint-plugin-collector";
    export default [...collect({ from: import.meta.url, use: "use eslint-plugin-demo *" }), behind];`;
  expect(JSON.parse(check(config).stdout).findings).toMatchObject([
    { kind: "duplicate", message: expect.stringContaining('registers "demo" twice') },
  ]);
});

test.each(["check", "list"])("%s notes a plugin of which no rule is on, and exits 0", (command) => {
  const config = collecting(
    `["use eslint-plugin-demo * no-a=off; use eslint-plugin-aged * -compat;", { rules: { "aged/a": 1 } }]`,
  );
  const { status, stderr } = cliProject({ ...FILES, "eslint.config.js": config }).cli(command);
  expect(stderr.match(/Note: .*/g)).toEqual([
    "Note: no rule of eslint-plugin-demo is on. Name its rules, or one of its presets: :recommended, :type-checked, :custom.",
  ]);
  expect(status).toBe(0);
});

describe("a rule that is turned off by its old name", () => {
  test.each([
    ['["use eslint-plugin-demo ^1", { rules: { "demo/old": "off" } }]', "demo/no-a has taken its place"],
    ["use eslint-plugin-demo ^1 :recommended old=off;", "demo/no-a has taken its place"],
    ['["use eslint-plugin-demo ^1", { rules: { "demo/forbid-everything": "off" } }]', "may have renamed it"],
  ])("is found in %s", (use, message) => {
    expect(JSON.parse(check(collecting(use)).stdout).findings).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });

  test("is not, if the new name is set too", () => {
    const use = '["use eslint-plugin-demo ^1", { rules: { "demo/old": "off", "demo/no-a": "warn" } }]';
    expect(check(collecting(use)).status).toBe(0);
  });
});

test("finds a rule that needs types on the files that get none, just where ESLint stops", () => {
  const typed = `"use typescript-eslint * :base -files **/*.ts",
    { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } } }`;
  const config = (files) => collecting(`[${typed}, { ${files} rules: { "@typescript-eslint/await-thenable": 2 } }]`);
  const project = cliProject({ "eslint.config.js": config(""), "a.js": "", "b.ts": "", "tsconfig.json": "{}" });
  const findTypes = () => project.json("check").findings.filter(({ kind }) => kind === "types");
  expect(project.eslint("a.js").stderr).toContain("requires type information");
  expect(findTypes()).toMatchObject([{ message: expect.stringContaining("for a.js, eslint.config.js, and") }]);
  project.write({ "eslint.config.js": config('files: ["**/*.ts"],') });
  expect(findTypes()).toEqual([]);
});
