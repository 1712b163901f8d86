import { describe, expect, test } from "vitest";
import self from "../../package.json" with { type: "json" };
import { cliProject, collecting } from "./fixtures.js";

test("it reads lines and typed entries without running the file", () => {
  const { cli, json } = cliProject({
    "eslint.config.ts": `"use strict";
      import { collect } from "eslint-plugin-collector";
      throw new Error("It was run.");
      // use commented ^1;
      const RANGE = "^6" as const;
      const shared: string = \`
        use node >=20;  # use not-this ^1;
        use ./rules *;
        use @acme/eslint-plugin/flat ^1 -files \${globs()};
        no  @acme/eslint-plugin ^1.4 a;
        use b >=1 -tag t; use b <3;
      \`;
      export default collect({
        from: import.meta.url,
        use: [shared, { package: "c", range: RANGE, value: await import("c") }, ...(ci ? ["use d 0"] : []), { rules: { a: "no e 1" } }, other],
      });`,
  });
  expect(cli("deps")).toEqual({ status: 0, stdout: "@acme/eslint-plugin@^1.4\nb@>=1 <3\nc@^6\nd@*\n", stderr: "" });
  expect(json("deps")[0]).toEqual({ name: "@acme/eslint-plugin", range: "^1.4" });
});

test("it follows a local import, and reads a file of plain lines", () => {
  const { cli } = cliProject({
    "eslint.config.js": 'export { default } from "./lint/index.js";',
    "lint/index.js": collecting("use a ^1;"),
    "lines.txt": "\ufeffuse b v2.1\r\n",
  });
  expect([cli("deps").stdout, cli("deps", "lines.txt").stdout]).toEqual(["a@^1\n", "b@2.1\n"]);
});

test("it follows require(), and reads lines that are joined or trimmed", () => {
  const { cli } = cliProject({
    "eslint.config.cjs": 'module.exports = require("./lint.cjs");',
    "lint.cjs": 'collect({ from: __filename, use: [["use a ^1;", "use b ^2;"].join("\\n"), " use c ^3; ".trim()] });',
  });
  expect(cli("deps", "eslint.config.cjs").stdout).toBe("a@^1\nb@^2\nc@^3\n");
});

test("a collection from another package leaves nothing to declare", () => {
  const { cli } = cliProject({ "eslint.config.js": 'export { default } from "eslint-plugin-collector/standard";' });
  expect(cli("deps")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("declares its own dependencies"),
  });
});

test.each([
  [collecting("use a ${range()};"), "cannot be read without running the file"],
  [collecting("use ${name} ^1;"), "cannot be read without running the file"],
  ["collect({ from, use: readFileSync(file) });", "cannot be read without running the file"],
  [collecting("use a ^1; use a ^2;"), "No version of a meets all of its ranges"],
  [collecting("use a;"), "The version range is missing"],
  ["collect({", "could not be parsed"],
])("%j is refused, and nothing is written", (source, message) => {
  const project = cliProject({ "eslint.config.js": source, "package.json": "{}" });
  expect(project.cli("deps", "--write")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(project.read("package.json")).toBe("{}");
});

describe("--write", () => {
  const manifest = (dev) =>
    `{\n  "name": "app",\n  "files": ["a",   "b"],\n  "dependencies": {\n    "kept": "workspace:*"\n  },\n  "devDependencies": {\n${dev}\n  }\n}`;
  const BEFORE = manifest('    "alias": "npm:real@^1",\n    "narrow": "~2.1.0",\n    "old": "^1.0.0"');
  const AFTER = manifest(
    '    "added": "^3",\n    "alias": "npm:real@^2",\n    "narrow": "~2.1.0",\n    "next": "*",\n    "old": "^2",\n    "z": "1"',
  );
  const LINES = "use old ^2; use narrow ^2; use added ^3; use kept ^1; use alias ^2; use next *; use z 1;";

  test.each([
    ["two spaces and no last newline", (text) => text],
    ["four spaces", (text) => `${text.replaceAll(/^ +/gm, "$&$&")}\n`],
    [
      "tabs, CRLF and a byte-order mark",
      (text) => `\ufeff${text.replaceAll(/^ +/gm, (gap) => "\t".repeat(gap.length / 2))}\n`.replaceAll("\n", "\r\n"),
    ],
    ["one line", (text) => text.replaceAll(/\s/g, "")],
  ])("keeps the formatting: %s", (_, format) => {
    const project = cliProject({ "eslint.config.js": collecting(LINES), "package.json": format(BEFORE) });
    expect(project.cli("deps", "--write").stderr).toContain("devDependencies: old ^1.0.0 -> ^2");
    expect(project.read("package.json")).toBe(format(AFTER));
    expect(project.cli("deps", "--write").stderr).toContain("in line already");
  });

  test("writes to the nearest package.json, however little that holds", () => {
    const project = cliProject({
      "app/eslint.config.js": collecting("use a ^1;"),
      "app/package.json": '{ "type": "module" }',
    });
    project.cliIn("app", "deps", "--write");
    expect(project.read("app/package.json")).toBe('{ "type": "module", "devDependencies": {"a": "^1"} }');
  });

  test("leaves a package.json alone that is not UTF-8", () => {
    const project = cliProject({
      "eslint.config.js": collecting("use a ^1;"),
      "package.json": Buffer.from('{ "author": "Zoë" }', "latin1"),
    });
    const before = project.read("package.json");
    expect(project.cli("deps", "--write")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Save it as UTF-8"),
    });
    expect(project.read("package.json")).toBe(before);
  });

  test("keeps a prerelease that meets the pin, and reads lines without a range", () => {
    const before = '{ "devDependencies": { "a": "2.1.0-beta.1", "b": "^2.0.0-rc.1" } }';
    const project = cliProject({
      "eslint.config.js": collecting("use a ^2; no a x-y; use b ^2;"),
      "package.json": before,
    });
    expect([project.cli("deps", "--write").status, project.read("package.json")]).toEqual([0, before]);
  });

  test("adds to dependencies what a shared collection's entry has only for development", () => {
    const devDependencies = { a: "^1", "eslint-plugin-collector": "*" };
    const project = cliProject({
      "lint/index.js": collecting("use a ^1;"),
      "lint/package.json": JSON.stringify({ exports: { ".": "./index.js" }, devDependencies }),
    });
    project.cli("deps", "lint/index.js", "--write");
    const dependencies = { a: "^1", "eslint-plugin-collector": `^${self.version}` };
    expect(JSON.parse(project.read("lint/package.json"))).toMatchObject({ dependencies, devDependencies });
  });

  test("gives a shared collection dependencies, and ESLint as a peer", () => {
    const project = cliProject({
      "lint/index.js": collecting("use eslint ^10; use a ^1;"),
      "lint/package.json": '{\n  "exports": "./index.js"\n}\n',
    });
    project.cli("deps", "lint/index.js", "--write");
    const dependencies = { a: "^1", "eslint-plugin-collector": `^${self.version}` };
    const expected = { exports: "./index.js", peerDependencies: { eslint: "^10" }, dependencies };
    expect(project.read("lint/package.json")).toBe(`${JSON.stringify(expected, undefined, 2)}\n`);
  });
});
