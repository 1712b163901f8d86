import type { Analysis, ComparedString } from "../analysis.js";
import { entryOf } from "../maps.js";
import type { Subject } from "../subjects.js";

/** The raw strings that are compared with a value of no known set, where that value meets at least `minValues`. */
export function unattachedStrings(analysis: Analysis, minValues: number): ComparedString[] {
  const bySubject = new Map<Subject, ComparedString[]>();
  for (const compared of analysis.strings()) {
    const { set, value, comparison } = compared;
    // `text.includes("ab")` looks for a part of a string.
    const isNoList = comparison.form === "lookup" && !set.value.some(({ kind }) => kind === "string");
    if (set.isKnown || isNoList || [...value].length < 2) continue;
    entryOf(bySubject, analysis.subjects().of(comparison), () => []).push(compared);
  }
  return [...bySubject.values()].filter((group) => new Set(group.map(({ value }) => value)).size >= minValues).flat();
}
