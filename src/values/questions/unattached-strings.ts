import { groupBy } from "../../shared/maps.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { isOnlyTested, isOwnVocabulary } from "../analysis/own-vocabulary.js";
import { isOwnUnion } from "../analysis/union-tables.js";
import { rawMemberAt } from "./raw-members.js";

interface Options {
  isAllowed?: (value: string) => boolean;
  /** Whether a union of strings that the project declares counts as no set. */
  unions?: boolean;
}

/**
 * The project's own strings that have no member, and are compared with a value of no known set that meets at least
 * `minValues` of them.
 */
export function unattachedStrings(
  analysis: Analysis,
  minValues: number,
  { isAllowed, unions = false }: Options = {},
): StringUse[] {
  const unattached = analysis.strings().filter((use) => {
    const { set, value, site, list } = use;
    // `text.includes("ab")` looks for a part of a string.
    const isNoList = site.form === "lookup" && !set.value.some(({ kind }) => kind === "string");
    const isRaw = set.isKnown ? unions && !list && isOwnUnion(set) && set.has(value) : !isNoList;
    if (!isRaw || [...value].length < 2 || isAllowed?.(value)) return false;
    const isOwn = set.isKnown || (isOwnVocabulary(analysis, use) && !isOnlyTested(analysis, use));
    return isOwn && !rawMemberAt(analysis, use);
  });
  const bySubject = groupBy(unattached, ({ site }) => analysis.subjects().of(site));
  return [...bySubject.values()].filter((group) => new Set(group.map(({ value }) => value)).size >= minValues).flat();
}
