import type { Node, SwitchStatement } from "oxc-parser";
import type { Analysis } from "../analysis.js";
import { literalsOf, type Member } from "../evaluate/enum.js";
import { isOpen, soleLiteral } from "../evaluate/value.js";
import { ask } from "../evaluate/work.js";
import { groupBy } from "../../shared/maps.js";
import type { Comparison } from "../summary/sites.js";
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
    if (!set.isKnown || !set.isClosed || set.notes.has("inexact") || set.isSwitch || set.platform.size > 0) return [];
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
  for (const other of [comparison, ...decidingWhetherReached(analysis, comparison)]) {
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
  const faults = analysis.evaluator.cached(handledBy, analysis, () =>
    groupBy(unknownStrings(analysis), (fault) => fault.comparison),
  );
  for (const { meant } of faults.get(comparison) ?? []) for (const choice of meant) handled.add(identityOf(choice));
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

/** The code that depends on a comparison: its branch, or the whole block if the branch can leave that. */
function reachOf({ node }: Comparison): Node | undefined {
  const branch = branchOf(node);
  return branch?.type === "IfStatement" && leaves(branch.consequent) ? parentOf(branch) : branch;
}

/** The earlier comparisons of its subject that decide whether a switch is reached. */
function decidingWhetherReached(analysis: Analysis, comparison: Comparison): Comparison[] {
  const { comparisons } = analysis.subjects().of(comparison);
  const byReach = analysis.evaluator.cached(reachOf, comparisons, () => groupBy(comparisons, reachOf));
  const deciding: Comparison[][] = [];
  for (let outer = parentOf(comparison.node); outer; outer = parentOf(outer)) deciding.push(byReach.get(outer) ?? []);
  return deciding.flat().filter(({ node }) => startOf(node) < startOf(comparison.node));
}

function keepsOnlyItsCandidates({ node }: Comparison, inner: Node): boolean {
  const branch = branchOf(node);
  if (branch?.type !== "IfStatement") return true;
  const isNegated =
    (node.type === "BinaryExpression" && node.operator.startsWith("!")) || parentOf(node)?.type === "UnaryExpression";
  return contains(branch.consequent, inner) !== isNegated;
}
