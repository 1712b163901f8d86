import { mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import * as bundled from "../../src/enum/index.ts";
import { mustRun } from "../packed/package-builds.js";
import { scratchProject } from "../support/scratch.js";

const TYPED_USE = `import { defineEnum } from "collector-enum";
  const Color = defineEnum(["red"]);
  export const red: "red" = Color.red;
  // @ts-expect-error
  Color.blue;`;

const project = scratchProject({
  "esm.mjs": 'export * from "collector-enum";',
  "typed.mts": TYPED_USE,
  "typed.cts": TYPED_USE,
});
const installed = path.join(project, "node_modules/collector-enum");
const require = createRequire(path.join(project, "index.js"));

beforeAll(() => {
  const tarball = mustRun(import.meta.dirname, "npm", ["run", "--silent", "pack:enum", "--", project]).trim();
  mkdirSync(installed, { recursive: true });
  mustRun(project, "tar", ["-xzf", tarball, "--strip-components=1", "-C", installed]);
});

test("collector-enum depends on nothing", () => {
  const manifest = JSON.parse(readFileSync(path.join(installed, "package.json"), "utf8"));
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([]);
});

test("it can be required where ES modules cannot, as in Jest", () => {
  const args = ["--no-experimental-require-module", "--print", 'require("collector-enum").enumHash("A B").B'];
  expect(mustRun(project, process.execPath, args)).toBe("1\n");
});

test("it has types as an ES module and in CommonJS", () => {
  const files = ["typed.mts", "typed.cts"].map((name) => path.join(project, name));
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    types: [],
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
});

describe.each(["./esm.mjs", "collector-enum"])("loaded as %s", (specifier) => {
  test("it has the exports of eslint-plugin-collector/enum", () => {
    expect(Object.keys(require(specifier)).sort()).toEqual(Object.keys(bundled).sort());
  });

  test("each package works with the enums and holders of the other", () => {
    const small = require(specifier);
    for (const [one, other] of [
      [small, bundled],
      [bundled, small],
    ]) {
      const Status = one.defineEnum(["ok", "404"], { name: "Status" });
      expect(other.membersOf(Status)).toEqual(["ok", "404"]);
      const holder = other.enumValue(Status, { default: "ok" });
      expect(String(holder)).toBe("Status::ok");
      expect(holder.is(one.enumValue(Status, { default: "ok" }))).toBe(true);
      expect(holder.is(one.enumValue(Status, { default: "404" }))).toBe(false);
    }
  });
});
