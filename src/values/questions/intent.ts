// Signs that a string outside the set is there on purpose.
import type { Node } from "oxc-parser";
import type { Analysis, ComparedString } from "../analysis.js";
import { SCREAMING_CASE } from "../evaluate/variables.js";
import type { Comparison } from "../summary/comparisons.js";
import { parentOf, rawString, startOf } from "../summary/syntax.js";
import type { ValueSet } from "../value-set.js";

/** A list that validates input, or that other code uses, is right to hold more than this value can be. */
export function servesOthersToo(analysis: Analysis, compared: ComparedString): boolean {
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
  const isLikeThis = (use: Comparison): boolean =>
    use.candidates.every((other) => analysis.setOf(other).value === set.value);
  return !uses.every((use) => use === comparison || isLikeThis(use));
}

/** Whether the same condition, or list, also tests for another value. */
export function comparedBeside(analysis: Analysis, { comparison, list }: ComparedString, value: string): boolean {
  if (list) return list.includes(value);
  const condition = conditionAround(comparison.node);
  return analysis
    .subjects()
    .of(comparison)
    .comparisons.filter(({ node }) => conditionAround(node) === condition)
    .some(({ candidates }) =>
      candidates.some(({ term }) =>
        analysis.valueOf(term).some((atom) => atom.kind === "literal" && atom.value === value),
      ),
    );
}

/**
 * `if (mode === "a") … else if (mode === "b") … else if (mode === "legacy")`. With every string of the type ruled out,
 * the compiler lets any through, and the author knows of one more.
 */
export function followsEveryMember(analysis: Analysis, { comparison, set }: ComparedString): boolean {
  if (!analysis.isCompiled || comparison.form !== "equality" || set.enums.size > 0) return false;
  const chain = chainAround(comparison.node);
  const earlier = analysis
    .subjects()
    .of(comparison)
    .comparisons.filter(
      ({ node }) =>
        startOf(node) < startOf(comparison.node) && startOf(node) >= startOf(chain) && chainAround(node) === chain,
    );
  const tested = new Set(earlier.flatMap(({ candidates }) => candidates.map(({ node }) => rawString(node))));
  return tested.size > 0 && [...set.strings()].every((value) => tested.has(value) && set.listsRaw(value));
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
