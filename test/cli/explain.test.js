import { expect, test } from "vitest";
import { cliProject, collecting } from "./fixtures.js";

const { cli, cliIn, json } = cliProject({
  "shared.js": collecting(`[\`
    use eslint-plugin-demo * :recommended;
    use eslint-plugin-demo * no-b -files src/** -ignores src/old/** -ignores **/*.gen.js;
    no  eslint-plugin-demo * no-b -files test/**;
    use eslint-plugin-demo * :type-checked !prefer-c;
  \`, { ignores: ["tmp/", "dist/"] }]`),
  "eslint.config.js": `import shared from "./shared.js";
    export default [...shared, { name: "mine", files: ["src/mine.js"], rules: { "demo/no-b": ["warn", "y"] } }];`,
  "src/a.js": "",
});

test("it tells which entry set the severity, which the options, and what kept the others away", () => {
  expect(cliIn("src", "explain", "demo/no-b", "a.js").stdout).toBe(`demo/no-b is error "x" for a.js

  sets options   warn "x"
                 ../shared.js:3: use eslint-plugin-demo * :recommended;
  sets severity  error in src/**
                 ../shared.js:4: use eslint-plugin-demo * no-b -files src/** -ignores src/old/** -ignores **/*.gen.js;
  kept away      off; the file is not in test/**
                 ../shared.js:5: no eslint-plugin-demo * no-b -files test/**;
  kept away      warn "y"; the file is not in src/mine.js
                 ../eslint.config.js, block "mine", outside the collection
`);
});

test("it names the one glob that ignores the file", () => {
  const { severity, settings } = json("explain", "demo/no-b", "src/old/a.js");
  expect([severity, settings[1].keptAwayBy]).toEqual(["warn", { key: "ignores", globs: ["src/old/**"] }]);
});

test("a block outside the collection overrides it", () => {
  const { severity, options, settings } = json("explain", "demo/no-b", "src/mine.js");
  expect([severity, options, settings.map(({ sets }) => sets)]).toEqual([
    "warn",
    ["y"],
    [[], [], [], ["severity", "options"]],
  ]);
});

test.each([
  [["demo/no-b"], 'demo/no-b depends on the file; where no glob below matches, it is warn "x"'],
  [["demo/no-a", "dist/a.js"], "dist/a.js is not linted: it is ignored by dist/ in"],
  [["demo/no-a", "a.txt"], 'a.txt is not linted: it matches no "files"'],
  [
    ["demo/prefer-c"],
    "demo/prefer-c is not set\n\n  taken away  shared.js:6: use eslint-plugin-demo * :type-checked !prefer-c;",
  ],
])("explain %j", (args, text) => {
  expect(cli("explain", ...args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
});

test("an unknown rule gets the nearest name", () => {
  expect(cli("explain", "prefer-d")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "demo/prefer-d"?'),
  });
});

test("with merge, it shows who added what", () => {
  const merged = cliProject({
    "eslint.config.js": collecting(
      `[{ name: "all", rules: { "id-denylist": [2, "a"] } },
        { name: "tests", files: ["test/**"], rules: { "id-denylist": [2, "b"] } },
        { name: "typed", files: ["**/*.ts"], rules: { "id-denylist": [1, "c"] } }]`,
      'merge: ["id-denylist"],',
    ),
  });
  expect(merged.cli("explain", "id-denylist", "a.ts").stdout).toMatch(
    /is warn "a" "c" for a.ts\s+adds options +error "a"\n.*"all".*\s+kept away.*\n.*"tests".*\s+sets severity, adds options +warn "c".*\n.*"typed".*\n$/,
  );
});
