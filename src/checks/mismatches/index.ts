import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import type { PlaceFilter } from "../../analysis/given-strings.js";
import type { Candidate, Mismatch } from "./candidate.js";
import { findLiteralNonMembers } from "./detectors/enum-literals.js";
import { findMissingKeys } from "./detectors/missing-keys.js";
import { findUndeclaredPackageStrings } from "./detectors/package-strings.js";
import { findBadPlatformKeys } from "./detectors/platform-keys.js";
import { findMisspeltStandardStrings } from "./detectors/recognised-strings.js";
import { findComparedNonMembers, findGivenNonMembers } from "./detectors/set-strings.js";
import { findStrayStrings } from "./detectors/stray-strings.js";
import { findTiedStrings } from "./detectors/tied-strings.js";
import { applyExemptions } from "./exemptions/apply.js";
import { EXEMPTIONS } from "./exemptions/index.js";

/** It may skip the places that are off. */
type Detector = (analysis: Analysis, isOn: PlaceFilter) => Candidate[];

/** The best evidence first, since a node gets one finding. */
export const DETECTORS: Detector[] = [
  findComparedNonMembers,
  findGivenNonMembers,
  findLiteralNonMembers,
  findUndeclaredPackageStrings,
  findBadPlatformKeys,
  findMissingKeys,
  findMisspeltStandardStrings,
  findTiedStrings,
  findStrayStrings,
];

/** The strings and keys of a file that cannot match, or probably do not. */
export function findMismatches(analysis: Analysis, isOn: PlaceFilter): Mismatch[] {
  return filterCandidates(
    analysis,
    DETECTORS.flatMap((detect) => detect(analysis, isOn)),
  );
}

/** Those of the comparisons with a known set. */
export function findWrongComparisons(analysis: Analysis): Mismatch[] {
  return analysis.evaluator.cached(findWrongComparisons, analysis, () =>
    filterCandidates(analysis, findComparedNonMembers(analysis)),
  );
}

export function filterCandidates(analysis: Analysis, candidates: Candidate[], exemptions = EXEMPTIONS): Mismatch[] {
  const byNode = new Map<Node, Mismatch>();
  for (const candidate of candidates) {
    // A list that stands elsewhere gets one report, however many of its strings are wrong.
    const finding = byNode.has(candidate.node) ? undefined : applyExemptions(analysis, candidate, exemptions);
    if (finding) byNode.set(finding.node, finding);
  }
  return [...byNode.values()];
}
