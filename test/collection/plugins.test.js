import { createRequire } from "node:module";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { DEMO, faultOf, installed, pluginSource, project, RULE, rulesOf, under } from "./fixtures.js";

const exported = (dir, file) => createRequire(path.join(dir, "a.js"))(file).default;

test("the plugin that import gives is registered once, in a block for all files, in place of its twins", () => {
  const { collect, dir } = project();
  const collection = collect(
    "use eslint-plugin-demo * -files a/**; use eslint-plugin-demo * :type-checked -files b/**",
  );
  const [block, ...others] = collection.filter(({ plugins }) => plugins);
  expect([block.files, block.ignores, others]).toEqual([undefined, undefined, []]);
  expect(block.plugins.demo).toBe(exported(dir, "eslint-plugin-demo"));
  expect(collection.plugins.demo).toBe(block.plugins.demo);
});

test("of a package with two builds, the one for import is taken", () => {
  const { collect, dir } = project({
    ...installed("eslint-plugin-dual", pluginSource(["a"]), {
      exports: { require: "./index.cjs", import: "./index.js" },
    }),
    "node_modules/eslint-plugin-dual/index.cjs": `module.exports = { rules: { a: ${RULE} } };`,
  });
  expect(collect("use eslint-plugin-dual *").plugins.dual).toBe(
    exported(dir, "./node_modules/eslint-plugin-dual/index.js"),
  );
});

test("a twin that a config package carries is swapped for the plugin that import gives", () => {
  const { collect, dir } = project(
    installed(
      "eslint-config-carrier",
      'import demo from "eslint-plugin-demo"; export default demo.configs.recommended;',
      {
        dependencies: { "eslint-plugin-demo": "*" },
      },
    ),
  );
  expect(collect("use eslint-config-carrier *").plugins.demo).toBe(exported(dir, "eslint-plugin-demo"));
});

test.each([
  ["@acme/eslint-plugin", {}, "", "@acme"],
  ["@acme/eslint-plugin-web", {}, "", "@acme/web"],
  ["an-alias", { name: "eslint-plugin-real" }, "", "real"],
  ["eslint-plugin-p", {}, 'plugin.meta = { namespace: "stated" };', "stated"],
  ["eslint-plugin-p", {}, "plugin.configs.recommended = { plugins: { used: plugin } };", "used"],
])("the namespace of %s %j %s", (name, manifest, rest, namespace) => {
  const { collect } = project(installed(name, pluginSource(["a"], rest), manifest));
  expect(rulesOf(collect(`use ${name} * a`))).toEqual({ [`${namespace}/a`]: "error" });
});

test("-as moves rules and processors, and rename gives the rules other names", async () => {
  const processor = `plugin.processors = { x: { preprocess: (text) => [text], postprocess: (lists) => lists.flat() } };
    plugin.configs.recommended = { plugins: { p: plugin }, processor: "p/x", rules: { "p/a": 1, eqeqeq: 2 } };`;
  const { collect, eslint } = project(installed("eslint-plugin-p", pluginSource(["a", "b"], processor)));
  const entry = { package: "eslint-plugin-p", range: "*", as: "q", rename: (name) => `p-${name}` };
  const collection = collect([{ ...entry, select: [":recommended", "b"] }]);
  const [{ messages }] = await eslint(collection).lintText("");
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(["q/p-a", "q/p-b"]);
  expect(collection.find((block) => block.processor).processor).toBe("q/x");
  expect(rulesOf(collect([{ ...entry, select: ":all" }]))).toEqual({ "q/p-a": "error", "q/p-b": "error" });
  expect(faultOf(() => collect([{ ...entry, rename: () => "same" }]))).toContain('two rules the name "same"');
  expect(faultOf(() => collect([{ ...entry, as: undefined }]))).toContain('Add "as"');
});

describe("under one namespace", () => {
  const carrier = (name) =>
    `import plugin from "${name}"; export default { plugins: { demo: plugin }, rules: { "demo/no-a": 1, "demo/gone": 2 } };`;
  const { collect, dir, rulesOn } = project({
    ...installed("eslint-config-behind", carrier("eslint-plugin-demo"), {
      dependencies: { "eslint-plugin-demo": "^0.9" },
    }),
    ...under(
      "node_modules/eslint-config-behind",
      installed("eslint-plugin-demo", pluginSource(["no-a", "gone"]), { version: "0.9.0" }),
    ),
    ...installed(
      "eslint-plugin-rival",
      pluginSource(["x", "y", "gone"], 'plugin.meta = { name: "eslint-plugin-rival", namespace: "demo" };'),
    ),
    ...installed("eslint-config-rival", carrier("eslint-plugin-rival")),
  });

  test.each([
    "use eslint-plugin-demo ^1 no-b; use eslint-config-behind *",
    "use eslint-config-behind *; use eslint-plugin-demo ^1 no-b",
  ])("the pinned version wins, and a rule that it lacks is left out: %s", async (lines) => {
    expect(collect(lines).plugins.demo).toBe(exported(dir, "eslint-plugin-demo"));
    expect(await rulesOn(collect(lines))).toEqual(["demo/no-a", "demo/no-b"]);
  });

  test.each(["eslint-plugin-rival", "eslint-config-rival"])("two different packages are refused: %s", (rival) => {
    const fault = faultOf(() => collect(`use eslint-plugin-demo *; use ${rival} *`));
    expect(fault).toMatch(
      /The namespace "demo" is wanted by both (?=.*eslint-plugin-demo)(?=.*eslint-plugin-rival)[^]*-as NAME/,
    );
    expect(Object.keys(collect(`use eslint-plugin-demo *; use ${rival} * -as other`).plugins)).toEqual([
      "demo",
      "other",
    ]);
  });
});

describe("a config with several plugins", () => {
  const lite = pluginSource(["no-a", "own"]).replace("export default plugin;", "");
  const { collect, dir, rulesOn } = project({
    ...installed(
      "eslint-config-many",
      `${lite} export default { plugins: { demo: plugin, other: { rules: { b: rule() } } }, rules: { "demo/own": 2, "other/b": 2 } };`,
    ),
    ...installed(
      "eslint-config-wrapping",
      `import demo from "eslint-plugin-demo";
      const rules = Object.fromEntries(Object.entries(demo.rules).map(([name, rule]) => [name, { ...rule, isWrapped: true }]));
      export default { plugins: { demo: { ...demo, rules } }, rules: { "demo/no-a": 2, "demo/no-b": 2 } };`,
      { dependencies: { "eslint-plugin-demo": "*" } },
    ),
  });

  test("a small plugin that shares a rule's name with a large one is another plugin", () => {
    expect(faultOf(() => collect("use eslint-plugin-demo *; use eslint-config-many *"))).toContain("-as demo=NAME");
  });

  test.each([
    ["use eslint-plugin-demo * no-a; use eslint-config-many * -as demo=lite", ["demo/no-a", "lite/own", "other/b"]],
    ["use eslint-config-many * -as demo=other -as other=demo", ["demo/b", "other/own"]],
    ["use eslint-config-many * -as demo=lite; no eslint-config-many lite/own", ["other/b"]],
    ["use eslint-plugin-demo * no-a -as demo=mine", ["mine/no-a"]],
  ])("%s", async (lines, rules) => {
    expect(await rulesOn(collect(lines))).toEqual(rules);
  });

  test.each([
    ["-as lite", "Say which is meant: -as OLD=lite"],
    ["-as dmeo=lite", 'has no plugin "dmeo" to rename. Did you mean "demo"?'],
    ["-as demo=a -as demo=b", "-as is given twice"],
  ])("%s is refused", (words, message) => {
    expect(faultOf(() => collect(`use eslint-config-many * ${words}`))).toContain(message);
  });

  test.each(["no", "use"])("a %s line keeps the wrapper that the config put on the plugin", (verb) => {
    const { plugins } = collect(`use eslint-config-wrapping *; ${verb} eslint-plugin-demo * no-a`);
    expect([plugins.demo.rules["no-b"].isWrapped, exported(dir, "eslint-plugin-demo").rules["no-b"].isWrapped]).toEqual(
      [true, undefined],
    );
  });
});

test("a package that hands on another's plugin counts as that package", () => {
  const core = pluginSource(["a"], 'plugin.meta = { name: "eslint-plugin-core" };');
  const { collect, dir } = project({
    ...installed("eslint-plugin-core", core),
    ...installed("wrapper", 'export { default as plugin } from "eslint-plugin-core";'),
    ...under("node_modules/wrapper", installed("eslint-plugin-core", core, { version: "2.0.0" })),
  });
  const { plugins } = collect("use wrapper * -as core; use eslint-plugin-core ^1");
  expect(plugins.core).toBe(exported(dir, "eslint-plugin-core"));
});

describe("what --cache cannot see is in the settings", () => {
  const versionsIn = (collection) => collection[0].settings?.["collector/versions"];

  test("the version of a plugin without meta or with a stale one, and no other", () => {
    const { collect } = project({
      ...DEMO,
      ...installed("eslint-plugin-stale", pluginSource(["a"], 'plugin.meta = { name: "stale", version: "1.0.0" };')),
      ...installed("eslint-plugin-true", pluginSource(["a"], 'plugin.meta = { name: "true", version: "1.2.3" };')),
    });
    const collection = collect("use eslint-plugin-demo *; use eslint-plugin-stale ^1.2; use eslint-plugin-true *");
    expect(versionsIn(collection)).toEqual({ demo: "1.2.3", stale: "1.2.3" });
  });

  test.each([
    ["./rules", "rules/a.js"],
    ["./lint/index.js", "lint/rules/x.js"],
    ["./lint", "lint/rules/listed.js"],
    ["./lint", "shared/helper.js"],
    ["./config.js", "lint/rules/x.js"],
  ])("use %s, after an edit of %s", (local, edited) => {
    const files = {
      "rules/a.js": `export default ${RULE};`,
      "lint/index.js": 'import x from "./rules/x.js"; export default { rules: { x } };',
      "lint/rules/x.js": `import "../../shared/helper.js"; export default ${RULE};`,
      "lint/rules/listed.js": "",
      "shared/helper.js": "",
      "config.js": 'import mine from "./lint/index.js"; export default [{ plugins: { mine } }];',
    };
    const { collect, dir } = project(files);
    const before = versionsIn(collect(`use ${local} *`));
    writeFiles(dir, { "unrelated.js": "" });
    expect(versionsIn(collect(`use ${local} *`))).toEqual(before);
    writeFiles(dir, { [edited]: `${files[edited]} // edited` });
    expect(versionsIn(collect(`use ${local} *`))).not.toEqual(before);
  });
});

test("an old config loses the core rules that ESLint has removed, whatever its peer range", async () => {
  const source = 'export default { rules: { "valid-jsdoc": 2, "require-jsdoc": 2, curly: 2 } };';
  const old = project(installed("eslint-config-old", source, { peerDependencies: { eslint: ">=5" } }));
  expect(await old.rulesOn(old.collect("use eslint-config-old * !require-jsdoc;"))).toEqual(["curly"]);
});
