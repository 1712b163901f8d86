// Prints, for the tree in the working folder, each mismatch and what becomes of it when one exemption is switched off.
// ablation.js bundles it with the source.
import path from "node:path";
import { Analysis } from "../../../src/analysis/analysis.ts";
import { EXEMPTIONS } from "../../../src/checks/mismatches/exemptions/index.ts";
import { DETECTORS, filterCandidates } from "../../../src/checks/mismatches/index.ts";
import { parseSource } from "../../../src/project/parse-source.ts";
import { Project } from "../../../src/project/project.ts";
import { isMinified } from "../../../src/scan/minified.ts";
import { attempt } from "../../../src/shared/data.ts";
import { Lines } from "../../../src/shared/lines.ts";
import { displayPath } from "../../../src/shared/paths.ts";
import { listUnignoredFiles } from "../../../src/shared/walk.ts";
import { getStart } from "../../../src/summary/syntax.ts";

const getLevel = (mismatch) => (mismatch ? (mismatch.doubt ? "warning" : "error") : "none");

/** Each exemption is asked once about a candidate, however many runs there are. */
function memoize(exemption) {
  const answers = new Map();
  const holds = (analysis, candidate) => {
    if (!answers.has(candidate)) answers.set(candidate, exemption.holds(analysis, candidate));
    return answers.get(candidate);
  };
  return { ...exemption, holds };
}

function probe(analysis) {
  const candidates = DETECTORS.flatMap((detect) => detect(analysis, () => true));
  if (candidates.length === 0) return;
  const exemptions = EXEMPTIONS.map(memoize);
  const lines = new Lines(analysis.file.text);
  const runWithout = (left) => {
    const kept = exemptions.filter((exemption) => exemption !== left);
    return new Map(filterCandidates(analysis, candidates, kept).map((mismatch) => [mismatch.node, mismatch]));
  };
  const usual = runWithout(undefined);
  const print = (mismatch, exemption) => {
    const { node, detector, value } = mismatch;
    const where = { file: displayPath(analysis.file.path), line: lines.getPosition(getStart(node)).line };
    const levels = { level: getLevel(usual.get(node)), exemption, without: exemption && getLevel(mismatch) };
    console.log(JSON.stringify({ ...where, detector, value, ...levels }));
  };
  for (const mismatch of usual.values()) print(mismatch);
  for (const exemption of exemptions)
    for (const mismatch of runWithout(exemption).values())
      if (getLevel(mismatch) !== getLevel(usual.get(mismatch.node))) print(mismatch, exemption.name);
}

const project = new Project({ isSingleRun: true, usesCache: false });
const cwd = process.cwd();
const isCode = (name) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(name);
const named = process.argv.slice(2).map((file) => path.resolve(file));
for (const file of named.length > 0 ? named : listUnignoredFiles(cwd, { isWantedFile: isCode })) {
  const source = attempt(() => parseSource(project, file, project.files.getText(file)));
  if (source && !isMinified(source.text)) probe(new Analysis(project, { ...source, cwd }));
}
