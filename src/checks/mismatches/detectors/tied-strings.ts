// `color === "bar"`, where the value may hold any string, but belongs to an enum that lacks this one.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getTestedStrings } from "../../../analysis/own-vocabulary.js";
import { getTies, isWordOfTiedValue } from "../../../analysis/ties/index.js";
import { fitsTestedStrings } from "../../../analysis/ties/names.js";
import type { Tie } from "../../../analysis/ties/tie.js";
import { STRING } from "../../../infer/values/shape.js";
import { union } from "../../../infer/values/value.js";
import { unique } from "../../../shared/data.js";
import { findNearest } from "../../../shared/nearest.js";
import type { Site } from "../../../summary/sites.js";
import { describeStringUse, type Candidate } from "../candidate.js";
import { findNearestMembers } from "./set-strings.js";

export function findTiedStrings(analysis: Analysis): Candidate[] {
  return analysis.strings().flatMap((use) => {
    const { set, value, site, list } = use;
    if (list || (set.isClosed && set.isKnown && !set.isPlatform) || set.has(value) || !isWordOfTiedValue(analysis, use))
      return [];
    const ties = [...getTies(analysis, site)];
    const isOpen = isDeclaredOpen(analysis, site);
    const tie = ties.find((each) => isClosing(each) && (each.kind === "member" || !isOpen));
    if (!tie || ties.some((other) => other.enum.getMembers(value).length > 0)) return [];
    // A common prefix may cover only a few of a value's strings: `SKEW_X` beside "rotate" and "scale".
    if (isInOtherStyle(analysis, use, tie) || (tie.constants && !fitsTestedStrings(analysis, site, tie.enum)))
      return [];
    const enums = unique(
      ties.filter((other) => other.kind === tie.kind && isClosing(other)).map((other) => other.enum),
    );
    const members = analysis.evaluator.cached(findTiedStrings, analysis.subjects().of(site), () =>
      analysis.toSet(union([...enums.map(({ all }) => all), STRING])),
    );
    const about = {
      ...describeStringUse({ ...use, set: members }),
      meant: findNearestMembers(analysis, members, value),
    };
    return { ...about, detector: `tie by ${tie.kind}`, evidence: "tie", isOutside: false, tie };
  });
}

/**
 * Numbers are often limits or flags. An enum of one member may be a special value among others, so it counts only where
 * the file compares with it.
 */
function isClosing({ enum: source, kind }: Tie): boolean {
  return !source.isNumeric && (source.members.size > 1 || kind === "member");
}

/** Where only names tie it and no string is a member's, it is another thing: REST's "done" beside GraphQL's "DONE". */
function isInOtherStyle(analysis: Analysis, { site, value }: StringUse, { kind, enum: source }: Tie): boolean {
  if (kind !== "name" && kind !== "field") return false;
  if (getTestedStrings(analysis, site).some((text) => source.getMembers(text).length > 0)) return false;
  return findNearest(value, analysis.toSet(source.all).strings(), 0).length > 0;
}

/** `Tone | string` and `Tone.Warm as string` invite other strings. What JavaScript merely allows does not. */
function isDeclaredOpen(analysis: Analysis, { subject }: Site): boolean {
  const { value, isKnown, notes } = analysis.getSyntaxSet(subject.term);
  const isDeclared =
    analysis.isCompiled || value.some((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared));
  return isKnown && isDeclared && !notes.has("unchecked") && value.some((atom) => STRING.includes(atom));
}
