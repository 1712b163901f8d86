import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { contains, getEarlierComparisons, isPassedToGuard } from "../analysis/narrowing.js";
import { addCases } from "../edits/case-edits.js";
import { withBudget } from "../infer/values/budget.js";
import { getLiterals, type Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { isOpen, soleLiteral } from "../infer/values/value.js";
import { groupBy } from "../shared/maps.js";
import type { Site } from "../summary/sites.js";
import { endsWithJump, getParent, getRange, getStart } from "../summary/syntax.js";
import type { CheckOptions, Finding } from "./finding.js";
import { findWrongComparisons } from "./mismatches/index.js";
import { formatList, mentionCode, mentionMember } from "./wording.js";

/** The switches without `default` that leave members out. */
export function checkMissingMembers(analysis: Analysis, { rules, withEdits }: CheckOptions): Finding[] {
  if (!("require-all-members" in rules)) return [];
  return analysis.sites.comparisons.flatMap((site): Finding[] => {
    const { node } = site;
    if (node.type !== "SwitchStatement" || node.cases.some(({ test }) => !test)) return [];
    const set = analysis.getSet(site.subject);
    if (!set.isKnown || !set.isClosed || set.notes.has("inexact") || set.isSetting || set.platform.size > 0) return [];
    const handled = getHandledValues(analysis, site);
    if (!handled || isNarrowed(analysis, site)) return [];
    const missing = getChoices(set).filter((choice) => !handled.has(getIdentity(choice)));
    if (missing.length === 0) return [];
    const data = {
      set: set.name ?? mentionCode(analysis, node.discriminant),
      members: formatList(missing, mentionMember),
    };
    const edits = withEdits && addCases(analysis, node, site.scope, missing);
    const suggestions = edits ? [{ messageId: "addCases", edits }] : [];
    return [
      { rule: "require-all-members", range: getRange(node.discriminant), messageId: "missing", data, suggestions },
    ];
  });
}

/** Members of one value are one case. A computed number is known only by its member. */
function getIdentity(choice: Member | string): unknown {
  if (typeof choice === "string") return choice;
  return Number.isNaN(choice.value) ? choice : choice.value;
}

function getChoices(set: ValueSet): (Member | string)[] {
  const choices = new Map<unknown, Member | string>();
  // What was written to it, and not the whole of each member's enum.
  for (const choice of getLiterals(set.value).flatMap(
    ({ member, value }) => member ?? (typeof value === "string" ? value : []),
  ))
    if (!choices.has(getIdentity(choice))) choices.set(getIdentity(choice), choice);
  return [...choices.values()];
}

/** Whether members may be ruled out in a way that is not followed. */
function isNarrowed(analysis: Analysis, site: Site): boolean {
  const followed = new Set(findGuardingComparisons(analysis, site));
  if (getEarlierComparisons(analysis, site).some((other) => !followed.has(other))) return true;
  const { term } = site.subject;
  const variable = term.kind === "name" ? term.variable : undefined;
  // `let size: Size = wide ? "large" : "medium"`
  const isAssigned = variable?.annotation && variable.writes.some(({ kind }) => kind === "union" || kind === "literal");
  // If the variable is open, its set comes from the guard, so the guard rules no member out.
  const isOpenVariable = variable && withBudget(() => isOpen(analysis.evaluator.variable(variable))) !== false;
  return Boolean(isAssigned) || (!isOpenVariable && isPassedToGuard(analysis, site));
}

/** Nothing if a case cannot be read. */
function getHandledValues(analysis: Analysis, site: Site): Set<unknown> | undefined {
  const handled = new Set<unknown>();
  for (const other of [site, ...findGuardingComparisons(analysis, site)]) {
    for (const candidate of other.candidates) {
      const value = analysis.evaluate(candidate.term);
      const literal = soleLiteral(value) ?? soleLiteral(analysis.getCheckerSet(candidate)?.value ?? []);
      if (literal) handled.add(literal.member ? getIdentity(literal.member) : literal.value);
      else if (other === site && value.length > 0) return undefined;
      // `if (x !== A && x !== B) return` rules out all but those.
      if (other !== site && keepsOnlyItsCandidates(other, site.node)) return undefined;
    }
  }
  // A misspelt case has a report of its own.
  const faults = analysis.evaluator.cached(getHandledValues, analysis, () =>
    groupBy(findWrongComparisons(analysis), ({ use }) => use?.site),
  );
  for (const { meant } of faults.get(site) ?? []) for (const choice of meant) handled.add(getIdentity(choice));
  return handled;
}

/** The `if` or `switch` that a comparison decides. */
function getBranch(node: Node): Node | undefined {
  let branch: Node | undefined = node;
  while (branch && !branch.type.endsWith("Statement")) branch = getParent(branch);
  return branch?.type === "IfStatement" || branch?.type === "SwitchStatement" ? branch : undefined;
}

/** The code that depends on a comparison: its branch, or the whole block if the branch can leave that. */
function getDependentCode({ node }: Site): Node | undefined {
  const branch = getBranch(node);
  return branch?.type === "IfStatement" && endsWithJump(branch.consequent) ? getParent(branch) : branch;
}

/** The earlier comparisons of its subject that decide whether a switch is reached. */
function findGuardingComparisons(analysis: Analysis, site: Site): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const byReach = analysis.evaluator.cached(getDependentCode, comparisons, () =>
    groupBy(comparisons, getDependentCode),
  );
  const deciding: Site[][] = [];
  for (let outer = getParent(site.node); outer; outer = getParent(outer)) deciding.push(byReach.get(outer) ?? []);
  return deciding.flat().filter(({ node }) => getStart(node) < getStart(site.node));
}

function keepsOnlyItsCandidates({ node }: Site, inner: Node): boolean {
  const branch = getBranch(node);
  if (branch?.type !== "IfStatement") return true;
  const isNegated =
    (node.type === "BinaryExpression" && node.operator.startsWith("!")) || getParent(node)?.type === "UnaryExpression";
  return contains(branch.consequent, inner) !== isNegated;
}
