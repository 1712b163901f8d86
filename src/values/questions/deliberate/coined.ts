import type { Analysis, StringUse } from "../../analysis/analysis.js";
import type { PlatformFault } from "../../model/platform-set.js";
import { rawString } from "../../summary/syntax.js";

/** All the strings that the file compares with the subject of this one. */
export function companyOf(analysis: Analysis, { site, list }: StringUse): string[] {
  const { comparisons } = analysis.subjects().of(site);
  return analysis.evaluator.cached(companyOf, list ?? comparisons, () => {
    const compared = comparisons.flatMap(({ candidates }) => candidates.flatMap(({ node }) => rawString(node) ?? []));
    return [...new Set(list ?? compared)];
  });
}

/**
 * Signs that a name which no standard has is the project's own, a library's, or kept for old hosts.
 * `isProven` says that the value can come from nowhere but the platform.
 */
export function isCoined(analysis: Analysis, use: StringUse, fault: PlatformFault, isProven: boolean): boolean {
  const { text } = analysis.file;
  if (fault.onlyWith?.test(text) === false) return true;
  if (!fault.isCoinable) return false;
  if (companyOf(analysis, use).some((other) => fault.suggestions.includes(other))) return true;
  if (isProven) return false;
  // `class TimeOutError` gives its name to its errors.
  if (/^[A-Z]\w+$/.test(use.value) && new RegExp(`(?<!["'\`\\w])${use.value}(?!["'\`\\w])`).test(text)) return true;
  const index = analysis.index();
  if (!index) return true;
  if (fault.isEvent) return index.places(use.value).some(({ role }) => role === "written" || role === "dispatched");
  if (use.place) return index.tests(use.value);
  // The list itself is one place that writes it.
  return use.list ? index.places(use.value).length > 1 : index.writes(use.value);
}
