// Signs that a string outside the set is there on purpose.
import type { Node } from "oxc-parser";
import type { Analysis, ComparedString } from "../analysis.js";
import { SCREAMING_CASE } from "../summary/spelling.js";
import { groupBy } from "../../shared/maps.js";
import type { Comparison } from "../summary/sites.js";
import { parentOf, rawString, startOf } from "../summary/syntax.js";
import type { ValueSet } from "../value-set.js";

/** A list that validates input, or that other code uses, is right to hold more than this value can be. */
export function servesOthersToo(analysis: Analysis, compared: ComparedString): boolean {
  return analysis.evaluator.cached(servesOthersToo, compared.subject, () => isWiderOnPurpose(analysis, compared));
}

function isWiderOnPurpose(analysis: Analysis, compared: ComparedString): boolean {
  const { list, set, subject, comparison } = compared;
  if (comparison.form === "list") return guardsAgainstInput(compared);
  // `FEATURES.includes("billing")` asks how a switch is set.
  const holder = subject.term.kind === "compared" ? subject.term.of : undefined;
  if (!list) return holder?.kind === "name" && SCREAMING_CASE.test(holder.name) && isOnlyWritten(set);
  const listed = new Set(list);
  const outside = list.filter((other) => !set.has(other)).length;
  if (outside > 2 && outside > list.length / 2) return true;
  return [...set.strings()].every((value) => listed.has(value)) || hasOtherUses(analysis, compared);
}

/** `!["close", "open"].includes(message.type)`, with no member in the list, keeps out what the type does not admit. */
function guardsAgainstInput({ comparison: { candidates }, set }: ComparedString): boolean {
  const strings = candidates.map(({ node }) => rawString(node));
  return strings.length > 1 && set.enums.size === 0 && strings.every((value) => value !== undefined && !set.has(value));
}

const isOnlyWritten = (set: ValueSet): boolean =>
  set.value.every((atom) => atom.kind === "note" || (atom.kind === "literal" && !atom.declared && !atom.member));

export function hasOtherUses(analysis: Analysis, { set, comparison }: ComparedString): boolean {
  const uses = analysis.subjects().of(comparison).comparisons;
  if (uses.length === 1) return false;
  const sought = analysis.evaluator.cached(
    hasOtherUses,
    uses,
    () => new Set(uses.flatMap(({ candidates }) => candidates.map((other) => analysis.setOf(other).value))),
  );
  return sought.size > 1 || !sought.has(set.value);
}

/** Whether the same condition, or list, also tests for another value. */
export function comparedBeside(analysis: Analysis, { comparison, list }: ComparedString, value: string): boolean {
  if (list) return list.includes(value);
  const beside = sharingPlace(analysis, comparison, conditionAround);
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
export function followsEveryMember(analysis: Analysis, { comparison, set }: ComparedString): boolean {
  if (!analysis.isCompiled || comparison.form !== "equality" || set.enums.size > 0) return false;
  const chain = sharingPlace(analysis, comparison, chainAround);
  const earlier = chain.filter(({ node }) => startOf(node) < startOf(comparison.node));
  const tested = new Set(earlier.flatMap(({ candidates }) => candidates.map(({ node }) => rawString(node))));
  for (const value of set.strings()) if (!tested.has(value) || !set.listsRaw(value)) return false;
  return tested.size > 0;
}

/** The comparisons of the same subject in the same condition or chain, this one included. */
function sharingPlace(analysis: Analysis, comparison: Comparison, placeOf: (node: Node) => Node): Comparison[] {
  const { comparisons } = analysis.subjects().of(comparison);
  const places = analysis.evaluator.cached(placeOf, comparisons, () =>
    groupBy(comparisons, ({ node }) => placeOf(node)),
  );
  return places.get(placeOf(comparison.node)) ?? [];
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
