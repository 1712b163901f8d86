import { existsSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { listUnignoredFiles } from "../../src/shared/walk.ts";
import { openIndex } from "../../src/project/index/index.ts";
import { findRoot } from "../../src/project/root.ts";
import { SavedFiles } from "../../src/project/index/saved-files.ts";
import { createProject } from "../support/project.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const repository = (files) => scratchProject({ ".git/HEAD": "", "node_modules/.keep": "", ...files });
const manyFiles = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`many/${at}.js`, ""]));
const CACHE = "node_modules/.cache/eslint-plugin-collector/names";

/** Makes the files that were just written old enough for their stamps to be trusted. */
const letFilesSettle = () => vi.setSystemTime(Date.now() + 60_000);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("the project's root", () => {
  test.each([
    ["a repository before a package", { "a/.git": "", "a/b/package.json": "{}" }, "a"],
    ["a workspace", { "a/package.json": '{ "workspaces": ["*"] }', "a/b/package.json": "{}" }, "a"],
    ["a pnpm workspace", { "a/pnpm-workspace.yaml": "", "a/b/package.json": "{}" }, "a"],
    ["the nearest package", { "a/package.json": "{}", "a/b/package.json": "{}" }, "a/b"],
    ["the working folder", {}, ""],
  ])("is %s", (_, files, root) => {
    const folder = scratchProject(files);
    expect(findRoot(createProject(), path.join(folder, "a/b/c"), folder)).toBe(path.join(folder, root));
  });

  test("of an installed file is its package, which gets no cache", () => {
    const folder = repository({ "a.js": 'x = "outer"', "node_modules/p/package.json": '{ "name": "inner" }' });
    const index = openIndex(createProject(), path.join(folder, "node_modules/p/a.js"), "");
    expect([index.writes("inner"), index.writes("outer")]).toEqual([true, false]);
    expect(existsSync(path.join(folder, "node_modules/p/node_modules"))).toBe(false);
  });

  test.each([homedir(), tmpdir()])("is never %s", (folder) => {
    expect(findRoot(createProject(), path.join(folder, "made-up"), folder)).toBeUndefined();
    expect(openIndex(createProject(), path.join(folder, "made-up.js"), 'x = "own"', folder).writes("own")).toBe(true);
  });
});

describe("the walk", () => {
  const files = {
    ".gitignore": "*.log\r\n/src/built/\n",
    "src/.gitignore": "!kept.log\n",
    ...Object.fromEntries(
      ["a.log", "src/a.js", "src/b.log", "src/kept.log", "src/built/a.js"].map((name) => [name, ""]),
    ),
    "src/node_modules/a.js": "",
  };
  const namesIn = (folder) =>
    [...listUnignoredFiles(folder, { isWantedFile: (name) => /\.(?:js|log)$/.test(name) })].map((file) =>
      path.basename(file),
    );

  test.each([
    ["", ["a.js", "kept.log"]],
    ["src", ["a.js", "kept.log"]],
    ["src/built", ["a.js"]],
  ])("from %j honours the .gitignore files above and below", (start, names) => {
    expect(namesIn(path.join(repository(files), start))).toEqual(names);
  });

  test("does not follow a loop of links", () => {
    const folder = repository({ "src/a.js": "" });
    symlinkSync(folder, path.join(folder, "src/loop"), "junction");
    expect(namesIn(folder)).toEqual(["a.js"]);
  });
});

describe("the cache", () => {
  /** The files that hold a name, as a new process finds them. */
  function holdersOf(name, folder) {
    const saved = new SavedFiles(createProject(), folder, true);
    saved.look();
    return saved.names.getFiles(name).map((file) => path.basename(file.path));
  }

  test("is used while files stay the same, and follows their changes", () => {
    const folder = repository({ "a.js": 'x = "word"', "b.js": 'x = "word"', "c.js": "" });
    letFilesSettle();
    holdersOf("word", folder);
    const { ino } = statSync(path.join(folder, CACHE));
    expect(holdersOf("word", folder)).toEqual(["a.js", "b.js"]);
    expect(statSync(path.join(folder, CACHE)).ino).toBe(ino);

    rmSync(path.join(folder, "a.js"));
    writeFiles(folder, { "b.js": 'x = "other"', "c.js": 'x = "word"', "d.js": 'x = "word"' });
    expect(holdersOf("word", folder)).toEqual(["c.js", "d.js"]);
  });

  test.each([
    ["empty", () => ""],
    ["cut short", (text) => text.slice(0, -9)],
    ["altered", (text) => text.replace("word", "ward")],
    ["foreign", () => '{ "version": 7 }'],
  ])("is rebuilt if it is %s", (_, damage) => {
    const folder = repository({ "a.js": 'x = "word"' });
    letFilesSettle();
    holdersOf("word", folder);
    const sound = readFileSync(path.join(folder, CACHE), "utf8");
    writeFileSync(path.join(folder, CACHE), damage(sound));
    expect(holdersOf("word", folder)).toEqual(["a.js"]);
    expect(readFileSync(path.join(folder, CACHE), "utf8")).toBe(sound);
  });

  test("is done without if it cannot be written", () => {
    expect(holdersOf("word", repository({ "a.js": 'x = "word"', "node_modules/.cache": "a file" }))).toEqual(["a.js"]);
  });
});

describe("in an editor", () => {
  test("the linted text counts in place of its saved file", () => {
    const index = openIndex(createProject(), path.join(repository({ "a.js": 'x = "saved"' }), "a.js"), 'x = "typed"');
    expect([index.writes("typed"), index.writes("saved")]).toEqual([true, false]);
  });

  test("a component's template still counts when only its script is linted", () => {
    const folder = repository({ "a.vue": '<template><a size="big" /></template><script></script>' });
    const index = openIndex(createProject(), path.join(folder, "a.vue"), 'x = "typed"');
    expect([index.writes("typed"), index.writes("big")]).toEqual([true, true]);
  });

  test.each([0, 100, 600])("edits to other files are followed, beside %i more files", (count) => {
    const folder = repository({ ...manyFiles(count), "a.js": 'job.state = "finished"' });
    letFilesSettle();
    const project = createProject();
    const writes = () => {
      project.beginLint(path.join(folder, "b.js"));
      return openIndex(project, path.join(folder, "b.js"), 'job.state === "finsihed"').writes("finsihed");
    };
    expect(writes()).toBe(false);
    writeFiles(folder, { "c.js": 'job.state = "finsihed"' });
    expect(writes()).toBe(true);
    rmSync(path.join(folder, "c.js"));
    expect(writes()).toBe(false);
  });
});

test("a project with too many files is skipped, with one warning", () => {
  const folder = repository(manyFiles(4));
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const saved = new SavedFiles(createProject(), folder, true, 3);
  saved.look();
  saved.look();
  expect(saved.isTooLarge).toBe(true);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("has more than 3 files"), "CollectorWarning"]]);
});
