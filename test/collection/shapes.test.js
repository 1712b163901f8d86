import { describe, expect, test } from "vitest";
import { faultOf, installed, pluginSource, project, rulesOf } from "./fixtures.js";

const LANGUAGE = "{ fileType: 'text', validateLanguageOptions() {} }";

const { collect, eslint, rulesOn } = project({
  ...installed(
    "eslint-config-factory",
    `export const ignores = () => [], files = ["*.js"], lax = { rules: { curly: 0 } };
    export default () => [{ rules: { curly: 2 } }];`,
  ),
  ...installed("eslint-config-later", "export const ignores = () => []; export default async () => [];"),
  ...installed("eslint-config-one", "export const acme = [{ rules: { curly: 2 } }], alias = acme, version = 1;"),
  ...installed("eslint-config-two", "export const a = [{ rules: { curly: 2 } }], b = [{ rules: { yoda: 2 } }];"),
  ...installed("eslint-plugin-empty", "module.exports = {};", { type: "commonjs" }),
  ...installed(
    "eslint-plugin-interop",
    pluginSource(["a"], 'const other = { rules: { a: rule() }, isOther: true }; export { other as "module.exports" };'),
  ),
  ...installed(
    "eslint-plugin-data",
    pluginSource(
      ["a"],
      `plugin.languages = { json: ${LANGUAGE}, toml: ${LANGUAGE} };
      plugin.configs.recommended = { rules: { "data/a": 2 } };`,
    ),
  ),
  ...installed(
    "eslint-plugin-prose",
    pluginSource(
      ["a"],
      `plugin.languages = { plain: ${LANGUAGE} };
      plugin.configs.recommended = [{ files: ["**/*.txt"], language: "prose/plain" }];`,
    ),
  ),
});

test("a default export that is a factory wins over named exports, which stay presets", () => {
  expect(rulesOf(collect("use eslint-config-factory *"))).toEqual({ curly: 2 });
  expect(rulesOf(collect("use eslint-config-factory * :lax"))).toEqual({ curly: 0 });
  expect(faultOf(() => collect("use eslint-config-later ^1"))).toContain(
    '{ package: "eslint-config-later", range: "^1", value: await config() }',
  );
});

test("a package's only config is its default, and of two neither is", () => {
  expect(rulesOf(collect("use eslint-config-one *"))).toEqual({ curly: 2 });
  expect(faultOf(() => collect("use eslint-config-two *"))).toContain("Its presets are :a, :b");
});

test("a plugin without rules is registered, and -files has ESLint lint those files", async () => {
  expect(Object.keys(collect("use eslint-plugin-empty *").plugins)).toEqual(["empty"]);
  expect(await eslint(collect("use eslint-plugin-empty * -files **/*.html")).isPathIgnored("a.html")).toBe(false);
});

test('the export named "module.exports" does not replace the plugin that import gives', () => {
  expect(collect("use eslint-plugin-interop *").plugins.interop).not.toHaveProperty("isOther");
});

describe("a plugin whose presets name no language", () => {
  const FILES = ["a.js", "a.json", "package-lock.json", "a.toml", "etc/a.js", "etc/a.toml", "a.txt"];

  test.each([
    ["use eslint-plugin-data *", ["a.json", "a.toml", "etc/a.toml"]],
    ["use eslint-plugin-data * -as other -files etc/**", ["etc/a.toml"]],
    ["use eslint-plugin-data * -files **/*.json", ["a.json"]],
    ["use eslint-plugin-data * -files a.txt -language data/toml", ["a.txt"]],
    ["use eslint-plugin-prose * a", ["a.txt"]],
  ])("%s reaches %j, and JavaScript rules do not", async (line, reached) => {
    const collection = collect(`use eslint * curly; ${line}`);
    const rules = await Promise.all(FILES.map((file) => rulesOn(collection, file)));
    expect(FILES.filter((_, index) => rules[index].some((id) => id.endsWith("/a")))).toEqual(reached);
    expect(FILES.filter((_, index) => rules[index].includes("curly"))).toEqual(["a.js", "etc/a.js"]);
  });
});

test.each([
  ["a relative one", () => "data"],
  ["an absolute one", (dir) => `${dir}/data`],
])("a language's basePath, %s, keeps JavaScript rules out of that folder only", async (_, basePathIn) => {
  const there = project(
    installed("eslint-plugin-data", pluginSource(["a"], `plugin.languages = { toml: ${LANGUAGE} };`)),
  );
  const collection = there.collect([
    "use eslint * curly; use eslint-plugin-data *;",
    { basePath: basePathIn(there.dir), files: ["**/*"], language: "data/toml" },
    { basePath: "src", rules: { yoda: 2 } },
    { basePath: "data/old", rules: { eqeqeq: 2 } },
  ]);
  const rules = await Promise.all(["src/a.js", "data/old/a.js"].map((file) => there.rulesOn(collection, file)));
  expect(rules).toEqual([["curly", "yoda"], []]);
});
