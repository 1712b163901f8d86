// Imports that lead to a build, or to types that a tsconfig.json chooses.
import { symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { mustRun, run } from "../packed/package-builds.js";
import { CLI, repository } from "./scan-fixtures.js";

const json = JSON.stringify;
const source = (member) => `export enum Color { Red = "red", ${member} = "other" }`;
const declared = (member) => source(member).replace("export", "export declare");
const using = (specifier) => `import { Color } from "${specifier}";\nColor.Old;\nColor.New;\n`;
const OLD_IS_UNKNOWN = ["app/a.ts:2 no-unknown-member"];
const NEW_IS_UNKNOWN = ["app/a.ts:3 no-unknown-member"];

function workspace(manifest, files, specifier = "ui") {
  const project = repository({
    ".gitignore": "node_modules\ndist\n",
    "app/a.ts": using(specifier),
    "ui/package.json": json({ name: "ui", ...manifest }),
    "ui/src/color.ts": source("New"),
    ...files,
  });
  symlinkSync(path.join(project.dir, "ui"), path.join(project.dir, "node_modules/ui"), "junction");
  return project;
}

const BUILT = { types: "./dist/color.d.ts", default: "./dist/color.js" };
const OUT_DIR = { "ui/tsconfig.json": json({ compilerOptions: { outDir: "dist" } }) };
const STALE = { "ui/dist/color.d.ts": declared("Old"), "ui/dist/color.js": "" };

describe.each([
  ["no build", {}],
  ["a stale build", STALE],
])("a package of the workspace with %s is read from its source", (_, build) => {
  test.each([
    ["outDir", { exports: BUILT }, OUT_DIR],
    ["main", { main: "dist/color.js" }, OUT_DIR],
    ["a pattern", { exports: { "./*": "./dist/*.js" } }, OUT_DIR, "ui/color"],
    ["the source condition", { exports: { ".": { ...BUILT, "@acme/source": "./src/color.ts" } } }, {}],
    [
      "an extended tsconfig",
      { exports: BUILT },
      {
        "base.json": '{ "compilerOptions": { "outDir": "${configDir}/dist", "rootDir": "${configDir}/src" } }',
        "ui/tsconfig.build.json": json({ extends: "../base.json" }),
      },
    ],
  ])("by %s", (_, manifest, files, specifier) => {
    expect(workspace(manifest, { ...build, ...files }, specifier).places()).toEqual(OLD_IS_UNKNOWN);
  });
});

test("a source map leads to the source, and without one the build counts", () => {
  const { places, write } = workspace({ exports: BUILT }, STALE);
  expect(places()).toEqual(NEW_IS_UNKNOWN);
  write({ "ui/dist/color.d.ts.map": json({ sourceRoot: "", sources: ["../src/color.ts"] }) });
  expect(places()).toEqual(OLD_IS_UNKNOWN);
});

test("--since sees a member that was renamed in an unbuilt package", () => {
  const { dir, places, write } = workspace({ exports: BUILT }, { ...OUT_DIR, "ui/src/color.ts": source("Old") });
  for (const args of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "--no-verify", "-m", "First"]])
    mustRun(dir, "git", ["-c", "user.name=A", "-c", "user.email=a@example.com", ...args]);
  write({ "ui/src/color.ts": source("New") });
  expect(places("--since", "HEAD")).toEqual(OLD_IS_UNKNOWN);
});

test("`imports` may point to a file that is not built yet", () => {
  const { places } = repository({
    "app/package.json": json({ name: "app", imports: { "#*": "./out/*.js" } }),
    "app/tsconfig.json": json({ compilerOptions: { outDir: "out", rootDir: "lib" } }),
    "app/lib/color.ts": source("New"),
    "app/a.ts": using("#color"),
  });
  expect(places()).toEqual(OLD_IS_UNKNOWN);
});

describe("the types that tsc takes", () => {
  const PACKAGE = {
    "node_modules/ui/package.json": json({
      name: "ui",
      exports: { edge: { types: "./web.d.ts" }, node: { types: "./node.d.ts" }, default: { types: "./web.d.ts" } },
    }),
    "node_modules/ui/node.d.ts": declared("Old"),
    "node_modules/ui/web.d.ts": declared("New"),
    "app/a.ts": using("ui"),
  };
  const NODE = { module: "nodenext" };
  const BLOCK = `declare module "ui" { ${source("New")} }`;

  test.each([
    ["under Node", { compilerOptions: NODE }, {}, NEW_IS_UNKNOWN],
    ["under a bundler", { compilerOptions: { module: "esnext", moduleResolution: "bundler" } }, {}, OLD_IS_UNKNOWN],
    ["with a custom condition", { compilerOptions: { ...NODE, customConditions: ["edge"] } }, {}, OLD_IS_UNKNOWN],
    ["from `declare module`", { compilerOptions: NODE }, { "app/types/ui.d.ts": BLOCK }, OLD_IS_UNKNOWN],
    [
      "if that is excluded",
      { compilerOptions: NODE, exclude: ["types"] },
      { "app/types/ui.d.ts": BLOCK },
      NEW_IS_UNKNOWN,
    ],
  ])("%s", (_, config, files, expected) => {
    const compilerOptions = { ...config.compilerOptions, noEmit: true, types: [], lib: ["es5"] };
    const { dir, places } = repository({
      ...PACKAGE,
      ...files,
      "app/tsconfig.json": json({ ...config, compilerOptions }),
    });
    // A package's types alone give a doubt.
    expect(places().map((place) => place.replace("no-stray-string", "no-unknown-member"))).toEqual(expected);
    const tsc = path.resolve(CLI, "../../node_modules/typescript/bin/tsc");
    const { stdout } = run(dir, process.execPath, [tsc, "--project", "app", "--pretty", "false"]);
    expect(stdout.match(/^app\/a.ts\(\d/gm)).toEqual([expected[0].replace(/:(\d).*/, "($1")]);
  });
});

test.runIf(process.platform === "linux")("under a limit on virtual memory, an unread Flow file fails the scan", () => {
  const { dir, places } = repository({
    "color.js": 'opaque type A = string; export const Color = Object.freeze({ Red: "red", New: "new" });',
    "app/a.ts": using("../color.js"),
  });
  const limited = (...args) =>
    run(dir, "sh", ["-c", 'ulimit -v 6000000 && exec "$@"', "sh", process.execPath, ...args]);
  const { status, stdout, stderr } = limited(CLI, "scan");
  // A Node that needs no reserve for WebAssembly reads the file.
  if (status === 1) expect(stdout).toContain('"Old"');
  else expect([status, stderr]).toEqual([2, expect.stringMatching(/Could not check color.js:1. Flow's parser cannot/)]);
  expect(places()).toEqual(OLD_IS_UNKNOWN);
  expect(limited("--disable-wasm-trap-handler", CLI, "scan", "--no-cache").stdout).toContain('"Old"');
});
