// Every sign that a string outside its set is there on purpose. The files beside this one work out the longer ones.
import { differsByRealWord, spoilsRealWord, type Slip } from "../../../shared/near-miss.js";
import { Analysis, type StringUse } from "../../analysis/analysis.js";
import type { Member } from "../../model/enum.js";
import type { PlatformFault } from "../../model/platform-set.js";
import { holdsPlaceholder, isCorrected, isExpectedToThrow, isWidened, silencesCompiler } from "./author.js";
import { comparedBeside, followsEveryMember } from "./conditions.js";
import { hasOtherUses, servesOthersToo } from "./lists.js";
import { isConfirmedByProject } from "./project.js";
import { isFedByTest } from "./test-input.js";

/** Signs that are quick to see, and that leave nothing to report. */
export function isMeant({ set, site, value }: StringUse): boolean {
  // `const LOG_LEVEL = "quiet"` is there to be edited.
  if (set.isSetting) return true;
  // `1 == "1"`
  return site.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value));
}

/** Signs that the author knows of more strings than the set has. They leave only near misses. */
export function mayKnowMore(analysis: Analysis, use: StringUse): boolean {
  if (!analysis.isCompiled && use.set.notes.has("extensible")) return true;
  if (isWidened(use) || silencesCompiler(analysis, use) || holdsPlaceholder(use)) return true;
  return !use.place && servesOthersToo(analysis, use);
}

/** Signs that count only for a string that is like no member. */
export function isAddedOnPurpose(analysis: Analysis, use: StringUse): boolean {
  return followsEveryMember(analysis, use);
}

/** `x === "canceled" || x === "cancelled"` takes both on purpose. */
export function isOtherSpelling(analysis: Analysis, use: StringUse, meant: string, slip: Slip): boolean {
  const isSample = !use.set.declares(meant);
  // A default says little of how its callers spell: `(encoding ?? "utf8") === "utf-8"`, "xxlarge" beside "xlarge".
  if (isSample && (slip === "style" || (slip !== "swap" && !spoilsRealWord(use.value, meant)))) return true;
  if (slip !== "style" && differsByRealWord(use.value, meant)) return true;
  return slip !== "swap" && comparedBeside(analysis, use, meant);
}

/** Signs that the value does occur. They are costly, and so are asked last. */
export function occursAnyway(analysis: Analysis, use: StringUse, meant: (Member | string)[]): boolean {
  const { site, subject, value, place } = use;
  if (place)
    return (
      isExpectedToThrow(analysis, use) ||
      isFedByTest(analysis, use) ||
      silencesCompiler(analysis, use) ||
      isConfirmedByProject(analysis, use, meant.length > 0)
    );
  // Nothing stops JavaScript from assigning a string that the type lacks.
  if (analysis.assignedSet(site).has(value) || isCorrected(analysis, use, meant)) return true;
  // Another file may have added to a type, which only the checker sees.
  return (
    analysis.checkedSet(subject)?.declares(value) === true || isConfirmedByProject(analysis, use, meant.length > 0)
  );
}

/** The signs for a string that the platform does not give. */
export function overrulesPlatform(analysis: Analysis, use: StringUse, fault: PlatformFault): boolean {
  const { list, site, value } = use;
  if (fault.suggestions.length === 0 && (isWidened(use) || silencesCompiler(analysis, use))) return true;
  // A list that serves others too is still wrong here if none of it can match.
  const mayMatch = (other: string): boolean => [...use.set.platform].some((strings) => !strings.check(other));
  if (list?.some(mayMatch) && hasOtherUses(analysis, use)) return true;
  if (fault.isEvent && analysis.index()?.dispatches(value) !== false) return true;
  if (use.place) return isExpectedToThrow(analysis, use);
  const isHedged = fault.suggestions.some((meant) => comparedBeside(analysis, use, meant));
  if (isHedged && (fault.isConceivable || list)) return true;
  // `request.method = request.method.toLowerCase()`
  const assigned = analysis.assignedSet(site);
  return !assigned.isClosed || assigned.has(value) || [...assigned.platform].some((strings) => !strings.check(value));
}
