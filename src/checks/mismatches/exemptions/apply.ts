import type { Analysis } from "../../../analysis/analysis.js";
import { getNearMissKind, type Candidate, type Evidence, type Mismatch } from "../candidate.js";
import type { Exemption } from "./index.js";

const GUESSES: Partial<Record<Evidence, string>> = {
  tie: "the value may hold other strings too",
  name: "it rests on a name alone",
  siblings: "it rests on the form of the string and on those beside it",
  likeness: "it rests on the likeness of two strings",
};

/** Holds a suspicion against each veto in turn. Nothing if one erases it. */
export function applyExemptions(analysis: Analysis, suspicion: Candidate, vetoes: Exemption[]): Mismatch | undefined {
  const slip = getNearMissKind(suspicion);
  let doubt = GUESSES[suspicion.evidence];
  for (const veto of vetoes) {
    const { effect, overrules, spares } = veto;
    const isMoot = effect === "doubts" && doubt !== undefined;
    if (isMoot || !overrules.includes(suspicion.evidence) || (slip && spares?.includes(slip))) continue;
    if (!veto.holds(analysis, suspicion)) continue;
    if (effect === "erases" || doubt !== undefined) return undefined;
    doubt = veto.doubt;
  }
  return { ...suspicion, doubt };
}
