import type { Analysis } from "../../../analysis/analysis.js";
import { getNearMissKind, type Candidate, type Evidence, type Mismatch } from "../candidate.js";
import type { Exemption } from "./index.js";

const GUESSES: Partial<Record<Evidence, string>> = {
  tie: "the value may hold other strings too",
  name: "it rests on a name alone",
  siblings: "it rests on the form of the string and on those beside it",
  likeness: "it rests on the likeness of two strings",
};

/** Applies each exemption in turn. Nothing if one drops the candidate. */
export function applyExemptions(
  analysis: Analysis,
  candidate: Candidate,
  exemptions: Exemption[],
): Mismatch | undefined {
  const kind = getNearMissKind(candidate);
  let doubt = GUESSES[candidate.evidence];
  for (const exemption of exemptions) {
    const { effect, overrules, spares } = exemption;
    const isMoot = effect === "doubts" && doubt !== undefined;
    if (isMoot || !overrules.includes(candidate.evidence) || (kind && spares?.includes(kind))) continue;
    if (!exemption.holds(analysis, candidate)) continue;
    if (effect === "erases" || doubt !== undefined) return undefined;
    doubt = exemption.doubt;
  }
  return { ...candidate, doubt };
}
