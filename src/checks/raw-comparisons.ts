import type { Analysis, StringUse } from "../analysis/analysis.js";
import { isOwnVocabulary } from "../analysis/own-vocabulary.js";
import { SettingsError } from "../analysis/settings/validate.js";
import { getTies, isWordOfTiedValue } from "../analysis/ties/index.js";
import { isOwnUnion } from "../analysis/union-tables.js";
import { getErrorMessage } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { isInstalledPath } from "../shared/paths.js";
import { getRange, getStart } from "../summary/syntax.js";
import type { CheckOptions, Finding } from "./finding.js";
import { getMemberOptions } from "./raw-members.js";
import { mention, mentionCode } from "./wording.js";

const REGEXP = /^\/(.+)\/([imsuv]*)$/s;

/** The project's own words that no other finding, no member and no closed declaration covers. */
export function checkRawComparisons(analysis: Analysis, { rules }: CheckOptions, others: Finding[]): Finding[] {
  const options = rules["no-raw-comparison"];
  if (!options) return [];
  const allowed = options.allow.map(createMatcher);
  const reported = new Set(
    others.flatMap(({ rule, range }) => (rule === "require-all-members" || rule === "no-misused-enum" ? [] : range[0])),
  );
  const isExempt = (use: StringUse): boolean =>
    reported.has(getStart(use.node)) ||
    allowed.some((matches) => matches(use.value)) ||
    getMemberOptions(analysis, use).length > 0;
  const uses = analysis.strings().filter((use) => isRawComparison(analysis, use, options.unions) && !isExempt(use));
  return [...groupBy(uses, ({ site }) => analysis.subjects().of(site)).values()]
    .flatMap((group) => (new Set(group.map(({ value }) => value)).size >= options.minValues ? group : []))
    .map(({ node, value, subject, set, site }) => {
      const [tie] = getTies(analysis, site);
      const lacking = tie?.enum.getMembers(value).length === 0 ? tie.enum.traits.name : undefined;
      const messageId = set.isClosed && set.declares(value) ? "union" : lacking ? "nonMember" : "raw";
      const data = { value: mention(value), subject: mentionCode(analysis, subject.node), enum: lacking };
      return { rule: "no-raw-comparison", range: getRange(node), messageId, data };
    });
}

function createMatcher(entry: string): (value: string) => boolean {
  const [, source, flags] = REGEXP.exec(entry) ?? [];
  if (source === undefined) return (value) => value === entry;
  try {
    const pattern = new RegExp(source, flags);
    return (value) => pattern.test(value);
  } catch (error) {
    throw new SettingsError("allow of no-raw-comparison", getErrorMessage(error));
  }
}

function isRawComparison(analysis: Analysis, use: StringUse, unions: boolean): boolean {
  const { set, value, site, list } = use;
  if (list || [...value].length < 2) return false;
  if (set.isClosed && set.declares(value)) return unions && isOwnUnion(set);
  // `text.includes("ab")` looks for a part of a string.
  if (site.form === "lookup" && !set.isKnown && !set.value.some(({ kind }) => kind === "string")) return false;
  if (isOwnVocabulary(analysis, use) && !set.isStandard && !isInstalledPath(set.origin?.path ?? "")) return true;
  return isWordOfTiedValue(analysis, use);
}
