// Several modules that import each other, compiled by TypeScript and run before and after every autofix.
import path from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { code, oneOf, shuffled } from "../support/generators.js";
import { linterIn } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";

const IDS = [0, 1, 2];
const COMPILER_OPTIONS = { module: "commonjs", target: "es2022" };

const LANGUAGES = {
  js: {
    declare: (id) => `export const Tone${id} = Object.freeze({ Warm: "warm", Cool: "cool" });`,
    comment: (id) => `/** @param {(typeof Tone${id})[keyof typeof Tone${id}]} tone */\n`,
    parameter: () => "tone",
  },
  ts: {
    declare: (id) => `export enum Tone${id} { Warm = "warm", Cool = "cool" }`,
    comment: () => "",
    parameter: (id) => `tone: Tone${id}`,
  },
};

const sometimes = (...statements) => oneOf("", ...statements.flatMap((statement) => ["", statement]));

/** A module with an enum, and a function that compares with the enum of this module or of one that it imports. */
function moduleOf({ declare, comment, parameter }, id, imported) {
  const comparison = oneOf(id, ...imported, ...imported).chain((owner) =>
    oneOf(
      `export function isWarm${id}(${parameter(owner)}) { return tone === "warm"; }`,
      `export const isWarm${id} = (${parameter(owner)}) => tone === "warm";`,
    ).map((text) => comment(owner) + text),
  );
  const imports = imported.flatMap((other) => [
    oneOf(`import { Tone${other}, isWarm${other} } from "./m${other}";`),
    sometimes(`import "./m${other}";`),
  ]);
  const calls = [id, ...imported].flatMap((at) => [`log(isWarm${at}("warm"));`, `log(["cool"].map(isWarm${at}));`]);
  const body = [oneOf(declare(id)), comparison, sometimes(`log("loads m${id}");`), sometimes(...calls)];
  return code`${shuffled(imports)}\n${shuffled(body)}`;
}

function projectOf(ending, mayImport) {
  const modules = IDS.map((id) =>
    fc
      .subarray(IDS.filter((other) => mayImport(id, other)))
      .chain((imported) => moduleOf(LANGUAGES[ending], id, imported)),
  );
  return fc.tuple(...modules).map((texts) => Object.fromEntries(texts.map((text, id) => [`m${id}.${ending}`, text])));
}

/** What the project logs while its first module loads, and what that module's function then gives. */
function run(files) {
  const trace = [];
  const loaded = new Map();
  function load(specifier) {
    if (loaded.has(specifier)) return loaded.get(specifier);
    const fileName = Object.keys(files).find((name) => `./${name}`.startsWith(specifier));
    const { outputText } = ts.transpileModule(files[fileName], { fileName, compilerOptions: COMPILER_OPTIONS });
    loaded.set(specifier, {});
    new Function("exports", "require", "log", outputText)(loaded.get(specifier), load, (line) => trace.push(line));
    return loaded.get(specifier);
  }
  try {
    trace.push(["warm", "cool"].map(load("./m0").isWarm0));
  } catch {
    trace.push("throws");
  }
  return trace;
}

test.each([
  ["effects and cycles", projectOf("js", (id, other) => other !== id)],
  ["imports that TypeScript drops", projectOf("ts", (id, other) => other > id)],
  ["both of those", projectOf("ts", (id, other) => other !== id)],
])("with %s, a fixed project loads and does the same", async (_, project) => {
  let fixedFiles = 0;
  const property = fc.asyncProperty(project, async (files) => {
    const results = await linterIn(scratchProject(files), { fix: true }).lintFiles(Object.keys(files));
    const outputs = results.flatMap(({ filePath, output }) => (output ? [[path.basename(filePath), output]] : []));
    if (outputs.length > 0) expect(run({ ...files, ...Object.fromEntries(outputs) })).toEqual(run(files));
    fixedFiles += outputs.length;
  });
  await fc.assert(property, { seed: 20, numRuns: 150 });
  expect(fixedFiles).toBeGreaterThan(100);
});
