// `color === "bar"`, where the value may hold any string, but belongs to an enum that lacks this one.
import { unique } from "../../../shared/data.js";
import type { Analysis } from "../../analysis/analysis.js";
import { getTies, isWordOfTiedValue } from "../../analysis/ties/index.js";
import type { Tie } from "../../analysis/ties/tie.js";
import { STRING } from "../../model/shape.js";
import { union } from "../../model/value.js";
import type { Site } from "../../summary/sites.js";
import { aboutString, type Suspicion } from "../finding.js";
import { nearestIn } from "./set-strings.js";

export function findTiedStrings(analysis: Analysis): Suspicion[] {
  return analysis.strings().flatMap((use) => {
    const { set, value, site, list } = use;
    if (list || (set.isClosed && set.isKnown) || set.has(value) || !isWordOfTiedValue(analysis, use)) return [];
    const ties = [...getTies(analysis, site)];
    const isOpen = isDeclaredOpen(analysis, site);
    const tie = ties.find((each) => isClosing(each) && (each.kind === "member" || !isOpen));
    if (!tie || ties.some((other) => other.enum.withValue(value).length > 0)) return [];
    const enums = unique(
      ties.filter((other) => other.kind === tie.kind && isClosing(other)).map((other) => other.enum),
    );
    const members = analysis.evaluator.cached(findTiedStrings, analysis.subjects().of(site), () =>
      analysis.setOfValue(union([...enums.map(({ all }) => all), STRING])),
    );
    const about = { ...aboutString({ ...use, set: members }), meant: nearestIn(analysis, members, value) };
    return { ...about, detector: `tie by ${tie.kind}`, evidence: "tie", isOutside: false, tie };
  });
}

/** One string is a special value among others, and numbers are limits or flags as often as not. */
function isClosing({ enum: source }: Tie): boolean {
  return source.members.size > 1 && !source.isNumeric;
}

/** `Tone | string` and `Tone.Warm as string` invite other strings. What JavaScript merely allows does not. */
function isDeclaredOpen(analysis: Analysis, { subject }: Site): boolean {
  const { value, isKnown, notes } = analysis.writtenSet(subject.term);
  const isDeclared =
    analysis.isCompiled || value.some((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared));
  return isKnown && isDeclared && !notes.has("unchecked") && value.some((atom) => STRING.includes(atom));
}
