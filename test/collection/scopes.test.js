import { defineConfig } from "eslint/config";
import { describe, expect, test } from "vitest";
import { faultOf, installed, pluginSource, project } from "./fixtures.js";

const LANGUAGE = "{ fileType: 'text', validateLanguageOptions() {} }";

const { collect, rulesOn, eslint } = project({
  ...installed(
    "eslint-config-scoped",
    `export default [
      { name: "global", ignores: ["dist/"] },
      { ignores: ["only-plugins/**"], plugins: {} },
      { ignores: ["only-undefined/**"], settings: undefined },
      { ignores: ["legacy/**"], rules: { eqeqeq: "error" } },
      { files: ["**/*.mjs"], rules: { "no-var": "error" } },
    ];`,
  ),
  ...installed(
    "eslint-plugin-toml",
    pluginSource(
      ["a", "b"],
      `plugin.languages = { toml: ${LANGUAGE} }; plugin.rules.b.meta.languages = ["toml/toml"];`,
    ),
  ),
  ...installed(
    "eslint-plugin-parsed",
    pluginSource(
      ["a"],
      `plugin.configs.recommended = [{ files: ["**/*.json"], languageOptions: { parser: { parse() {} } } }, { rules: { "parsed/a": 2 } }];`,
    ),
  ),
});

test("-files and -ignores narrow an entry as extends does", async () => {
  const collection = collect("use eslint-config-scoped * -files src/** -files legacy/** -ignores src/old/**");
  expect(await rulesOn(collection, "src/a.mjs")).toEqual(["eqeqeq", "no-var"]);
  expect(await rulesOn(collection, "src/a.js")).toEqual(["eqeqeq"]);
  expect(await rulesOn(collection, "legacy/a.mjs")).toEqual(["no-var"]);
  expect(await rulesOn(collection, "src/old/a.mjs")).toEqual([]);
  expect(await rulesOn(collection, "a.mjs")).toEqual([]);
});

test("Windows' backslashes separate folders, and others still escape", async () => {
  const collection = collect(String.raw`use eslint * eqeqeq -files src\**\*.js -files \[id\].js -ignores src\old\**`);
  const files = ["src/new/a.js", "[id].js", "src/old/a.js", "i.js"];
  expect(await Promise.all(files.map((file) => rulesOn(collection, file)))).toEqual([["eqeqeq"], ["eqeqeq"], [], []]);
});

test.each(["", "-files src/**", "-ignores b/**", "!eqeqeq"])(
  "with %j, global ignores stay global and local ones local",
  async (words) => {
    const linter = eslint(collect(`use eslint-config-scoped * ${words}`, { settings: { a: 1 } }));
    const folders = ["dist", "only-plugins", "only-undefined", "legacy", "b"];
    expect(await Promise.all(folders.map((folder) => linter.isPathIgnored(`${folder}/a.js`)))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  },
);

test("a collection is a plain array of named blocks that can be spread and extended", async () => {
  const collection = collect(["use eslint-plugin-demo *", { files: ["a.js"], extends: [{ rules: { eqeqeq: 2 } }] }], {
    name: "acme",
  });
  expect(Object.getPrototypeOf(collection)).toBe(Array.prototype);
  expect(Object.keys(collection)).toEqual(collection.map((_, index) => String(index)));
  expect(collection.map(({ name }) => name).slice(0, 2)).toEqual(["acme/plugins", "acme/eslint-plugin-demo"]);
  expect(collection.filter(({ name }) => !name)).toEqual([]);
  for (const config of [[...collection], defineConfig({ extends: [collection] })]) {
    expect(await rulesOn(config)).toEqual(["demo/no-a", "demo/no-b", "eqeqeq"]);
  }
  expect(await rulesOn(defineConfig({ files: ["src/**"], extends: [collection] }))).toEqual([]);
});

describe("other languages", () => {
  const TOML = "use eslint-plugin-toml * a -files **/*.toml -language toml/toml;";

  test("JavaScript rules stay out of them, wherever they stand", async () => {
    const collection = collect([
      "use eslint * eqeqeq;",
      TOML,
      "use eslint * no-var -files src/**",
      { rules: { curly: 2 } },
    ]);
    expect(await rulesOn(collection, "src/a.toml")).toEqual(["toml/a"]);
    expect(await rulesOn(collection, "src/a.js")).toEqual(["curly", "eqeqeq", "no-var"]);
  });

  test("a rule reaches them when its glob names their extension", async () => {
    expect(await rulesOn(collect(`${TOML} use eslint-plugin-demo * no-a -files **/*.toml`), "a.toml")).toEqual([
      "demo/no-a",
      "toml/a",
    ]);
  });

  test("a line or block without files can turn such a rule off again", async () => {
    const lines = `${TOML} use eslint-plugin-demo * no-a -files **/*.toml; no eslint-plugin-demo *;`;
    expect(await rulesOn(collect([lines, { rules: { eqeqeq: 2, "toml/a": "off" } }]), "a.toml")).toEqual([]);
  });

  test("a rule that states its language stays out of JavaScript", async () => {
    const collection = collect(`${TOML} use eslint-plugin-toml * b`);
    expect([await rulesOn(collection, "a.toml"), await rulesOn(collection, "a.js")]).toEqual([
      ["toml/a", "toml/b"],
      [],
    ]);
  });

  test("a language for a whole folder leaves its exceptions to JavaScript", async () => {
    const collection = collect(
      "use eslint * eqeqeq; use eslint-plugin-toml * a -files etc/** -ignores **/*.js -language toml/toml",
    );
    expect(await rulesOn(collection, "etc/a.js")).toEqual(["eqeqeq"]);
  });

  test("a plugin that reads JSON with a parser keeps its rules there", async () => {
    expect(await rulesOn(collect("use eslint * eqeqeq; use eslint-plugin-parsed *"), "a.json")).toEqual(["parsed/a"]);
  });

  test("-language needs files, and a language that exists", () => {
    expect(faultOf(() => collect("use eslint-plugin-toml * a -language toml/toml"))).toContain(
      "-files GLOB -language toml/toml",
    );
    expect(faultOf(() => collect(TOML.replace("toml/toml", "toml/tmol")))).toContain('Did you mean "toml/toml"?');
  });
});

describe("an eslintrc config", () => {
  const commonJs = { type: "commonjs", exports: undefined };
  const old = project({
    ...installed(
      "eslint-config-old",
      `module.exports = {
        extends: ["eslint:recommended", "./base.js"],
        env: { browser: true, "old/mine": true },
        ignorePatterns: ["*.gen.js"],
        overrides: [{ files: ["test/**", "*.spec.js"], excludedFiles: "keep.js", rules: { "old/a": "off" } }],
      };`,
      commonJs,
    ),
    "node_modules/eslint-config-old/base.js": 'module.exports = { plugins: ["old"], rules: { "old/a": "error" } };',
    ...installed(
      "eslint-plugin-old",
      `module.exports = {
        rules: { a: { create: (context) => ({ Program: (node) => context.report({ node, message: context.getFilename() }) }) } },
        environments: { mine: { globals: { mine: false } } },
        configs: { base: { plugins: ["old"], rules: { "old/a": 1 } }, recommended: { extends: ["plugin:old/base"] } },
      };`,
      { ...commonJs, peerDependencies: { eslint: "^8" } },
    ),
    ...installed("eslint-config-needy", 'module.exports = { plugins: ["absent"] };', commonJs),
  });

  test("is translated, with its overrides relative to the project and its old plugins wrapped", async () => {
    const collection = old.collect("use eslint-config-old *");
    const linter = old.eslint(collection);
    const [{ messages }] = await linter.lintText("window.a = mine + other;");
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(["old/a", "no-undef"]);
    const isOn = async (file) => (await old.rulesOn(collection, file)).includes("old/a");
    expect(await Promise.all(["test/a.js", "src/a.spec.js", "test/keep.js"].map(isOn))).toEqual([false, false, true]);
    expect(await linter.isPathIgnored("src/a.gen.js")).toBe(true);
  });

  test("may be a plugin's only preset", async () => {
    expect(await old.rulesOn(old.collect("use eslint-plugin-old * -as mine"))).toEqual(["mine/a"]);
  });

  test("asks for a plugin that it needs", () => {
    expect(faultOf(() => old.collect("use eslint-config-needy *"))).toContain("npm install -D eslint-plugin-absent");
  });
});
