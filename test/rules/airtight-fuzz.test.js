// Replace one compared member by a word that the enum lacks, and `strict` has exactly one more report.
import fc from "fast-check";
import { expect, test } from "vitest";
import { linterIn } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";

const ENTRIES = `{ Red: "red", Green: "green", Blue: "blue" }`;
const NAMED_IMPORT = `import { Color } from "./color.js";`;
/** The file that declares the enum, its text, how another file gets it, and what that file calls it. */
const DECLARATIONS = [
  ["color.js", `export const Color = Object.freeze(${ENTRIES});`, NAMED_IMPORT, "Color"],
  ["color.js", `export const Color = ${ENTRIES};`, NAMED_IMPORT, "Color"],
  ["color.ts", `export enum Color { Red = "red", Green = "green", Blue = "blue" }`, NAMED_IMPORT, "Color"],
  ["color.js", `export default ${ENTRIES};`, `import Color from "./color.js";`, "Color"],
  ["color.js", `export const Color = ${ENTRIES};`, `import * as all from "./color.js";`, "all.Color"],
  ["Pen.cjs", `exports.Inks = ${ENTRIES};`, `import Pen from "./Pen.cjs";`, "Pen.Inks"],
];
const SUBJECTS = [
  (test) => `export function f(color) { ${test("color")} }`,
  (test) => `export function f(shade) { ${test("shade")} }`,
  (test) => `export function f(node) { ${test("node.type")} }`,
  (test) => `export function f({ tint = "plain" }) { ${test("tint")} }`,
  (test, of) => `export function f(dark) { const tone = dark ? ${of}.Blue : ${of}.Red; ${test("tone")} }`,
  (test, of) => `export class Lamp { glow = ${of}.Red; f() { ${test("this.glow")} } }`,
  (test, of) => `const START = ${of}.Red; export function f() { ${test("START")} }`,
];
const COMPARISONS = [
  (subject, member) => `return ${subject} === ${member};`,
  (subject, member) => `return ${member} != ${subject};`,
  (subject, member, other) => `return ${subject} === ${other} || ${subject} === ${member};`,
  (subject, member, other) => `switch (${subject}) { case ${other}: return 1; case ${member}: return 2; default: }`,
  (subject, member, other) => `return [${other}, ${member}].includes(${subject});`,
];

const projects = fc.record({
  declaration: fc.constantFrom(...DECLARATIONS),
  subject: fc.constantFrom(...SUBJECTS),
  comparison: fc.constantFrom(...COMPARISONS),
  // Unlike any member, a near miss of one, and one that another file writes.
  word: fc.constantFrom("bar", "balcorfim", "grene", "spare"),
  otherFiles: fc.constantFrom(1, 60),
});

async function countReports({ declaration: [path, text, load, name], subject, comparison, otherFiles }, compared) {
  const folder = scratchProject({
    "package.json": `{ "type": "module" }`,
    ...Object.fromEntries(
      Array.from({ length: otherFiles }, (_, at) => [`o${at}.js`, `export const color = "spare";`]),
    ),
    [path]: text,
    "a.js": `${load}\n${subject((value) => comparison(value, compared(name), `${name}.Red`), name)}`,
  });
  const [{ messages, fatalErrorCount }] = await linterIn(folder, { preset: "strict" }).lintFiles("a.js");
  expect(fatalErrorCount).toBe(0);
  return messages.length;
}

test("an unknown word in place of a member gets exactly one report", async () => {
  const property = fc.asyncProperty(projects, async (project) => {
    const before = await countReports(project, (name) => `${name}.Green`);
    expect(await countReports(project, () => `"${project.word}"`)).toBe(before + 1);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
