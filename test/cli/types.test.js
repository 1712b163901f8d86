import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { installed, pluginSource } from "../collection/fixtures.js";
import { cliProject, collecting } from "./fixtures.js";

const SIZED = installed(
  "eslint-plugin-sized",
  pluginSource(["max", "it's"], 'plugin.rules.max.meta.schema = [{ type: "integer" }];'),
);
const CONFIG = collecting("use eslint-plugin-demo ^1; use eslint-plugin-sized ^1 -tag big; use absent * -tag a;");

/** The lines of a file that TypeScript finds fault with. The package stands for its source, so tsc need not have run. */
function faultyLines(dir, name) {
  const paths = { "eslint-plugin-collector": [path.resolve(import.meta.dirname, "../../src/index.ts")] };
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, lib: ["lib.es2023.d.ts"], paths };
  const program = ts.createProgram([path.join(dir, name)], options);
  const file = program.getSourceFile(path.join(dir, name));
  const faults = [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics(file)];
  return faults.map((fault) => fault.file.text.split("\n")[fault.file.getLineAndCharacterOfPosition(fault.start).line]);
}

test("TypeScript checks rule names and options in blocks and entries, those of unpicked tags too", () => {
  const right = [
    '{ rules: { eqeqeq: ["error", "smart"], "demo/no-a": ["warn", "anything"], "sized/max": [2, 3] } },',
    `{ rules: { "sized/it's": "off" } },`,
    '{ package: "eslint-plugin-sized", range: "*", rules: { max: ["error", 3] } },',
    "imported,",
  ];
  const wrong = [
    '{ rules: { curly: 2, "demo/no-aa": "off" } },',
    '{ rules: { eqeqeq: ["error", "smrt"] } },',
    '{ rules: { "sized/max": ["error", "three"] } },',
    '{ package: "eslint-plugin-sized", range: "*", rules: { max: ["error", "three"] } },',
  ];
  const project = cliProject({
    ...SIZED,
    "eslint.config.js": CONFIG,
    "usage.ts": `/// <reference path="eslint-collector.d.ts" />
      import { collect } from "eslint-plugin-collector";
      declare const imported: import("eslint").Linter.Config[];
      collect({ from: "", use: [\n${[...right, ...wrong].join("\n")}\n] });`,
  });
  expect(project.cli("types").stdout).toContain('/// <reference path="eslint-collector.d.ts" />');
  expect(faultyLines(project.dir, "usage.ts")).toEqual(wrong);
});

test("it replaces its own file, and no other", () => {
  const project = cliProject({ ...SIZED, "eslint.config.js": CONFIG, "mine.d.ts": "export {};" });
  const first = project.json("types", "rules.d.ts");
  expect([first.file, project.json("types", "rules.d.ts")]).toEqual(["rules.d.ts", first]);
  expect(project.cli("types", "mine.d.ts")).toMatchObject({ status: 2, stderr: expect.stringContaining("is kept") });
  expect(project.read("mine.d.ts")).toBe("export {};");
  expect(project.cli("types", "a.js")).toMatchObject({ status: 2, stderr: expect.stringContaining('".d.ts"') });
});
