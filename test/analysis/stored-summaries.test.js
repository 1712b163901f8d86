import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { summarizeText } from "../../src/project/parse.ts";
import { beginRun } from "../../src/project/run.ts";
import { storedSummary } from "../../src/project/stored-summaries.ts";
import { flatten, unflatten } from "../../src/summary/flat-summary.ts";
import { UNKNOWN_SELF } from "../../src/summary/make-terms.ts";
import { cliProject } from "../cli/fixtures.js";
import { CASE_FILES, projectsIn } from "../support/cases.js";
import { scratchProject } from "../support/scratch.js";

const PADDING = `// ${"Long enough to be stored. ".repeat(100)}\n`;
const throughJson = (summary) => unflatten(JSON.parse(JSON.stringify(flatten(summary))));
const cacheOf = (root) => path.join(root, "node_modules/.cache/eslint-plugin-collector");

test.each(CASE_FILES)("every summary in %s comes back from JSON as it was", (file) => {
  const sources = projectsIn(file).flatMap((project) => project.sources);
  const summaries = sources.flatMap(({ path, text }) => summarizeText(path, text, { isChecked: true }) ?? []);
  expect(summaries.length).toBeGreaterThan(0);
  for (const summary of summaries) expect(flatten(throughJson(summary))).toEqual(flatten(summary) ?? "storable");
});

test("a term that is known by its identity keeps it", () => {
  expect(throughJson({ calls: [UNKNOWN_SELF] }).calls[0]).toBe(UNKNOWN_SELF);
});

test("a summary with a function in it is not stored", () => {
  expect(flatten({ calls: [() => 1] })).toBeUndefined();
});

test("a text is summarized again only if it has changed, or its file in the cache is damaged", () => {
  const root = scratchProject({ "package.json": "{}" });
  const make = vi.fn((text) => summarizeText("a.js", text, { isChecked: false }));
  const exportsOf = (code) => [...storedSummary(root, "a.js", PADDING + code, () => make(code)).exports.names.keys()];

  expect([exportsOf("export let a"), exportsOf("export let a"), make.mock.calls.length]).toEqual([["a"], ["a"], 1]);
  expect([exportsOf("export let b"), make.mock.calls.length]).toEqual([["b"], 2]);
  const stored = readdirSync(cacheOf(root)).filter((name) => name.startsWith("summary-"));
  expect(stored).toHaveLength(1);
  writeFileSync(path.join(cacheOf(root), stored[0]), "damaged");
  expect([exportsOf("export let b"), make.mock.calls.length]).toEqual([["b"], 3]);
});

test("a run stores only so much, and the next one goes on", () => {
  const root = scratchProject({ "package.json": "{}" });
  const storedAfterRun = () => {
    beginRun({ isSingleRun: false });
    for (const name of ["a.js", "b.js", "c.js"])
      storedSummary(root, name, " ".repeat(600_000), () => summarizeText(name, "", { isChecked: false }));
    return readdirSync(cacheOf(root)).filter((name) => name.startsWith("summary-")).length;
  };
  expect([storedAfterRun(), storedAfterRun()]).toEqual([2, 3]);
});

test("a new process reads JSDoc from a stored summary, and sees an edit", () => {
  const tones = (union) => `${PADDING}/** @typedef {${union}} Tone */
    /** @returns {Tone} */ export function toneOf(lamp) { return lamp.tone; }`;
  const project = cliProject({
    "eslint.config.js": 'import plugin from "eslint-plugin-collector"; export default [plugin.configs.recommended];',
    "tones.js": tones('"warm" | "cold"'),
    "a.js": 'import { toneOf } from "./tones.js"; export const is = (lamp) => toneOf(lamp) === "mild";',
  });
  const first = project.eslint("a.js");
  expect(first.stdout).toContain('"mild" is not');
  expect(readdirSync(cacheOf(project.dir))).toContainEqual(expect.stringMatching(/^summary-/));
  expect(project.eslint("a.js").stdout).toBe(first.stdout);
  project.write({ "tones.js": tones('"warm" | "mild"') });
  expect(project.eslint("a.js")).toMatchObject({ status: 0, stdout: "" });
});
