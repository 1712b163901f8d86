import path from "node:path";
import { defineConfig } from "eslint/config";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faultOf, project } from "./fixtures.js";

const { collect, dir, eslint } = project();
const IMPORTS = "no-restricted-imports";
const SYNTAX = "no-restricted-syntax";

const settingFor = async (config, id, file = "a.js") =>
  (await eslint(config).calculateConfigForFile(file))?.rules?.[id];

test.each([
  [SYNTAX, ["A", "B"], ["B", { selector: "C" }], ["A", "B", { selector: "C" }]],
  [IMPORTS, ["a"], [{ name: "b" }], ["a", { name: "b" }]],
  [IMPORTS, ["a"], [{ paths: ["b"], patterns: ["c/*"] }], [{ paths: ["a", "b"], patterns: ["c/*"] }]],
  [IMPORTS, [{ patterns: ["c/*"] }], [{ name: "b" }], [{ patterns: ["c/*"], paths: [{ name: "b" }] }]],
  [
    IMPORTS,
    [{ patterns: ["c/*", "!c/d"] }],
    [{ patterns: [{ regex: "^e" }] }],
    [{ patterns: [{ group: ["c/*", "!c/d"] }, { regex: "^e" }] }],
  ],
  ["no-restricted-globals", ["a"], [{ globals: ["b"] }], [{ globals: ["a", "b"] }]],
  ["no-restricted-properties", [{ object: "a" }], [{ object: "b" }], [{ object: "a" }, { object: "b" }]],
  ["no-console", [{ allow: ["warn"] }], [{ allow: ["error"] }], [{ allow: ["warn", "error"] }]],
  ["eqeqeq", ["always", { null: "ignore" }], ["always"], ["always", { null: "ignore" }]],
])("%s: %j and then %j", async (id, earlier, later, sum) => {
  const use = [
    { rules: { [id]: ["error", ...earlier] } },
    { package: "eslint", range: "*", rules: { [id]: [1, ...later] } },
  ];
  expect(await settingFor(collect(use, { merge: [id] }), id)).toEqual([1, ...sum]);
});

test("only the named rules are merged, and their lists are no conflict", async () => {
  const use = [
    { rules: { [SYNTAX]: [2, "A"], [IMPORTS]: [2, "a"] } },
    { rules: { [SYNTAX]: [2, "B"], [IMPORTS]: [2, "b"] } },
  ];
  expect(await settingFor(collect(use, { merge: [SYNTAX] }), IMPORTS)).toEqual([2, "b"]);
  expect(faultOf(() => collect(use, { merge: [SYNTAX], onConflict: "error" }))).toMatch(
    /has 1 fault[^]*no-restricted-imports/,
  );
});

test("a misspelt rule is refused, and one of a plugin that is not there is not", () => {
  expect(faultOf(() => collect("", { merge: ["no-restricted-import"] }))).toContain(`Did you mean "${IMPORTS}"?`);
  expect(collect("", { merge: ["elsewhere/a"] })).toEqual(collect(""));
});

test("lists for folders that are apart need one more block each", () => {
  const folders = Array.from({ length: 30 }, (_, n) => ({ files: [`p${n}/**`], rules: { [SYNTAX]: [2, `A${n}`] } }));
  const use = [{ rules: { [SYNTAX]: [2, "B"] } }, ...folders];
  expect(collect(use, { merge: [SYNTAX] }).length - collect(use).length).toBe(30);
});

test("too many lists that may all overlap are refused", () => {
  const use = Array.from({ length: 13 }, (_, n) => ({ files: [`**/p${n}/**`], rules: { [SYNTAX]: [2, `A${n}`] } }));
  expect(faultOf(() => collect(use, { merge: [SYNTAX] }))).toContain("Join some of their lists");
});

test("any file gets the lists of all the blocks that ESLint applies to it, and the last severity", async () => {
  const FILES = [
    "a.js",
    "a.ts",
    "a.txt",
    "src/a.js",
    "src/a.ts",
    "src/old/a.js",
    "src/old/b.ts",
    "test/a.js",
    "test/old/b.ts",
  ];
  const glob = fc.constantFrom(
    "**/*.js",
    "**/*.ts",
    "**/*.{js,ts}",
    "*.js",
    "src/**",
    "test/**",
    "**/old/**",
    "old/*",
    "**/a.*",
  );
  const pattern = fc.oneof(
    glob,
    glob,
    fc.tuple(glob, glob),
    fc.constant((file) => file.endsWith("b.ts")),
  );
  const ignore = fc.oneof(
    glob,
    glob.map((text) => `!${text}`),
  );
  const scope = fc.record(
    {
      basePath: fc.constantFrom("src", "src/old", path.join(dir, "test")),
      files: fc.array(pattern, { minLength: 1, maxLength: 2 }),
      ignores: fc.array(ignore, { minLength: 1, maxLength: 3 }),
    },
    { requiredKeys: [], noNullPrototype: true },
  );
  const setter = fc.tuple(scope, fc.constantFrom(0, 1, 2), fc.subarray(["A", "B", "C", "D", "E"], { maxLength: 2 }));

  await fc.assert(
    fc.asyncProperty(fc.array(setter, { minLength: 2, maxLength: 5 }), fc.nat(3), async (setters, nested) => {
      const blocks = setters.map(([where, severity, list]) => ({ ...where, rules: { [SYNTAX]: [severity, ...list] } }));
      const inner = collect(blocks.slice(0, nested), { merge: [SYNTAX] });
      const merged = eslint(collect([inner, blocks.slice(nested)], { merge: [SYNTAX] }));
      const marked = eslint(defineConfig(setters.map(([where], index) => ({ ...where, settings: { [index]: true } }))));
      for (const file of FILES) {
        const plain = await marked.calculateConfigForFile(file);
        const applied = setters.filter((_, index) => plain?.settings?.[index]);
        const expected =
          applied.length > 0 ? [applied.at(-1)[1], ...new Set(applied.flatMap(([, , list]) => list))] : undefined;
        const actual = await merged.calculateConfigForFile(file);
        expect([file, Boolean(actual), actual?.rules?.[SYNTAX]]).toEqual([file, Boolean(plain), expected]);
      }
    }),
    { seed: 20_260_101, numRuns: 150 },
  );
});
