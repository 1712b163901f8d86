import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { collect as collectFrom } from "../../src/collection/compose/collect.ts";
import { faultOf, installed, project, rulesOf } from "./fixtures.js";

const { collect, dir, eslint, rulesOn } = project({
  ...installed("eslint-plugin-trap", "throw new Error('It was imported.');"),
  ...installed("eslint-config-late", "await 0; export default { rules: { curly: 2 } };"),
  ...installed("eslint-config-async", "export default async () => { throw new Error('Never awaited.'); };"),
  ...installed("eslint-config-beta", "export default [];", { version: "2.0.0-beta.1" }),
  ...installed("left-pad", "export default { pad() {} };"),
});

describe("pins", () => {
  test("modules() and versions() cover tagged packages without importing them", () => {
    const collection = collect(`
      use eslint-plugin-demo ^1; no eslint-plugin-demo * no-a; use eslint-config-beta *;
      use eslint-plugin-trap ^2 -tag a; use absent/flat ~3 -tag a;`);
    expect(collection.modules()).toEqual([
      { name: "eslint-plugin-demo", range: "^1", version: "1.2.3", status: "ok" },
      { name: "eslint-config-beta", range: "*", version: "2.0.0-beta.1", status: "ok" },
      { name: "eslint-plugin-trap", range: "^2", version: "1.2.3", status: "mismatch" },
      { name: "absent", range: "~3", version: null, status: "missing" },
    ]);
    expect(collection.versions()).toMatchObject({ "eslint-plugin-demo": "1.2.3", absent: null });
  });

  test("one error lists every fault, and a package with an unmet pin is not imported", () => {
    const fault = faultOf(() =>
      collect(
        "use eslint-plugin-trap ^2;\nuse absent >=1 <3;\nuse node <18;\nuse eslint-plugin-demo * no-x :nope;\nuse a;",
        { name: "acme" },
      ),
    );
    expect(fault).toContain('The collection "acme" has 6 faults');
    expect(fault).toContain(
      "line 1: use eslint-plugin-trap ^2;\n  eslint-plugin-trap 1.2.3 is installed, but the collection needs ^2.",
    );
    expect(fault).toContain('absent is not installed. Run: npm install -D "absent@>=1 <3"');
    expect(fault).toContain("Switch to such a version of Node");
    expect(fault).toMatch(/no preset ":nope"[^]*no rule "no-x"/);
    expect(fault).not.toContain("It was imported.");
  });

  test.each([
    [{ "pnpm-lock.yaml": "" }, "pnpm add -D absent"],
    [{ "pnpm-workspace.yaml": "" }, "pnpm add -D -w absent"],
    [{ "yarn.lock": "" }, "yarn add -D absent"],
    [{ "yarn.lock": "", "package.json": '{ "workspaces": [] }' }, "yarn add -D -W absent"],
    [{ "yarn.lock": "#\n__metadata:", "package.json": '{ "workspaces": [] }' }, "yarn add -D absent"],
    [{ "package.json": '{ "packageManager": "bun@1.2.0" }' }, "bun add -D absent"],
  ])("the remedy is in the words of the package manager: %j", (files, command) => {
    expect(faultOf(() => project(files).collect("use absent *"))).toContain(command);
  });

  test("packages resolve from a URL, a path or a folder, and never from the cwd", () => {
    const file = path.join(dir, "a.js");
    for (const from of [file, dir, pathToFileURL(file), pathToFileURL(file).href]) {
      expect(collectFrom({ from, use: "use eslint-plugin-demo *" }).versions()).toEqual({
        "eslint-plugin-demo": "1.2.3",
      });
    }
    expect(faultOf(() => collectFrom({ from: "./a.js", use: "" }))).toContain('Write "from: import.meta.url"');
  });
});

describe("what cannot be loaded", () => {
  test.each([
    ["use eslint-plugin-trap *", "eslint-plugin-trap could not be loaded: It was imported."],
    [
      "use eslint-config-late *",
      'uses top-level await, but a collection is built at once. Pass it in: { package: "eslint-config-late"',
    ],
    [
      "use eslint-config-async *",
      'gives a promise, but a collection is built at once. Await it yourself, and pass the result as "value"',
    ],
    ["use eslint-plugin-demo/nope *", '"eslint-plugin-demo/nope" leads to no file'],
    ["use left-pad *", "exports no ESLint plugin, config or rule"],
    ["use node * a", '"node" has no rules'],
    [
      [Promise.resolve({})],
      'use[0]: a promise\n  This is a promise, but a collection is built at once. Put "await" before it.',
    ],
    [[{ extends: [[Promise.resolve({})]] }], '"extends" gives a promise'],
    [[{ package: "left-pad", range: "*", value: Promise.resolve({}) }], '"value" is a promise'],
    [[{ package: "left-pad", range: "*", tags: ["a"] }], 'An entry has no key "tags". Did you mean "tag"?'],
    [[{ package: "left-pad", range: "*", files: 1 }], '"files" must be a glob or a list of globs, not 1'],
    [[{ package: "left-pad" }], "The version range is missing"],
    [[{ pakage: "left-pad" }], 'Did you mean "package"?'],
    [[{ plugins: { a: undefined } }], 'The plugin "a" is undefined'],
    [[undefined], "Expected lines, an entry or a flat config block, not undefined"],
    [undefined, '"use" is missing'],
  ])("%j", (use, message) => {
    expect(faultOf(() => collect(use))).toContain(message);
  });

  test("value stands in for the import, and the pin is still checked", () => {
    const entry = { package: "eslint-config-late", value: { default: { rules: { curly: 2 } } } };
    expect(rulesOf(collect([{ ...entry, range: "^1" }]))).toEqual({ curly: 2 });
    expect(faultOf(() => collect([{ ...entry, range: "^2" }]))).toContain("needs ^2");
  });

  test("a misspelt option is refused", () => {
    expect(faultOf(() => collect("", { onconflict: "warn" }))).toContain('Did you mean "onConflict"?');
    expect(faultOf(() => collect("", { onConflict: "throw" }))).toContain('must be "allow", "warn" or "error"');
  });
});

describe("pick", () => {
  const tags = { web: [":react", ":a11y"], lean: [":web", "!curly"] };
  const lines = "use eslint-plugin-demo *; use eslint * curly -tag react; use eslint * no-var -tag a11y -tag old;";
  const collection = collect([lines, { tag: "old", rules: { eqeqeq: 2 } }], { tags });
  const DEFAULT = ["demo/no-a", "demo/no-b"];

  test.each([
    [[], DEFAULT],
    [[":react"], ["curly"]],
    [
      [":default", ":old"],
      [...DEFAULT, "eqeqeq", "no-var"],
    ],
    [[":web"], ["curly", "no-var"]],
    [[":lean"], ["no-var"]],
    [[":all"], ["curly", ...DEFAULT, "eqeqeq", "no-var"]],
    [[":all", "!:web", "!/^demo/"], ["eqeqeq"]],
    [["!demo/no-b"], ["demo/no-a"]],
    [
      ["demo/no-b", "demo/old"],
      ["demo/no-b", "demo/old"],
    ],
    [
      [":default", "no-eval=warn"],
      [...DEFAULT, "no-eval"],
    ],
  ])("%j", async (selectors, rules) => {
    expect(await rulesOn(collection.pick(...selectors))).toEqual(rules);
    expect(await rulesOn(collection)).toEqual(DEFAULT);
  });

  test("the default of a picked collection is what was picked", async () => {
    expect(await rulesOn(collection.pick(":react").pick(":default", ":a11y"))).toEqual(["curly", "no-var"]);
  });

  test.each([
    [":raect", 'There is no tag ":raect". Did you mean ":react"?'],
    ["!demo/no-bb", 'has no rule "demo/no-bb". Did you mean "demo/no-b"?'],
    ["react", 'Did you mean ":react"?'],
    [1, "pick() takes selectors"],
  ])("refuses %j", (selector, message) => {
    expect(faultOf(() => collection.pick(selector))).toContain(message);
  });

  test("a tag's missing package matters only to those who pick it", () => {
    const tagged = collect("use absent ^1 -tag a; use eslint-plugin-trap * -tag b");
    expect(faultOf(() => tagged.pick(":a"))).toContain("absent is not installed");
  });

  test("a cycle of tags and an unknown member are refused at once", () => {
    expect(faultOf(() => collect("", { tags: { a: [":b"], b: [":a"] } }))).toMatch(
      /has 1 fault[^]*cycle: :a > :b > :a/,
    );
    expect(faultOf(() => collect("use node * -tag react", { tags: { web: [":raect"] } }))).toContain(
      'Did you mean ":react"?',
    );
  });

  test("setup gets each consumer's options", () => {
    const setup = ({ depth = 4 }) => [{ rules: { "max-depth": [2, depth] } }];
    const shared = collect("", { setup });
    const depths = [shared.pick(":default", { depth: 2 }), shared.pick({ depth: 3 }).pick(), shared];
    expect(depths.map((picked) => rulesOf(picked)["max-depth"][1])).toEqual([2, 3, 4]);
    expect(faultOf(() => collect("", { setup: async () => [] }))).toContain('"setup" gives a promise');
  });
});

test("settings override those of presets, and the blocks that close the list refine them", async () => {
  const preset = { package: "left-pad", range: "*", value: { settings: { a: "preset", b: "preset" } } };
  const linter = eslint(collect([preset, { files: ["b.js"], settings: { a: "block" } }], { settings: { a: "own" } }));
  expect((await linter.calculateConfigForFile("a.js")).settings).toEqual({ a: "own", b: "preset" });
  expect((await linter.calculateConfigForFile("b.js")).settings.a).toBe("block");
});

describe("onConflict", () => {
  const LINES = "use eslint-plugin-demo *;\nuse eslint-plugin-demo * no-a=warn;";

  test("error names the rule and both entries", () => {
    const fault = faultOf(() => collect(LINES, { onConflict: "error" }));
    expect(fault).toMatch(
      /line 2: .*\n.*"demo\/no-a" is "warn" here, but "error" in\n.*line 1: use eslint-plugin-demo \*;/,
    );
    expect(
      faultOf(() =>
        collect(["use eslint-plugin-demo *", { rules: { "demo/no-b": [1, "y"] } }], { onConflict: "error" }),
      ),
    ).toContain("demo/no-b");
  });

  test("warn says so once and lets the later entry win, as allow does in silence", () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    expect(rulesOf(collect(LINES))["demo/no-a"]).toBe("warn");
    expect(rulesOf(collect(LINES, { onConflict: "warn" }).pick())["demo/no-a"]).toBe("warn");
    expect(warn.mock.calls).toEqual([[expect.stringContaining("demo/no-a"), "CollectionWarning"]]);
    warn.mockRestore();
  });

  test.each([
    [["use eslint-plugin-demo * no-a", { rules: { "demo/no-a": [2] } }]],
    ["use eslint-plugin-demo *; use eslint-plugin-demo * no-b=warn"],
    ["use eslint-plugin-demo * :recommended no-a=warn"],
    ["use eslint * curly -files src/**; no eslint * curly -files test/**"],
    ["use eslint * curly -files **/*.{ts,tsx}; no eslint * curly -files **/*.js"],
    ["use eslint * curly -ignores test/**; no eslint * curly -files test/**"],
  ])("%j is no conflict", (use) => {
    expect(collect(use, { onConflict: "error" })).toEqual(collect(use));
  });
});

test("inputs are never changed", async () => {
  const freeze = (value) =>
    typeof value === "object" ? (Object.values(value).forEach(freeze), Object.freeze(value)) : value;
  const plugin = {
    rules: { a: { create: () => ({}) } },
    configs: { recommended: { files: ["*.js"], rules: { "trap/a": ["warn"] } } },
  };
  const options = freeze({
    use: [
      {
        package: "eslint-plugin-trap",
        range: "*",
        value: plugin,
        as: "b",
        files: ["a.*"],
        compat: true,
        select: [":recommended"],
      },
      {
        ignores: ["b.js"],
        plugins: { c: plugin },
        rules: { curly: 2, eqeqeq: 2 },
        extends: [{ rules: { "no-var": 2 } }],
      },
    ],
    tags: { all2: [":default"] },
    settings: { a: { b: 1 } },
  });
  expect(await rulesOn(collect(options.use, options).pick("!eqeqeq", freeze({})))).toEqual(["b/a", "curly", "no-var"]);
});
