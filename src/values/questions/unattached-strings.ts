import { groupBy } from "../../shared/maps.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";

/** The raw strings that are compared with a value of no known set, where that value meets at least `minValues`. */
export function unattachedStrings(analysis: Analysis, minValues: number): StringUse[] {
  const unattached = analysis.strings().filter(({ set, value, site }) => {
    // `text.includes("ab")` looks for a part of a string.
    const isNoList = site.form === "lookup" && !set.value.some(({ kind }) => kind === "string");
    return !set.isKnown && !isNoList && [...value].length >= 2;
  });
  const bySubject = groupBy(unattached, ({ site }) => analysis.subjects().of(site));
  return [...bySubject.values()].filter((group) => new Set(group.map(({ value }) => value)).size >= minValues).flat();
}
