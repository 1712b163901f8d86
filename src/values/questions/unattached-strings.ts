import type { Analysis, ComparedString } from "../analysis.js";
import { groupBy } from "../../shared/maps.js";

/** The raw strings that are compared with a value of no known set, where that value meets at least `minValues`. */
export function unattachedStrings(analysis: Analysis, minValues: number): ComparedString[] {
  const unattached = analysis.strings().filter(({ set, value, comparison }) => {
    // `text.includes("ab")` looks for a part of a string.
    const isNoList = comparison.form === "lookup" && !set.value.some(({ kind }) => kind === "string");
    return !set.isKnown && !isNoList && [...value].length >= 2;
  });
  const bySubject = groupBy(unattached, ({ comparison }) => analysis.subjects().of(comparison));
  return [...bySubject.values()].filter((group) => new Set(group.map(({ value }) => value)).size >= minValues).flat();
}
