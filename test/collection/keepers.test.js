// What the keepers of a shared config bring along, and ask for.
import { ESLint } from "eslint";
import { describe, expect, test } from "vitest";
import { faultOf, installed, project } from "./fixtures.js";

describe("a block with keys of an eslintrc", () => {
  const stale = '{ files: ["**/*.coffee"], env: { node: true }, plugins: ["coffee"], extends: "coffee" }';
  const { collect, rulesOn } = project(
    installed("eslint-config-aged", `export default [{ rules: { curly: 2 } }, ${stale}];`),
  );

  test("does no harm while it matches no file, in a package or in the list", async () => {
    expect(await rulesOn(collect("use eslint-config-aged *"))).toEqual(["curly"]);
    expect(await rulesOn(collect([{ rules: { curly: 2 } }, { files: ["*.coffee"], parserOptions: {} }]))).toEqual([
      "curly",
    ]);
  });

  test("gets ESLint's own error once it does", async () => {
    await expect(rulesOn(collect("use eslint-config-aged *"), "a.coffee")).rejects.toThrow(/eslintrc/);
  });
});

describe("a preset that needs its package's helper", () => {
  const { collect } = project(
    installed(
      "eslint-config-helped",
      `export const presets = { typeChecked: { placeholder: true } };
      export function configure() {}
      export function defineConfigWithHelp() {}
      export default () => [{ rules: {} }];`,
    ),
  );

  test("is shown with that helper", () => {
    expect(faultOf(() => collect("use eslint-config-helped * :type-checked"))).toContain(
      "defineConfigWithHelp(presets.typeChecked)",
    );
  });

  test("is named if it refuses to be read", () => {
    const ownKeys = () => {
      throw new Error("Wrap me.");
    };
    const placeholder = new Proxy({ name: "presets.base" }, { ownKeys });
    expect(faultOf(() => collect([placeholder]))).toMatch(/use\[0\]: presets\.base\n.*Wrap me\.\n.*Call that helper/);
    expect(faultOf(() => collect([{ extends: [placeholder] }]))).toContain("Call that helper");
  });
});

test.each([
  [{ package: "eslint-plugin-demo", range: "*", basePath: "app", files: "src/**" }],
  ["use eslint-plugin-demo * -basePath app -files src/**"],
])("basePath moves an entry and its globs: %j", async (entry) => {
  const { collect, rulesOn } = project();
  const counts = ["app/src/a.js", "app/a.js", "src/a.js"].map(
    async (file) => (await rulesOn(collect([entry]), file)).length,
  );
  expect(await Promise.all(counts)).toEqual([2, 0, 0]);
});

describe("-nofix", () => {
  const source = `export default { rules: { cut: { meta: { fixable: "code", messages: { cut: "Cut." } }, create: (context) => ({
    DebuggerStatement: (node) => context.report({ node, messageId: "cut", fix: (fixer) => fixer.remove(node) }) }) } } };`;
  const { collect, dir } = project({
    ...installed("eslint-plugin-cut", source),
    ...installed(
      "eslint-plugin-frozen",
      `const plugin = ${source.slice(15)} Object.freeze(plugin.rules.cut); export default plugin;`,
    ),
  });
  const CODE = "let a = 1; debugger;";
  async function fixed(overrideConfig, filePath = "a.js") {
    const [result] = await new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig, fix: true }).lintText(
      CODE,
      { filePath },
    );
    return [result.output ?? CODE, result.messages.map(({ ruleId, suggestions }) => [ruleId, suggestions[0].fix.text])];
  }

  test("turns the fixes of a plugin and of the core into suggestions, for its own rules and files", async () => {
    const collection = collect(`use eslint * prefer-const; use eslint-plugin-cut * cut;
      use eslint prefer-const -nofix -files src/**; use eslint-plugin-cut cut -nofix -files src/** -files lib/**;`);
    expect(await fixed(collection, "src/a.js")).toEqual([
      CODE,
      [
        ["prefer-const", "const a = 1;"],
        ["cut/cut", ""],
      ],
    ]);
    expect(await fixed(collection, "lib/a.js")).toEqual(["const a = 1; debugger;", [["cut/cut", ""]]]);
    expect(await fixed(collection)).toEqual(["const a = 1; ", []]);
  });

  test("leaves the plugin the object that an import gives, and follows a new namespace", async () => {
    const inner = collect([{ package: "eslint-plugin-cut", range: "*", select: "cut", nofix: true }]);
    expect(inner.plugins.cut).toBe(collect("use eslint-plugin-cut *").plugins.cut);
    const outer = collect([{ package: "eslint-plugin-demo", range: "*", value: inner, as: "cut=snip" }]);
    expect(await fixed(outer)).toEqual([CODE, [["snip/cut", ""]]]);
  });

  test("says what to do about a frozen rule", async () => {
    expect(faultOf(() => collect("use eslint-plugin-frozen * cut -nofix"))).toContain("Add -compat");
    expect(await fixed(collect("use eslint-plugin-frozen * cut -nofix -compat"))).toEqual([CODE, [["frozen/cut", ""]]]);
  });
});
