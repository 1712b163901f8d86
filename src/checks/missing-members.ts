import type { Node, SwitchStatement } from "oxc-parser";
import { groupBy } from "../shared/maps.js";
import type { Analysis } from "../analysis/analysis.js";
import { literalsOf, type Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { isOpen, soleLiteral } from "../infer/values/value.js";
import { wrongComparisons } from "./mismatches/index.js";
import { ask } from "../infer/values/budget.js";
import type { Site } from "../summary/sites.js";
import { endOf, leaves, parentOf, startOf } from "../summary/syntax.js";

export interface MissingMembers {
  node: SwitchStatement;
  site: Site;
  set: ValueSet;
  missing: (Member | string)[];
}

/** The switches without `default` that leave members out. */
export function missingMembers(analysis: Analysis): MissingMembers[] {
  return analysis.sites.comparisons.flatMap((site) => {
    const { node } = site;
    if (node.type !== "SwitchStatement" || node.cases.some(({ test }) => !test)) return [];
    const set = analysis.setOf(site.subject);
    if (!set.isKnown || !set.isClosed || set.notes.has("inexact") || set.isSetting || set.platform.size > 0) return [];
    const handled = handledBy(analysis, site);
    if (!handled || isGuarded(analysis, site)) return [];
    const missing = choicesOf(set).filter((choice) => !handled.has(identityOf(choice)));
    return missing.length > 0 ? [{ node, site, set, missing }] : [];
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
function isGuarded({ evaluator }: Analysis, { subject: { term } }: Site): boolean {
  if (term.kind !== "name") return false;
  const { variable } = term;
  const isInside = variable?.guards?.some(({ start, end }) => start <= term.start && term.start < end);
  // A guard on an open value is what gave it this set.
  return variable !== undefined && isInside === true && ask(() => isOpen(evaluator.variable(variable))) === false;
}

/** Nothing if a case cannot be read. */
function handledBy(analysis: Analysis, site: Site): Set<unknown> | undefined {
  const handled = new Set<unknown>();
  for (const other of [site, ...decidingWhetherReached(analysis, site)]) {
    for (const candidate of other.candidates) {
      const value = analysis.valueOf(candidate.term);
      const literal = soleLiteral(value) ?? soleLiteral(analysis.checkedSet(candidate)?.value ?? []);
      if (literal) handled.add(literal.member ? identityOf(literal.member) : literal.value);
      else if (other === site && value.length > 0) return undefined;
      // `if (x !== A && x !== B) return` rules out all but those.
      if (other !== site && keepsOnlyItsCandidates(other, site.node)) return undefined;
    }
  }
  // A misspelt case has a report of its own.
  const faults = analysis.evaluator.cached(handledBy, analysis, () =>
    groupBy(wrongComparisons(analysis), ({ use }) => use?.site),
  );
  for (const { meant } of faults.get(site) ?? []) for (const choice of meant) handled.add(identityOf(choice));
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
function reachOf({ node }: Site): Node | undefined {
  const branch = branchOf(node);
  return branch?.type === "IfStatement" && leaves(branch.consequent) ? parentOf(branch) : branch;
}

/** The earlier comparisons of its subject that decide whether a switch is reached. */
function decidingWhetherReached(analysis: Analysis, site: Site): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const byReach = analysis.evaluator.cached(reachOf, comparisons, () => groupBy(comparisons, reachOf));
  const deciding: Site[][] = [];
  for (let outer = parentOf(site.node); outer; outer = parentOf(outer)) deciding.push(byReach.get(outer) ?? []);
  return deciding.flat().filter(({ node }) => startOf(node) < startOf(site.node));
}

function keepsOnlyItsCandidates({ node }: Site, inner: Node): boolean {
  const branch = branchOf(node);
  if (branch?.type !== "IfStatement") return true;
  const isNegated =
    (node.type === "BinaryExpression" && node.operator.startsWith("!")) || parentOf(node)?.type === "UnaryExpression";
  return contains(branch.consequent, inner) !== isNegated;
}
