import { lstatSync, mkdirSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { listFiles } from "../../src/shared/walk.ts";
import { mustRun, run } from "../packed/package-builds.js";
import { scratchProject } from "../support/scratch.js";
import { CLI, COLOR, comparing, repository } from "./scan-fixtures.js";

const BUG = `process.platform === "windows";\n`;
const QUIET = "/* eslint collector/prefer-member: off */ ";

function committed(files) {
  const project = repository({ ".gitignore": "node_modules\ngenerated\n", ...files });
  const git = (...args) =>
    mustRun(project.dir, "git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args]);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--no-verify", "--message", "First");
  return project;
}

test("a removed member shows in a file that did not change, and nothing else does or is touched", () => {
  const { dir, write } = committed({
    "src/color.ts": COLOR,
    "src/a.ts": QUIET + comparing("green"),
    "src/b.ts": comparing("bar"),
  });
  write({ "src/color.ts": `\n${COLOR.replace(', Green = "green"', "")}` });
  const state = () => listFiles(dir, () => false).map((file) => [file, lstatSync(file).mtimeMs]);
  const [before, TMPDIR] = [state(), scratchProject({})];
  const { status, stdout } = run(path.join(dir, "src"), process.execPath, [CLI, "scan", "--since=HEAD", "--no-cache"], {
    TMPDIR,
  });
  expect(stdout).toMatch(/^a.ts:2:47 [^]*1 likely bug, 0 suggestions.* Left out 1 known report/);
  expect(status).toBe(1);
  expect(state()).toEqual(before);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test("a report that was moved, reformatted or renamed with its file is old; one more of its kind is new", () => {
  const { cli, dir, places, write } = committed({ "a.js": `a; ${BUG}`, "b.js": BUG, "c.js": BUG });
  write({ "a.js": `\n\na; ${BUG}`, "b.js": "if (process.platform === 'windows') b();" });
  renameSync(path.join(dir, "c.js"), path.join(dir, "d.js"));
  expect(cli("scan", "--since", "HEAD").status).toBe(0);
  write({ "a.js": `new A(); ${BUG}a; ${BUG}`, "e.js": 'process.platform === "macos";' });
  expect(places("--since", "HEAD")).toEqual(["a.js:1 no-unknown-member", "e.js:1 no-unknown-member"]);
});

test("the old tree has the installed packages, the generated files, and its own packages of the workspace", () => {
  const from = (specifier, string) => QUIET + comparing(string).replace("./color", specifier);
  const { dir, places, write } = committed({
    "packages/own/package.json": '{ "main": "index.ts" }',
    "packages/own/index.ts": COLOR,
    "node_modules/installed/index.ts": COLOR,
    "generated/color.ts": COLOR,
    "a.ts": from("installed", "bar"),
    "b.ts": from("./generated/color", "bar"),
    "c.ts": from("@acme/own", "green"),
  });
  mkdirSync(path.join(dir, "node_modules/@acme"));
  symlinkSync(path.join(dir, "packages/own"), path.join(dir, "node_modules/@acme/own"), "junction");
  write({ "packages/own/index.ts": COLOR.replace("green", "blue") });
  expect(places()).toHaveLength(3);
  expect(places("--since", "HEAD").map((place) => place.split(" ")[0])).toEqual(["c.ts:2"]);
});

test("without that commit or a repository, the scan cannot run, even if it has no reports", () => {
  expect(committed({ "a.js": "" }).cli("scan", "--since", "absent")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--since: git knows no commit "absent".*shallow/),
  });
  expect(run(scratchProject({ "a.js": "" }), process.execPath, [CLI, "scan", "--since", "HEAD"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^--since needs a git repository/),
  });
});
