// How often the disk is looked at: once by a command, and by an editor when something has changed.
import path from "node:path";
import { expect, test } from "vitest";
import { CLI, COLOR, comparing, repository } from "../cli/scan-fixtures.js";
import { run } from "../packed/package-builds.js";
import { createProject } from "../support/project.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const paths = (target) => JSON.stringify({ compilerOptions: { paths: { color: target } } });

test.for([
  ["a nearer file", "./color", { "color/index.ts": "" }, { "color.ts": "" }, "color.ts"],
  [
    "a base of the tsconfig",
    "color",
    {
      "tsconfig.json": '{ "extends": "./configs/base" }',
      "configs/base.json": paths(["./a.ts"]),
      "configs/a.ts": "",
      "configs/b.ts": "",
    },
    { "configs/base.json": paths(["./b.ts"]) },
    "configs/b.ts",
  ],
  [
    "an earlier path of an alias",
    "color",
    { "tsconfig.json": paths(["./own/color", "./shared/color"]), "own/other.ts": "", "shared/color.ts": "" },
    { "own/color.ts": "" },
    "own/color.ts",
  ],
  [
    "a package's manifest",
    "color",
    {
      "node_modules/color/package.json": '{ "main": "a.js" }',
      "node_modules/color/a.js": "",
      "node_modules/color/b.js": "",
    },
    { "node_modules/color/package.json": '{ "main": "./b.js" }' },
    "node_modules/color/b.js",
  ],
])("an editor's next run sees that %s has changed an import", ([, specifier, files, change, expected]) => {
  const folder = scratchProject(files);
  const project = createProject();
  const resolved = () => {
    project.beginLint("main.ts");
    return project.resolver.resolve(specifier, path.join(folder, "main.ts"), "import");
  };
  expect(resolved()).not.toEqual([path.join(folder, expected)]);
  writeFiles(folder, change);
  expect(resolved()).toEqual([path.join(folder, expected)]);
});

test("scan stats and reads an imported file once, however many import it", () => {
  const { dir } = repository({
    "color.ts": COLOR,
    ...Object.fromEntries(
      ["a", "b", "c"].map((name) => [
        `${name}.js`,
        comparing("bar").replace(": Color", " = Color.Red").replace('"bar"', "Color.Rde"),
      ]),
    ),
    "count.cjs": `const fs = require("node:fs");
      for (const name of ["statSync", "readFileSync"]) {
        const original = fs[name];
        fs[name] = (file, ...rest) => (String(file).endsWith("color.ts") && console.error(name), original(file, ...rest));
      }
      require("node:module").syncBuiltinESMExports();`,
  });
  const { stdout, stderr } = run(dir, process.execPath, ["-r", "./count.cjs", CLI, "scan", "--json"]);
  expect(stdout.match(/Rde.{1,2} is not a member/g)).toHaveLength(3);
  expect(stderr).toBe("statSync\nreadFileSync\n");
});

test("files that nobody has asked for are let go when too much is kept", () => {
  const names = Array.from({ length: 12 }, (_, at) => `${at}.js`);
  const folder = scratchProject(Object.fromEntries(names.map((name) => [name, " ".repeat(1e6)])));
  const made = [];
  const parser = { parse: (file) => made.push(path.basename(file)) };
  const { files } = createProject();
  for (const name of [...names.flatMap((each) => [each, "0.js"]), "1.js"])
    files.memoizeByFile(parser, path.join(folder, name));
  expect(made).toEqual([...names, "1.js"]);
});
