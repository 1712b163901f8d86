import { expect, test } from "vitest";
import { faultOf, installed, project, rulesOf } from "./fixtures.js";

const JSON_TEXT = '// A comment.\n{ "extends": "eslint:recommended", /* Another. */ "rules": { "curly": [2, "all"] } }';
const YAML_TEXT = "# A comment.\nextends: eslint:recommended\nrules:\n  curly: [2, all]\n";

test.each([
  [".eslintrc", JSON_TEXT],
  [".eslintrc", YAML_TEXT],
  [".eslintrc", "// A comment.\n{ extends: 'eslint:recommended', rules: { curly: [2, all] } }"],
  [".eslintrc.json", `\ufeff${JSON_TEXT.replaceAll("\n", "\r\n")}`],
  [".eslintrc.yml", Buffer.from(`\ufeff${YAML_TEXT}`, "utf16le")],
  [".eslintrc.YAML", YAML_TEXT.replaceAll("\n", "\r")],
  [".eslintrc.cjs", `module.exports = ${JSON_TEXT}`],
  ["package.json", '{ "eslintConfig": { "extends": "eslint:recommended", "rules": { "curly": [2, "all"] } } }'],
])("%s is read: %#", (name, text) => {
  const rules = rulesOf(project({ [name]: text }).collect(`use ./${name} *`));
  expect(rules).toMatchObject({ curly: [2, "all"], "no-undef": "error" });
});

test("eslint:recommended is that of the ESLint that runs", () => {
  const { collect } = project({
    ".eslintrc": YAML_TEXT,
    "node_modules/eslint/package.json": '{ "name": "eslint", "version": "9.99.0" }',
    "node_modules/eslint/use-at-your-own-risk.js":
      'exports.builtinRules = new Map([["only", { meta: { docs: { recommended: true } } }], ["curly", { meta: {} }]]);',
  });
  expect(rulesOf(collect("use ./.eslintrc *"))).toEqual({ only: "error", curly: [2, "all"] });
});

test("what starts with a dot stays ignored for a project's own eslintrc, and not for a package's", async () => {
  const { collect, eslint } = project({
    ".eslintrc.json": '{ "ignorePatterns": ["!.storybook"] }',
    ...installed("eslint-config-old", "export default { root: true, rules: {} };"),
  });
  const files = [".next/a.js", "src/.cache/a.js", ".storybook/a.js", "src/a.js"];
  const ignored = (line) => Promise.all(files.map((file) => eslint(collect(line)).isPathIgnored(file)));
  expect(await ignored("use ./.eslintrc.json *")).toEqual([true, true, false, false]);
  expect(await ignored("use eslint-config-old *")).toEqual([false, false, false, false]);
});

test.each([
  [".eslintrc.json", '{\n  "rules": {\n  "a" 1 } }', "could not be parsed: ColonExpected in line 3"],
  [".eslintrc.yml", "rules: [", ".eslintrc.yml could not be parsed"],
  [".eslintrc.json", '{ "rulez": {} }', 'Unexpected top-level property "rulez"'],
  [".eslintrc.json", '{ "extends": "absent" }', /Failed to load config "absent"[^]*Install what it extends/],
  ["package.json", "{}", 'has no "eslintConfig"'],
])("a fault in %s is named: %j", (name, text, message) => {
  expect(faultOf(() => project({ [name]: text }).collect(`use ./${name} *`))).toMatch(message);
});

test("a plugin that throws is not called missing, and its error is the cause", () => {
  const { collect } = project({
    ".eslintrc": "plugins: [broken]",
    ...installed("eslint-plugin-broken", 'throw new RangeError("First.\\nSecond.");', { type: "commonjs" }),
  });
  const build = () => collect("use ./.eslintrc *");
  expect(faultOf(build)).toMatch(/First\.\s+Second\./);
  expect(faultOf(build)).not.toContain("install");
  expect(build).toThrow(expect.objectContaining({ cause: expect.any(RangeError) }));
});
