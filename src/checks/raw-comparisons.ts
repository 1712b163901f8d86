import type { Analysis, StringUse } from "../analysis/analysis.js";
import { isOwnVocabulary } from "../analysis/own-vocabulary.js";
import { isWordOfTiedValue } from "../analysis/ties/index.js";
import { isOwnUnion } from "../analysis/union-tables.js";
import { isInstalled } from "../project/resolve/resolver.js";
import { groupBy } from "../shared/maps.js";
import { checkRawMember } from "./raw-members.js";

interface Options {
  isExempt: (use: StringUse) => boolean;
  /** Whether a union of strings that the project declares counts as no set. */
  unions: boolean;
}

/** The project's own words that no member and no closed declaration covers, where a value meets at least `minValues`. */
export function findRawComparisons(analysis: Analysis, minValues: number, { isExempt, unions }: Options): StringUse[] {
  const unattached = analysis
    .strings()
    .filter((use) => isRawComparison(analysis, use, unions) && !isExempt(use) && !checkRawMember(analysis, use));
  const bySubject = groupBy(unattached, ({ site }) => analysis.subjects().of(site));
  return [...bySubject.values()].filter((group) => new Set(group.map(({ value }) => value)).size >= minValues).flat();
}

function isRawComparison(analysis: Analysis, use: StringUse, unions: boolean): boolean {
  const { set, value, site, list } = use;
  if (list || [...value].length < 2) return false;
  if (set.isClosed && set.declares(value)) return unions && isOwnUnion(set);
  // `text.includes("ab")` looks for a part of a string.
  if (site.form === "lookup" && !set.isKnown && !set.value.some(({ kind }) => kind === "string")) return false;
  if (isOwnVocabulary(analysis, use) && !set.isStandard && !isInstalled(set.origin?.path ?? "")) return true;
  return isWordOfTiedValue(analysis, use);
}
