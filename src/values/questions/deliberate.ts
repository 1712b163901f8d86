// Signs that a string outside the set is there on purpose.
import type { Node } from "oxc-parser";
import { groupBy } from "../../shared/maps.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import type { ValueSet } from "../model/value-set.js";
import { SCREAMING_CASE } from "../summary/name-hints.js";
import type { Site } from "../summary/sites.js";
import { parentOf, rawString, startOf } from "../summary/syntax.js";

/** A list that validates input, or that other code uses, is right to hold more than this value can be. */
export function servesOthersToo(analysis: Analysis, use: StringUse): boolean {
  return analysis.evaluator.cached(servesOthersToo, use.subject, () => isWiderOnPurpose(analysis, use));
}

function isWiderOnPurpose(analysis: Analysis, use: StringUse): boolean {
  const { list, set, subject, site } = use;
  if (site.form === "list") return guardsAgainstInput(use);
  // `FEATURES.includes("billing")` asks how a switch is set.
  const holder = subject.term.kind === "compared" ? subject.term.of : undefined;
  if (!list) return holder?.kind === "name" && SCREAMING_CASE.test(holder.name) && isOnlyWritten(set);
  const listed = new Set(list);
  const outside = list.filter((other) => !set.has(other)).length;
  if (outside > 2 && outside > list.length / 2) return true;
  return [...set.strings()].every((value) => listed.has(value)) || hasOtherUses(analysis, use);
}

/** `!["close", "open"].includes(message.type)`, with no member in the list, keeps out what the type does not admit. */
function guardsAgainstInput({ site: { candidates }, set }: StringUse): boolean {
  const strings = candidates.map(({ node }) => rawString(node));
  return strings.length > 1 && set.enums.size === 0 && strings.every((value) => value !== undefined && !set.has(value));
}

const isOnlyWritten = (set: ValueSet): boolean =>
  set.value.every((atom) => atom.kind === "note" || (atom.kind === "literal" && !atom.declared && !atom.member));

export function hasOtherUses(analysis: Analysis, { set, site }: StringUse): boolean {
  const uses = analysis.subjects().of(site).comparisons;
  if (uses.length === 1) return false;
  const sought = analysis.evaluator.cached(
    hasOtherUses,
    uses,
    () => new Set(uses.flatMap(({ candidates }) => candidates.map((other) => analysis.setOf(other).value))),
  );
  return sought.size > 1 || !sought.has(set.value);
}

/** Whether the same condition, or list, also tests for another value. */
export function comparedBeside(analysis: Analysis, { site, list }: StringUse, value: string): boolean {
  if (list) return list.includes(value);
  const beside = sharingPlace(analysis, site, conditionAround);
  const tested = analysis.evaluator.cached(comparedBeside, beside, () => {
    const atoms = beside.flatMap(({ candidates }) => candidates.flatMap(({ term }) => analysis.valueOf(term)));
    return new Set(atoms.map((atom) => (atom.kind === "literal" ? atom.value : undefined)));
  });
  return tested.has(value);
}

/**
 * `if (mode === "a") … else if (mode === "b") … else if (mode === "legacy")`. With every string of the type ruled out,
 * the compiler lets any through, and the author knows of one more.
 */
export function followsEveryMember(analysis: Analysis, { site, set }: StringUse): boolean {
  if (!analysis.isCompiled || site.form !== "equality" || set.enums.size > 0) return false;
  const chain = sharingPlace(analysis, site, chainAround);
  const earlier = chain.filter(({ node }) => startOf(node) < startOf(site.node));
  const tested = new Set(earlier.flatMap(({ candidates }) => candidates.map(({ node }) => rawString(node))));
  for (const value of set.strings()) if (!tested.has(value) || !set.listsRaw(value)) return false;
  return tested.size > 0;
}

/** The comparisons of the same subject in the same condition or chain, this one included. */
function sharingPlace(analysis: Analysis, site: Site, placeOf: (node: Node) => Node): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const places = analysis.evaluator.cached(placeOf, comparisons, () =>
    groupBy(comparisons, ({ node }) => placeOf(node)),
  );
  return places.get(placeOf(site.node)) ?? [];
}

/** The first `if` of a chain of `else if`, or else the condition. */
function chainAround(node: Node): Node {
  let chain = conditionAround(node);
  for (
    let parent = parentOf(chain);
    parent?.type === "IfStatement" && parent.consequent !== chain;
    parent = parentOf(parent)
  )
    chain = parent;
  return chain;
}

function conditionAround(node: Node): Node {
  let condition = node;
  for (let parent = parentOf(node); parent?.type === "LogicalExpression"; parent = parentOf(parent)) condition = parent;
  return condition;
}
