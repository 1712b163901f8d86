// What the code before a place may have ruled out. TypeScript narrows in more ways than we follow.
import type { Node } from "oxc-parser";
import { groupBy } from "../shared/maps.js";
import { getDottedName } from "../summary/nodes.js";
import type { Site } from "../summary/sites.js";
import { getEnd, getParent, getStart } from "../summary/syntax.js";
import type { Analysis } from "./analysis.js";

const PREDICATE_NAME = /^(?:assert|ensure|invariant|is|has|can|check|validate|require)(?![a-z])/;

export const contains = (outer: Node, inner: Node): boolean =>
  getStart(outer) <= getStart(inner) && getEnd(inner) <= getEnd(outer);

/** The outermost function around a node, or else its file. */
export function getOutermostFunction(node: Node): Node {
  let [found, top]: [Node | undefined, Node] = [undefined, node];
  for (let outer = getParent(node); outer; outer = getParent(outer)) {
    if ("params" in outer && "body" in outer) found = outer;
    top = outer;
  }
  return found ?? top;
}

/** The comparisons of a site's subject that stand before it in its function, and may keep some values from reaching it. */
export function getEarlierComparisons(analysis: Analysis, site: Site): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const byFunction = analysis.evaluator.cached(getEarlierComparisons, comparisons, () =>
    groupBy(comparisons, ({ node }) => getOutermostFunction(node)),
  );
  return (byFunction.get(getOutermostFunction(site.node)) ?? []).filter(
    (other) => getStart(other.node) < getStart(site.node) && mayDecide(other.node, site.node),
  );
}

function mayDecide(comparison: Node, later: Node): boolean {
  let branch = comparison;
  for (let outer; (outer = getParent(branch)) && branch.type !== "SwitchStatement" && isPartOfCondition(branch, outer);)
    branch = outer;
  if (contains(branch, later)) return true;
  if (branch.type === "IfStatement") return mayLeave(branch.consequent) || mayLeave(branch.alternate);
  if (branch.type === "SwitchStatement")
    return branch.cases.some(({ consequent }) =>
      mayLeave(consequent.findLast(({ type }) => type !== "BreakStatement")),
    );
  // An argument of `assert`, or a condition that a constant keeps.
  return branch.type !== "ConditionalExpression";
}

function isPartOfCondition(node: Node, parent: Node): boolean {
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression") return parent.test === node;
  return parent.type === "LogicalExpression" || parent.type === "UnaryExpression";
}

/** Any call but one of the console's may be `process.exit`, or return `never`. */
function mayLeave(statement: Node | null | undefined): boolean {
  if (!statement) return false;
  if (statement.type === "BlockStatement") return mayLeave(statement.body.at(-1));
  if (statement.type !== "ExpressionStatement") return statement.type !== "VariableDeclaration";
  const { expression } = statement;
  return expression.type === "CallExpression" && !getDottedName(expression.callee).startsWith("console.");
}

/** Whether a type guard or an assertion is given the subject, or its object, before a site. */
export function isPassedToGuard(analysis: Analysis, site: Site): boolean {
  const subjects = analysis.subjects();
  const guards = analysis.evaluator.cached(isPassedToGuard, analysis, () =>
    groupBy(
      analysis.sites.calls.flatMap(({ name, call, node }) => {
        const isGuard = PREDICATE_NAME.test(name) || isPartOfCondition(node, getParent(node) ?? node);
        const given = call.callee.kind === "member" ? [call.callee.object, ...call.args] : call.args;
        return isGuard ? given.map((term) => ({ node, key: subjects.getKey(term) })) : [];
      }),
      ({ key }) => key,
    ),
  );
  const { term } = site.subject;
  const body = getOutermostFunction(site.node);
  return [term, ...(term.kind === "member" ? [term.object] : [])]
    .flatMap((part) => subjects.getKey(part) ?? [])
    .some((key) => guards.get(key)?.some(({ node }) => getStart(node) < getStart(site.node) && contains(body, node)));
}
