// What a team needs in order to let `scan` fail a build.
import { readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import { run } from "../packed/package-builds.js";
import { scratchProject } from "../support/scratch.js";
import { CLI, COLOR, comparing, repository } from "./scan-fixtures.js";

const require = createRequire(import.meta.url);
const BUG = `process.platform === "windows";\n`;
const WARNING = `/* eslint collector/no-unknown-member: warn */ ${BUG}`;

describe("warnings", () => {
  const { cli, json } = repository({ "error.js": BUG, "warnings.js": WARNING + BUG });

  test.each([
    [[], 1],
    [["--quiet"], 0],
    [["--max-warnings", "2"], 0],
    [["--max-warnings", "-1"], 0],
    [["--max-warnings", "1", "--quiet"], 1],
    [["--max-warnings", "9", "error.js"], 1],
    [["--max-warnings", "1.5"], 2],
  ])("two of them with %j give exit code %i", (args, status) => {
    expect(cli("scan", "warnings.js", ...args).status).toBe(status);
  });

  test("--quiet prints only the errors, and the limit says why it failed", () => {
    expect(json("scan", "--quiet").map(({ filePath }) => path.basename(filePath))).toEqual(["error.js"]);
    expect(cli("scan", "--quiet", "--max-warnings=0")).toMatchObject({
      stdout: expect.stringMatching(/^error.js:1[^]*1 likely bug.* Left out 2 warnings.\n$/),
      stderr: "Found 2 warnings, and --max-warnings allows 0.\n",
    });
  });
});

test("the baseline that ESLint writes holds for a scan, until a file has one error more", () => {
  const { cli, eslint, json, places, write } = repository({
    "eslint.config.js":
      'import collector from "eslint-plugin-collector"; export default [collector.configs.recommended];',
    "src/a.js": BUG + BUG,
    "b.js": BUG,
  });
  expect(eslint("--suppress-all").status).toBe(0);
  expect(cli("scan")).toMatchObject({ status: 0, stdout: expect.stringContaining("Left out 3 known reports.") });
  expect(json("scan", "b.js")[0].suppressedMessages).toMatchObject([{ suppressions: [{ kind: "file" }] }]);
  write({ "src/a.js": BUG, "b.js": BUG + BUG });
  expect(places()).toEqual(["b.js:1 no-unknown-member", "b.js:2 no-unknown-member"]);
  write({ "eslint-suppressions.json": "{\n<<<<<<< HEAD\n}" });
  expect(cli("scan")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^eslint-suppressions.json .* line 2/),
  });
});

describe("named files", () => {
  const { cli, dir, places } = repository({ "src/a.js": BUG, "src/b.ts": BUG, "README.md": "", LICENSE: "" });

  test("those of other kinds are passed over, and alone they do not stand for the whole folder", () => {
    expect(places("README.md", "src/a.js")).toEqual(["src/a.js:1 no-unknown-member"]);
    expect(cli("scan", "README.md", "LICENSE")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Scanned 0 files .* Passed over 2 files of another kind/),
    });
  });

  test("a pattern that no shell has expanded is expanded", () => {
    expect(places("src/*.js")).toEqual(["src/a.js:1 no-unknown-member"]);
    expect(cli("scan", "src/*.vue")).toMatchObject({ status: 2, stderr: 'There is no file or folder "src/*.vue".\n' });
  });

  test("a file with two names is checked once", () => {
    symlinkSync(path.join(dir, "src"), path.join(dir, "link"), "junction");
    expect(places("src", "link", "link/a.js")).toEqual([
      "src/a.js:1 no-unknown-member",
      "src/b.ts:1 no-unknown-member",
    ]);
  });
});

describe("built-in formats", () => {
  const name = "src/a, 100% #é.ts";
  const { cli } = repository({
    "src/color.ts": COLOR,
    [name]: comparing("{0} [a](b) %0A::\u202E"),
    "broken.js": "let = = ;",
    "warning.js": WARNING,
    "node_modules/eslint/index.js": 'throw new Error("ESLint was loaded.");',
  });

  test("github", () => {
    const { status, stdout } = cli("scan", "--format", "github");
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^::warning file=broken.js,line=1,.*title=Not checked::Parsing error/),
      expect.stringContaining(
        '::error file=src/a%2C 100%25 #é.ts,line=2,endLine=2,col=47,endColumn=66,title=collector/no-unknown-member::"{0} [a](b) %250A:: " is',
      ),
      expect.stringMatching(/^::warning file=warning.js,line=1,/),
      "",
    ]);
    expect(status).toBe(1);
  });

  test("sarif fits its schema, with reports and without", () => {
    const ajv = new Ajv({ schemaId: "auto", logger: false });
    ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
    const validate = ajv.compile(require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"));
    const [log, empty] = [".", "src/color.ts"].map((where) => JSON.parse(cli("scan", where, "--format=sarif").stdout));
    for (const each of [log, empty]) expect(validate(each) || validate.errors).toBe(true);
    expect(validate({ ...log, runs: [{}] })).toBe(false);

    const [{ tool, results, invocations }] = log.runs;
    expect(results).toMatchObject([
      {
        ruleId: tool.driver.rules[results[0].ruleIndex].id,
        level: "error",
        message: { text: expect.stringContaining(String.raw`"{{0}} \[a\](b) %0A::`) },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: "src/a%2C%20100%25%20%23%C3%A9.ts" },
              region: { startLine: 2, startColumn: 47, endLine: 2, endColumn: 66 },
            },
          },
        ],
      },
      { level: "warning" },
    ]);
    expect(invocations).toMatchObject([
      { executionSuccessful: true, toolExecutionNotifications: [{ level: "error" }] },
    ]);
    expect(empty.runs[0].results).toEqual([]);
  });
});

describe("in GitHub Actions", () => {
  const { dir, write } = repository({ "src/a.js": BUG.repeat(12) });
  const scan = (cwd, format) =>
    run(cwd, process.execPath, [CLI, "scan", path.join(dir, "src"), "--format", format], {
      GITHUB_WORKSPACE: path.dirname(dir),
    }).stdout;

  test("the reports beyond ten are printed with their places, from the top of a checkout in a subfolder", () => {
    const lines = scan(path.dirname(dir), "github").trim().split("\n");
    expect(lines.filter((line) => line.startsWith("::error file=src/a.js,"))).toHaveLength(12);
    expect(lines.slice(13).map((line) => line.split("  ")[0])).toEqual([
      "error src/a.js:11:22",
      "error src/a.js:12:22",
    ]);
  });

  test("SARIF has what code scanning requires, and a fingerprint outlasts a move of its line", () => {
    const read = () => JSON.parse(scan(path.join(dir, "src"), "sarif")).runs[0];
    const getHashes = ({ results }) => results.map((one) => one.partialFingerprints.primaryLocationLineHash);
    const before = read();
    const text = { text: expect.any(String) };
    expect(before.tool.driver.rules).toMatchObject([{ fullDescription: text, help: text }]);
    expect(before.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("src/a.js");
    expect(new Set(getHashes(before)).size).toBe(12);
    write({ "src/a.js": `first();\r\n${`  ${BUG}`.repeat(12)}` });
    expect(getHashes(read())).toEqual(getHashes(before));
  });
});

test("a rule that throws fails the scan with one message, and is not remembered", () => {
  const { dir, places } = repository({
    "a.js": BUG,
    "b.js": BUG,
    "break.cjs": `const { set } = Map.prototype;
      Map.prototype.set = function (key, value) {
        if (key === "breakHere") throw new TypeError("Broken.");
        return set.call(this, key, value);
      };`,
    "c.js": `let breakHere; ${BUG}`,
    "d.js": `let breakHere; ${BUG}`,
  });
  expect(run(dir, process.execPath, ["-r", "./break.cjs", CLI, "scan", "c.js", "d.js"])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^The scan failed. /),
    stderr:
      "Could not check c.js and 1 other file. A rule failed, which is a bug in eslint-plugin-collector: Broken.\n",
  });
  expect(places("c.js")).toEqual(["c.js:1 no-unknown-member"]);
});

test.each([
  ["--no-cache", { "package.json": "{}" }, ["--no-cache"]],
  ["a folder that is no project", {}, []],
])("%s gains no node_modules", (_, files, args) => {
  const dir = scratchProject({ ...files, "a.js": 'job.state = "finished"; job.state === "finsihed";' });
  expect(run(dir, process.execPath, [CLI, "scan", ...args]).status).toBe(1);
  expect(readdirSync(dir)).not.toContain("node_modules");
});
