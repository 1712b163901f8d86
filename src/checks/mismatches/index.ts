import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import type { IsOn } from "../../analysis/given-strings.js";
import { missingKeys } from "./detectors/missing-keys.js";
import { packageStrings } from "./detectors/package-strings.js";
import { platformKeys } from "./detectors/platform-keys.js";
import { recognisedStrings } from "./detectors/recognised-strings.js";
import { comparedAgainstSets, givenAgainstSets } from "./detectors/set-strings.js";
import { strayStrings } from "./detectors/stray-strings.js";
import { findTiedStrings } from "./detectors/tied-strings.js";
import type { Finding, Suspicion } from "./candidate.js";
import { judge } from "./exemptions/apply.js";
import { VETOES } from "./exemptions/index.js";

/** It may skip the places that are off. */
type Detector = (analysis: Analysis, isOn: IsOn) => Suspicion[];

/** The best evidence first, since a node gets one finding. */
export const DETECTORS: Detector[] = [
  comparedAgainstSets,
  givenAgainstSets,
  packageStrings,
  platformKeys,
  missingKeys,
  recognisedStrings,
  findTiedStrings,
  strayStrings,
];

/** The strings and keys of a file that cannot match, or probably do not. */
export function findings(analysis: Analysis, isOn: IsOn): Finding[] {
  return judged(
    analysis,
    DETECTORS.flatMap((detect) => detect(analysis, isOn)),
  );
}

/** Those of the comparisons with a known set. */
export function wrongComparisons(analysis: Analysis): Finding[] {
  return analysis.evaluator.cached(wrongComparisons, analysis, () => judged(analysis, comparedAgainstSets(analysis)));
}

export function judged(analysis: Analysis, suspicions: Suspicion[], vetoes = VETOES): Finding[] {
  const byNode = new Map<Node, Finding>();
  for (const suspicion of suspicions) {
    // A list that stands elsewhere gets one report, however many of its strings are wrong.
    const finding = byNode.has(suspicion.node) ? undefined : judge(analysis, suspicion, vetoes);
    if (finding) byNode.set(finding.node, finding);
  }
  return [...byNode.values()];
}
