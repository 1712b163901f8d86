import type { Node, SwitchStatement } from "oxc-parser";
import type { Analysis } from "../analysis.js";
import { literalsOf, type Member } from "../evaluate/enum.js";
import { isOpen, soleLiteral } from "../evaluate/value.js";
import { ask } from "../evaluate/work.js";
import type { Comparison } from "../summary/comparisons.js";
import { endOf, leaves, parentOf, startOf } from "../summary/syntax.js";
import type { ValueSet } from "../value-set.js";
import { unknownStrings } from "./unknown-strings.js";

export interface MissingMembers {
  node: SwitchStatement;
  comparison: Comparison;
  set: ValueSet;
  missing: (Member | string)[];
}

/** The switches without `default` that leave members out. */
export function missingMembers(analysis: Analysis): MissingMembers[] {
  return analysis.sites.comparisons.flatMap((comparison) => {
    const { node } = comparison;
    if (node.type !== "SwitchStatement" || node.cases.some(({ test }) => !test)) return [];
    const set = analysis.setOf(comparison.subject);
    if (!set.isKnown || !set.isClosed || !set.isExact || set.isSwitch || set.platform.size > 0) return [];
    const handled = handledBy(analysis, comparison);
    if (!handled || isGuarded(analysis, comparison)) return [];
    const missing = choicesOf(set).filter((choice) => !handled.has(identityOf(choice)));
    return missing.length > 0 ? [{ node, comparison, set, missing }] : [];
  });
}

/** Members of one value are one case. A computed number is known only by its member. */
function identityOf(choice: Member | string): unknown {
  if (typeof choice === "string") return choice;
  return Number.isNaN(choice.value) ? choice : choice.value;
}

function choicesOf(set: ValueSet): (Member | string)[] {
  const choices = new Map<unknown, Member | string>();
  // What was written to it, and not the whole of each member's enum.
  for (const choice of literalsOf(set.value).flatMap(
    ({ member, value }) => member ?? (typeof value === "string" ? value : []),
  ))
    if (!choices.has(identityOf(choice))) choices.set(identityOf(choice), choice);
  return [...choices.values()];
}

/** `if (isFurry(pet)) switch (pet) …` */
function isGuarded({ evaluator }: Analysis, { subject: { term } }: Comparison): boolean {
  if (term.kind !== "name") return false;
  const { variable } = term;
  const isInside = variable?.guards?.some(({ start, end }) => start <= term.start && term.start < end);
  // A guard on an open value is what gave it this set.
  return variable !== undefined && isInside === true && ask(() => isOpen(evaluator.variable(variable))) === false;
}

/** Nothing if a case cannot be read. */
function handledBy(analysis: Analysis, comparison: Comparison): Set<unknown> | undefined {
  const handled = new Set<unknown>();
  for (const other of analysis.subjects().of(comparison).comparisons) {
    if (other !== comparison && !mayRuleOut(other.node, comparison.node)) continue;
    for (const candidate of other.candidates) {
      const value = analysis.valueOf(candidate.term);
      const literal = soleLiteral(value) ?? soleLiteral(analysis.checkedSet(candidate)?.value ?? []);
      if (literal) handled.add(literal.member ? identityOf(literal.member) : literal.value);
      else if (other === comparison && value.length > 0) return undefined;
      // `if (x !== A && x !== B) return` rules out all but those.
      if (other !== comparison && keepsOnlyItsCandidates(other, comparison.node)) return undefined;
    }
  }
  // A misspelt case has a report of its own.
  for (const fault of unknownStrings(analysis))
    if (fault.comparison === comparison) for (const meant of fault.meant) handled.add(identityOf(meant));
  return handled;
}

const contains = (outer: Node, inner: Node): boolean =>
  startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);

/** The `if` or `switch` that a comparison decides. */
function branchOf(node: Node): Node | undefined {
  let branch: Node | undefined = node;
  while (branch && !branch.type.endsWith("Statement")) branch = parentOf(branch);
  return branch?.type === "IfStatement" || branch?.type === "SwitchStatement" ? branch : undefined;
}

/** Whether a comparison decides if the switch is reached: it stands around it, or before it and can leave. */
function mayRuleOut(earlier: Node, node: Node): boolean {
  const branch = startOf(earlier) < startOf(node) ? branchOf(earlier) : undefined;
  const block = branch && parentOf(branch);
  if (!branch || !block || !contains(block, node)) return false;
  return contains(branch, node) || (branch.type === "IfStatement" && leaves(branch.consequent));
}

function keepsOnlyItsCandidates({ node }: Comparison, inner: Node): boolean {
  const branch = branchOf(node);
  if (branch?.type !== "IfStatement") return true;
  const isNegated =
    (node.type === "BinaryExpression" && node.operator.startsWith("!")) || parentOf(node)?.type === "UnaryExpression";
  return contains(branch.consequent, inner) !== isNegated;
}
