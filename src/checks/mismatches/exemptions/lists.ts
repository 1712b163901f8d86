import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import type { ValueSet } from "../../../infer/values/value-set.js";
import { SCREAMING_CASE } from "../../../summary/name-hints.js";
import { getRawString } from "../../../summary/syntax.js";
import { isNearMiss, type Candidate } from "../candidate.js";

/** A list that validates input, or that other code uses too, may hold strings that this value cannot have. */
export function isSharedList(analysis: Analysis, use: StringUse, candidate: Candidate): boolean {
  // Such a list is still wrong here if none of it can match.
  const mayMatch = (other: string): boolean => [...use.set.platform].some((strings) => !strings.check(other));
  if (candidate.violation) return use.list?.some(mayMatch) === true && hasOtherUses(analysis, use);
  if (use.place || isNearMiss(candidate)) return false;
  return analysis.evaluator.cached(isSharedList, use.subject, () => isWiderOnPurpose(analysis, use));
}

function isWiderOnPurpose(analysis: Analysis, use: StringUse): boolean {
  const { list, set, subject, site } = use;
  if (site.form === "list")
    return hasNoMember(
      site.candidates.map(({ node }) => getRawString(node)),
      set,
    );
  // `FEATURES.includes("billing")` reads a setting.
  const listTerm = subject.term.kind === "compared" ? subject.term.of : undefined;
  if (!list) return listTerm?.kind === "name" && SCREAMING_CASE.test(listTerm.name) && isOnlyWritten(set);
  const listed = new Set(list);
  const outside = list.filter((other) => !set.has(other)).length;
  if ((outside > 2 && outside > list.length / 2) || hasNoMember(list, set)) return true;
  return [...set.strings()].every((value) => listed.has(value)) || hasOtherUses(analysis, use);
}

/**
 * `!["close", "open"].includes(message.type)`, with no member in the list, filters out values that the type does not
 * list.
 */
function hasNoMember(strings: readonly (string | undefined)[], set: ValueSet): boolean {
  return strings.length > 1 && set.enums.size === 0 && strings.every((value) => value !== undefined && !set.has(value));
}

const isOnlyWritten = (set: ValueSet): boolean =>
  set.value.every((atom) => atom.kind === "note" || (atom.kind === "literal" && !atom.declared && !atom.member));

function hasOtherUses(analysis: Analysis, { set, site }: StringUse): boolean {
  const uses = analysis.subjects().of(site).comparisons;
  if (uses.length === 1) return false;
  const sought = analysis.evaluator.cached(
    hasOtherUses,
    uses,
    () => new Set(uses.flatMap(({ candidates }) => candidates.map((other) => analysis.getSet(other).value))),
  );
  return sought.size > 1 || !sought.has(set.value);
}
