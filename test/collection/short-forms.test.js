import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultOf, installed, project, rulesOf } from "./fixtures.js";

const { collect, eslint } = project(
  installed("eslint-config-acme", 'export default [{ rules: { eqeqeq: ["error", "smart"], curly: "off" } }];'),
);
const computed = async (config, file) => (await eslint(config).calculateConfigForFile(file)).rules ?? {};

describe(":preset=warn", () => {
  test("changes what the preset turns on, and keeps options and what it turns off", () => {
    expect(rulesOf(collect("use eslint-config-acme * :default=warn"))).toEqual({
      eqeqeq: ["warn", "smart"],
      curly: "off",
    });
  });

  test("leaves other presets and named rules as they are", () => {
    const rules = rulesOf(collect("use eslint-plugin-demo * :recommended=warn :type-checked no-b"));
    expect(rules).toMatchObject({ "demo/no-a": "warn", "demo/no-b": "error", "demo/prefer-c": "error" });
  });

  const shared = collect("use eslint * curly; use eslint * no-var -tag a; use eslint * yoda -tag a+b;", {
    tags: { both: [":a", ":b"] },
  });

  test.each([
    [[":default", ":a=warn"], { curly: "error", "no-var": "warn" }],
    [[":b"], {}],
    [[":both=warn"], { "no-var": "warn", yoda: "warn" }],
    [[":all=warn", ":default"], { curly: "error", "no-var": "warn", yoda: "warn" }],
    [[":all", "!:b"], { curly: "error", "no-var": "error" }],
  ])("the tags %j, picked or in a line", (select, rules) => {
    expect(rulesOf(shared.pick(...select))).toEqual(rules);
    expect(rulesOf(collect([{ package: "eslint-config-acme", range: "*", value: shared, select }]))).toEqual(rules);
  });

  test("the default of a picked collection", () => {
    expect(rulesOf(shared.pick(":a").pick(":default=warn"))).toEqual({ "no-var": "warn" });
  });
});

describe("a range", () => {
  test("is that of the package's last line, whatever its subpath or tag", () => {
    const collection = collect(["use absent/a ^1 -tag t; use absent/b -tag t;", { package: "absent", tag: "t" }]);
    expect(collection.modules()).toMatchObject([{ name: "absent", range: "^1" }]);
  });

  test.each([
    ["use eslint-plugin-demo no-a; use eslint-plugin-demo ^1;", '"no-a" is not a version range'],
    ["use eslint-plugin-demo ^1; use eslint-plugin-demo ^2;", "needs ^2"],
    ["use eslint-plugin-demo ^1; use eslint-plugin-demo ^one;", '"^one" is not a version range'],
  ])("is still checked in %s", (lines, message) => {
    expect(faultOf(() => collect(lines))).toContain(message);
  });
});

describe("rules in a typed entry", () => {
  const entry = { package: "eslint-plugin-demo", range: "*", rules: { "prefer-c": ["warn", 1] } };

  test.each([
    [{}, { "demo/prefer-c": ["warn", 1] }],
    [{ as: "d", rename: (name) => `${name}!` }, { "d/prefer-c!": ["warn", 1] }],
    [{ select: "!no-b" }, { "demo/no-a": "error", "demo/prefer-c": ["warn", 1] }],
    [{ package: "eslint", rules: { curly: [2, "all"] } }, { curly: [2, "all"] }],
  ])("with %j", (more, rules) => {
    expect(rulesOf(collect([{ ...entry, ...more }]))).toEqual(rules);
  });

  test.each([
    [{ rules: { "prefr-c": 2 } }, 'Did you mean "prefer-c"?'],
    [{ rules: { "prefer-c": [{ a: 1 }] } }, '"rules" must be an object of settings'],
    [{ no: true }, "Make them two entries"],
  ])("%j is refused", (more, message) => {
    expect(faultOf(() => collect([{ ...entry, ...more }]))).toContain(message);
  });
});

test("any mix of short forms gives what its spelt-out form gives", async () => {
  const PRESETS = { recommended: ["no-a", "no-b"], "type-checked": ["prefer-c"] };
  const step = fc.record({
    preset: fc.constantFrom(...Object.keys(PRESETS)),
    severity: fc.constantFrom("off", "warn", "error"),
    files: fc.subarray(["src/**", "**/*.mjs"]),
    isLine: fc.boolean(),
    rules: fc.dictionary(fc.constantFrom("no-a", "no-b", "prefer-d"), fc.tuple(fc.constantFrom(1, 2), fc.nat(3))),
  });
  const flags = (files) => files.map((glob) => `-files ${glob}`).join(" ");

  const short = ({ preset, severity, files, isLine, rules }) =>
    isLine
      ? `use eslint-plugin-demo :${preset}=${severity} ${flags(files)};`
      : { package: "eslint-plugin-demo", select: `:${preset}=${severity}`, files, rules };
  const speltOut = ({ preset, severity, files, isLine, rules }) => [
    `use eslint-plugin-demo ^1 :${preset} ${PRESETS[preset].map((name) => `${name}=${severity}`).join(" ")} ${flags(files)};`,
    {
      ...(files.length > 0 && { files }),
      rules: Object.fromEntries(
        Object.entries(isLine ? {} : rules).map(([name, setting]) => [`demo/${name}`, setting]),
      ),
    },
  ];

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 4 }), async (steps) => {
      const [a, b] = [short, speltOut].map((write) => collect(["use eslint-plugin-demo ^1 old;", steps.map(write)]));
      expect(a.modules()).toEqual(b.modules());
      for (const file of ["a.js", "a.mjs", "src/a.js"])
        expect(await computed(a, file)).toEqual(await computed(b, file));
    }),
    { seed: 20_260_101, numRuns: 60 },
  );
});
