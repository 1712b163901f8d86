// Every sign that a string outside its set is there on purpose. The files beside this one work out the longer ones.
import { differsByRealWord, type Slip } from "../../../shared/near-miss.js";
import { Analysis, type StringUse } from "../../analysis/analysis.js";
import type { PlatformFault } from "../../model/value.js";
import { comparedBeside, followsEveryMember } from "./conditions.js";
import { hasOtherUses, servesOthersToo } from "./lists.js";

/** Signs that are quick to see, and that leave nothing to report. */
export function isMeant({ set, site, value }: StringUse): boolean {
  // `const LOG_LEVEL = "quiet"` is there to be edited.
  if (set.isSetting) return true;
  // `1 == "1"`
  return site.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value));
}

/** Signs that the author knows of more strings than the set has. They leave only near misses. */
export function mayKnowMore(analysis: Analysis, use: StringUse): boolean {
  return (!analysis.isCompiled && use.set.notes.has("extensible")) || servesOthersToo(analysis, use);
}

/** Signs that count only for a string that is like no member. */
export function isAddedOnPurpose(analysis: Analysis, use: StringUse): boolean {
  return followsEveryMember(analysis, use);
}

/** `x === "canceled" || x === "cancelled"` takes both on purpose. */
export function isOtherSpelling(analysis: Analysis, use: StringUse, meant: string, slip: Slip): boolean {
  // A default says little of how its callers spell: `(encoding ?? "utf8") === "utf-8"`.
  if (slip === "style" ? !use.set.declares(meant) : differsByRealWord(use.value, meant)) return true;
  return slip !== "swap" && comparedBeside(analysis, use, meant);
}

/** Signs that the value does occur. They are costly, and so are asked last. */
export function occursAnyway(analysis: Analysis, { site, subject, value }: StringUse): boolean {
  // Nothing stops JavaScript from assigning a string that the type lacks.
  if (analysis.assignedSet(site).has(value)) return true;
  // Another file may have added to a type, which only the checker sees.
  return analysis.checkedSet(subject)?.declares(value) ?? false;
}

/** The signs for a string that the platform does not give. */
export function overrulesPlatform(analysis: Analysis, use: StringUse, fault: PlatformFault): boolean {
  const { list, site, value } = use;
  if (list && hasOtherUses(analysis, use)) return true;
  const isHedged = fault.suggestions.some((meant) => comparedBeside(analysis, use, meant));
  if (isHedged && (fault.isConceivable || list)) return true;
  // `request.method = request.method.toLowerCase()`
  const assigned = analysis.assignedSet(site);
  return !assigned.isClosed || assigned.has(value) || [...assigned.platform].some((strings) => !strings.check(value));
}
