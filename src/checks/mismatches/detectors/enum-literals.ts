// `lane === 7` and `"blue" as Lamp`
import type { Analysis } from "../../../analysis/analysis.js";
import { getEnumLiterals, isConsecutive, namesNumericEnum } from "../../../analysis/enum-literals.js";
import type { PlaceFilter } from "../../../analysis/given-strings.js";
import type { Tie } from "../../../analysis/ties/tie.js";
import { getLiterals } from "../../../infer/values/enum.js";
import { STRING } from "../../../infer/values/shape.js";
import { union } from "../../../infer/values/value.js";
import { describeStringUse, type Candidate } from "../candidate.js";
import { findNearestMembers } from "./set-strings.js";

export function findLiteralNonMembers(analysis: Analysis, isOn: PlaceFilter): Candidate[] {
  const isWorthReading: PlaceFilter = (place) =>
    isOn(place) && (place === "cast" || place === "template" || namesNumericEnum(analysis));
  return getEnumLiterals(analysis, isWorthReading).flatMap(({ use, raw, members, tie }): Candidate[] => {
    const { set, site, place } = use;
    const isAssigned = (): boolean =>
      !place && getLiterals(analysis.getAssignedSet(site).value).some(({ value }) => value === raw);
    if (members.length > 0 || (tie ? !closesNumbers(tie, raw) || place : !set.owners) || isAssigned()) return [];
    const known = tie ? analysis.toSet(union([tie.enum.all, STRING])) : set;
    return [
      {
        ...describeStringUse({ ...use, set: known }),
        detector: place === "cast" ? "cast" : "number",
        evidence: tie ? "tie" : "enum",
        isNumber: typeof raw === "number",
        isOutside: !tie,
        meant: typeof raw === "string" ? findNearestMembers(analysis, set, raw) : [],
        tie,
      },
    ];
  });
}

/** Where other numbers may come, 0 and -1 stand for none. */
const closesNumbers = ({ kind, enum: source }: Tie, raw: string | number): boolean =>
  kind !== "field" && Number(raw) > 0 && source.members.size > 1 && isConsecutive(source);
