// `scan` as a commit hook, run by git itself.
import { chmodSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { mustRun, run } from "../packed/package-builds.js";
import { scratchProject, writeFiles } from "../support/scratch.js";
import { CLI, COLOR, comparing } from "./scan-fixtures.js";

const BUG = `process.platform === "windows";\n`;
const SCAN = `"${process.execPath}" "${CLI}" scan --quiet --no-cache`;
const STAGED = `git diff --cached --name-only --diff-filter=d --ignore-submodules -z | xargs -0 -r ${SCAN} --`;
const SETTINGS = ["user.name=A", "user.email=a@example.com", "commit.gpgSign=false", "protocol.file.allow=always"];

const withSettings = (args) => [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args];
const git = (cwd, ...args) => mustRun(cwd, "git", withSettings(args));

function staged(files) {
  const dir = scratchProject(files);
  git(dir, "init");
  git(dir, "add", ".");
  return dir;
}

function committed(files) {
  const dir = staged(files);
  git(dir, "commit", "--no-verify", "-m", "First");
  return dir;
}

function commit(cwd, hook) {
  const hooks = scratchProject({ "pre-commit": `#!/bin/sh\n${hook}\n` });
  chmodSync(path.join(hooks, "pre-commit"), 0o755);
  return run(cwd, "git", withSettings(["-c", `core.hooksPath=${hooks}`, "commit", "-m", "Next"]));
}

test("in a linked worktree, a hook that changes folder blames the file that gained the report", () => {
  const linked = path.join(scratchProject({}), "linked");
  git(committed({ "app/old.js": BUG, "app/new.js": "" }), "worktree", "add", linked);
  writeFiles(linked, { "app/new.js": BUG });
  git(linked, "add", ".");
  const { status, stderr } = commit(linked, `cd app && ${SCAN} --since HEAD`);
  expect({ status, files: stderr.match(/^\w+\.js/gm) }).toEqual({ status: 1, files: ["new.js"] });
});

test("a dangling link and a staged file that is gone are named, and block nothing", () => {
  const dir = staged({ "gone.js": "", "gone.md": "" });
  symlinkSync("nowhere", path.join(dir, "link.js"));
  git(dir, "add", ".");
  for (const name of ["gone.js", "gone.md"]) rmSync(path.join(dir, name));
  expect(run(dir, process.execPath, [CLI, "scan", "typo.js"]).status).toBe(2);
  expect(commit(dir, STAGED)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Could not check gone.js[^]*Could not check link.js/),
  });
});

test("before the first commit every report is new, but a shallow clone has no first commit", () => {
  expect(commit(staged({ "a.js": "" }), `${SCAN} --since HEAD`).status).toBe(0);
  expect(commit(staged({ "a.js": BUG }), `${SCAN} --since HEAD`).stderr).toContain("1 likely bug");
  const dir = committed({ "a.js": BUG });
  const sinceParent = (cwd) => run(cwd, process.execPath, [CLI, "scan", "--since", "HEAD^"]).status;
  expect(sinceParent(dir)).toBe(1);
  git(dir, "commit", "--allow-empty", "--no-verify", "-m", "Second");
  const shallow = scratchProject({});
  git(shallow, "clone", "--depth=1", `file://${dir}`, ".");
  expect(sinceParent(shallow)).toBe(2);
});

test("a submodule is compared at its old commit, from outside and from its own hook", () => {
  const library = committed({ "color.ts": COLOR, "old.js": BUG });
  const dir = committed({
    "a.ts": `/* eslint collector/prefer-member: off */ ${comparing("green").replace("./", "./lib/")}`,
  });
  git(dir, "submodule", "add", library, "lib");
  expect(commit(dir, STAGED).status).toBe(0);

  const inner = path.join(dir, "lib");
  writeFiles(inner, { "color.ts": COLOR.replace(', Green = "green"', "") });
  git(inner, "add", ".");
  expect(commit(inner, `${SCAN} --since HEAD`).status).toBe(0);
  git(dir, "add", ".");
  const { status, stderr } = commit(dir, `${SCAN} --since HEAD`);
  expect({ status, files: stderr.match(/^[\w/]+\.[jt]s/gm) }).toEqual({ status: 1, files: ["a.ts"] });
});
