// Prints, for the tree in the working folder, each finding and what becomes of it when one veto is switched off.
// ablation.js bundles it with the source.
import path from "node:path";
import { plugin } from "../../../configs/plugin.ts";
import { withAnalysis } from "../../../rules/create-rule.ts";
import { scanFile } from "../../../src/scan/scan-file.ts";
import { Lines } from "../../../src/shared/lines.ts";
import { displayPath } from "../../../src/shared/paths.ts";
import { listUnignoredFiles } from "../../../src/shared/walk.ts";
import { getNearMissKind, getMeantText } from "../../../src/checks/mismatches/candidate.ts";
import { DETECTORS, filterCandidates } from "../../../src/checks/mismatches/index.ts";
import { EXEMPTIONS } from "../../../src/checks/mismatches/exemptions/index.ts";
import { getStart } from "../../../src/summary/syntax.ts";

const levelOf = (finding) => (finding ? (finding.doubt ? "warning" : "error") : "none");

/** Each veto is asked once about a suspicion, however many runs there are. */
function remembering(veto) {
  const answers = new Map();
  const holds = (analysis, suspicion) => {
    if (!answers.has(suspicion)) answers.set(suspicion, veto.holds(analysis, suspicion));
    return answers.get(suspicion);
  };
  return { ...veto, holds };
}

function probe(analysis) {
  const suspicions = DETECTORS.flatMap((detect) => detect(analysis, () => true));
  if (suspicions.length === 0) return;
  const vetoes = EXEMPTIONS.map(remembering);
  const lines = new Lines(analysis.file.text);
  const runWithout = (left) => {
    const kept = vetoes.filter((veto) => veto !== left);
    return new Map(filterCandidates(analysis, suspicions, kept).map((finding) => [finding.node, finding]));
  };
  const usual = runWithout(undefined);
  const print = (finding, veto) => {
    const { node, detector, evidence, value, meant, doubt } = finding;
    const where = { file: displayPath(analysis.file.path), line: lines.getPosition(getStart(node)).line };
    const what = { detector, evidence, value, meant: meant.map(getMeantText), slip: getNearMissKind(finding), doubt };
    const levels = { level: levelOf(usual.get(node)), veto, without: veto && levelOf(finding) };
    console.log(JSON.stringify({ ...where, ...what, ...levels }));
  };
  for (const finding of usual.values()) print(finding);
  for (const veto of vetoes)
    for (const finding of runWithout(veto).values())
      if (levelOf(finding) !== levelOf(usual.get(finding.node))) print(finding, veto.name);
}

plugin.rules.probe = { create: (context) => withAnalysis(context, probe) };
const setup = { cwd: process.cwd(), namespace: "collector", rules: { probe: [2] } };
const isCode = (name) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(name);
const named = process.argv.slice(2).map((file) => path.resolve(file));
const files = named.length > 0 ? named : [...listUnignoredFiles(process.cwd(), { isWantedFile: isCode })].filter(isCode);
for (const file of files) {
  const { messages } = scanFile(file, setup);
  if (messages[0]?.message.startsWith("A rule failed")) throw new Error(`${file}: ${messages[0].message}`);
}
