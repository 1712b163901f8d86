import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultOf, installed, pluginSource, project, RULE, rulesOf } from "./fixtures.js";

const { collect, rulesOn, eslint } = project({
  ...installed("eslint-plugin-bare", pluginSource(["a"])),
  ...installed(
    "eslint-config-acme",
    'export default [{ rules: { eqeqeq: ["warn", "smart"], curly: "off", "no-var": 2 } }]; export const lax = { rules: { eqeqeq: 0 } };',
  ),
  ...installed("eslint-config-maker", "export default (options) => [{ rules: { semi: ['error', options.semi] } }];"),
});
const demo = (words) => rulesOf(collect(`use eslint-plugin-demo ^1 ${words};`));
const RECOMMENDED = { "demo/no-a": "error", "demo/no-b": ["warn", "x"] };

test.each([
  ["", RECOMMENDED],
  [":default", RECOMMENDED],
  [":type-checked", { "demo/prefer-c": "error", "no-undef": "off" }],
  [":type-checked !no-undef", { "demo/prefer-c": "error" }],
  [":all", { "demo/no-a": "error", "demo/no-b": "error", "demo/prefer-c": "error", "demo/prefer-d": "error" }],
  [":all !:recommended", { "demo/prefer-c": "error", "demo/prefer-d": "error" }],
  ["no-a old=warn demo/no-b=0", { "demo/no-a": "error", "demo/old": "warn", "demo/no-b": "off" }],
  ["_inner", { "demo/_inner": "error" }],
  ["/^PREFER|inner/gi", { "demo/prefer-c": "error", "demo/prefer-d": "error" }],
  ["prefer-c=warn /^prefer/", { "demo/prefer-c": "warn", "demo/prefer-d": "error" }],
  ["!prefer-d /^prefer/", { "demo/prefer-c": "error" }],
  ["!no-b", { "demo/no-a": "error" }],
])("the selectors %j of a plugin", (words, rules) => {
  expect(demo(words)).toEqual(rules);
});

test("a rule named beside a preset keeps the preset's options", async () => {
  const { rules } = await eslint(collect("use eslint-plugin-demo * no-b :recommended")).calculateConfigForFile("a.js");
  expect(rules["demo/no-b"]).toEqual([2, "x"]);
});

test.each([
  ["", { eqeqeq: ["warn", "smart"], curly: "off", "no-var": 2 }],
  ["!curly !/var/", { eqeqeq: ["warn", "smart"] }],
  ["eqeqeq curly no-eval", { eqeqeq: ["warn", "smart"], curly: "off", "no-eval": "error" }],
  [":lax", { eqeqeq: 0 }],
])("the selectors %j of a config", (words, rules) => {
  expect(rulesOf(collect(`use eslint-config-acme * ${words}`))).toEqual(rules);
});

test("node and eslint alone are only version checks, and eslint offers the core rules", async () => {
  expect(rulesOf(collect("use node >=20; use eslint >=9"))).toEqual({});
  expect(rulesOf(collect("use eslint * eqeqeq no-var=warn"))).toEqual({ eqeqeq: "error", "no-var": "warn" });
  expect(await rulesOn(collect("use eslint * :recommended"))).toEqual(await rulesOn(collect("use @eslint/js *")));
  expect(await rulesOn(collect("use eslint * :all"))).toEqual(await rulesOn(collect("use @eslint/js * :all")));
});

test("a plugin without a recommended preset is only registered", () => {
  const collection = collect("use eslint-plugin-bare *");
  expect([Object.keys(collection.plugins), rulesOf(collection)]).toEqual([["bare"], {}]);
});

test.each([
  ["no-a", ["demo/no-b", "demo/prefer-c"]],
  ["/^no/", ["demo/prefer-c"]],
  [":recommended", ["demo/prefer-c"]],
  ["!no-a", ["demo/no-a"]],
  ["", []],
])("no %j turns its selection off", async (words, left) => {
  expect(
    await rulesOn(collect(`use eslint-plugin-demo * :recommended prefer-c; no eslint-plugin-demo * ${words}`)),
  ).toEqual(left);
});

test("later entries win, and ! does not reach back to earlier ones", async () => {
  expect(await rulesOn(collect("no eslint-plugin-demo *; use eslint-plugin-demo * no-a"))).toEqual(["demo/no-a"]);
  expect(await rulesOn(collect("use eslint-plugin-demo * no-a; use eslint-plugin-demo * !no-a"))).toContain(
    "demo/no-a",
  );
});

test("args go to a preset or a package that is a function", () => {
  const entry = { package: "eslint-plugin-demo", range: "*", args: { a: 1 } };
  expect(rulesOf(collect([{ ...entry, select: ":custom" }]))).toEqual({ "demo/no-a": ["error", { a: 1 }] });
  expect(rulesOf(collect([{ package: "eslint-config-maker", range: "*", args: { semi: "never" } }]))).toEqual({
    semi: ["error", "never"],
  });
  expect(faultOf(() => collect([entry]))).toContain('"args" has nowhere to go');
  expect(faultOf(() => collect("use eslint-config-maker *"))).toContain("eslint-config-maker threw an error");
});

test.each([
  ["configs[x]", "plugin.configs.x = flat;"],
  ['configs["flat/x"]', 'plugin.configs = { x: old, "flat/x": flat };'],
  ["configs.flat[x]", "plugin.configs = { x: old, flat: { x: flat } };"],
  ["flatConfigs[x]", "plugin.configs.x = old; plugin.flatConfigs = { x: [flat] };"],
])("a flat preset is found at %s", (_, placing) => {
  const presets = `const old = { plugins: ["p"], rules: { "p/a": 1 } }, flat = { plugins: { p: plugin }, rules: { "p/a": 2 } };`;
  const there = project(installed("eslint-plugin-p", pluginSource(["a"], presets + placing)));
  expect(rulesOf(there.collect("use eslint-plugin-p * :x"))).toEqual({ "p/a": 2 });
});

test.each([
  [
    ":recomended",
    'has no preset ":recomended". Did you mean ":recommended"? Its presets are :recommended, :type-checked',
  ],
  ["prefr-c", 'has no rule "prefr-c". Did you mean "prefer-c"?'],
  ["!prefr-c", 'has no rule "prefr-c". Did you mean "prefer-c"?'],
  ["constructor", 'has no rule "constructor"'],
  [":constructor", 'has no preset ":constructor"'],
  ["recommended", 'Did you mean ":recommended"?'],
  ["/^demo/", "No rule of eslint-plugin-demo matches /^demo/"],
  ["-files a/** b/**", "A glob needs a -files or -ignores of its own"],
])("the selector %j is refused", (words, message) => {
  expect(faultOf(() => demo(words))).toContain(message);
});

describe("-complete", () => {
  test("lists the rules that are undecided, apart from deprecated and private ones", () => {
    expect(faultOf(() => demo("-complete"))).toContain("2 rules undecided: demo/prefer-c, demo/prefer-d.");
  });

  test("does not let a regexp decide, since that would take in new rules unseen", () => {
    expect(faultOf(() => demo(":recommended /^prefer/ -complete"))).toContain("2 rules undecided");
  });

  test("accepts a name in the line, in another line or in a block", () => {
    expect(demo(":recommended !prefer-c prefer-d=off -complete")).toEqual({ ...RECOMMENDED, "demo/prefer-d": "off" });
    const lines = "use eslint-plugin-demo * -complete; no eslint-plugin-demo * prefer-c;";
    expect(rulesOf(collect([lines, { rules: { "demo/prefer-d": 1 } }]))["demo/prefer-d"]).toBe(1);
  });

  test("holds a package of presets against its all", () => {
    expect(faultOf(() => collect("use @eslint/js * -complete"))).toMatch(/undecided: .*\beqeqeq\b/);
  });
});

describe("local rules", () => {
  const local = project({
    "rules/no-x.js": `export default ${RULE};`,
    "rules/no-y.cjs": `module.exports = ${RULE};`,
    "rules/_secret.js": `export default ${RULE};`,
    "rules/helper.js": "export const help = () => 1;",
    "rules/no-x.test.js": "throw new Error('A test was loaded.');",
    "rules/README.md": "",
    "more/no-z.js": `export const { meta, create } = ${RULE};`,
    "more/no-x.js": `export default ${RULE};`,
    "indexed/index.js": pluginSource(["a", "_b"]),
    "broken/a.js": "export default { meta: {}, craete() {} };",
    "empty/notes.txt": "",
  });

  test.each([
    ["use ./rules * -as acme", ["acme/no-x", "acme/no-y"]],
    [String.raw`use .\rules\ * _secret -as acme`, ["acme/_secret"]],
    ["use ./rules/no-x.js *", ["local/no-x"]],
    ["use ./indexed * -as acme", ["acme/a"]],
    ["use ./rules * -as acme; use ./more/no-z * -as acme; no ./rules * no-x", ["acme/no-y", "acme/no-z"]],
  ])("%s", async (lines, ids) => {
    const [{ messages }] = await local.eslint(local.collect(lines)).lintText("");
    expect(messages.map(({ ruleId }) => ruleId).sort()).toEqual(ids);
  });

  test.each([
    ["use ./rulez *", 'rulez does not exist. Did you mean "rules"?'],
    ["use rules *", 'Did you mean "./rules"?'],
    ["use ./rules ^1", "has no version, not ^1"],
    ["use ./broken *", 'has "meta" but no "create"'],
    ["use ./empty *", "holds no rules"],
    ["use ./rules * -as acme; use ./more * -as acme", 'The rule "acme/no-x" is wanted by both'],
  ])("%s is refused", (lines, message) => {
    expect(faultOf(() => local.collect(lines))).toContain(message);
  });

  test("two collections of the same rules can share a config", async () => {
    const twice = [...local.collect("use ./rules * no-x"), ...local.collect("use ./rules * no-y")];
    expect(await local.rulesOn(twice)).toEqual(["local/no-x", "local/no-y"]);
  });
});

test("any line selects the union of its selectors less the negated ones, in any order", () => {
  const reach = {
    ":recommended": ["no-a", "no-b"],
    ":all": ["no-a", "no-b", "prefer-c", "prefer-d"],
    "/^prefer/": ["prefer-c", "prefer-d"],
    "/d$/g": ["prefer-d", "old"],
    ...Object.fromEntries(["no-a", "prefer-c", "old", "_inner"].map((name) => [name, [name]])),
  };
  const some = fc.subarray(Object.keys(reach));
  const lines = fc.tuple(some, some).chain(([wanted, unwanted]) => {
    const words = [...wanted, ...unwanted.map((word) => `!${word}`)];
    return fc.record({
      wanted: fc.constant(wanted),
      unwanted: fc.constant(unwanted),
      words: fc.shuffledSubarray(words, { minLength: words.length }),
    });
  });
  fc.assert(
    fc.property(lines, ({ wanted, unwanted, words }) => {
      const taken = unwanted.flatMap((word) => reach[word]);
      const names = (wanted.length > 0 ? wanted : [":recommended"])
        .flatMap((word) => reach[word])
        .filter((name) => !taken.includes(name));
      expect(new Set(Object.keys(demo(words.join(" "))))).toEqual(new Set(names.map((name) => `demo/${name}`)));
    }),
    { seed: 20_260_101, numRuns: 200 },
  );
});
