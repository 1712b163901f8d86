import type { ConditionalExpression, IfStatement, LogicalExpression, Node } from "oxc-parser";
import type { Reader } from "./reader.js";
import type { Guard } from "./scope.js";
import { endsWithJump, getEnd, getMethodName, getStart, isIdentifier } from "./syntax.js";
import type { CallTerm } from "./terms.js";

type Range = readonly [start: number, end: number];

/** The name only picks what is worth a look. The function's declaration decides. */
const GUARD_NAME = /^(?:assert|ensure|is|has|includes$|indexOf$)/;
const ASSERTION = /^(?:assert|invariant|ok)$/;

/** Keeps a call such as `isMember(Color, x)` until it is seen what depends on its result. */
export function recordPossibleGuard(reader: Reader, node: Node, call: CallTerm, calleeName: string): void {
  if (call.args.at(-1)?.kind !== "name" || !GUARD_NAME.test(calleeName)) return;
  reader.possibleGuards.set(node, call);
  reader.lastGuardAt = Math.max(reader.lastGuardAt, getStart(node));
}

/** Spares most nodes a closer look. */
const mayHoldGuard = ({ lastGuardAt }: Reader, node: Node): boolean =>
  lastGuardAt >= 0 && getStart(node) <= lastGuardAt;

/** What one statement makes sure of for the rest of its block, which ends with `last`. */
export function recordStatementGuards(reader: Reader, node: Node, last: Node): void {
  if (!mayHoldGuard(reader, node)) return;
  const rest: Range = [getEnd(node), getEnd(last)];
  if (node.type === "IfStatement" && endsWithJump(node.consequent))
    recordConditionGuards(reader, node.test, false, rest);
  if (node.type !== "ExpressionStatement") return;
  add(reader, node.expression, rest, "return");
  const condition = getAssertedCondition(node.expression);
  if (condition) recordConditionGuards(reader, condition, true, rest);
}

/** `assert(condition)` */
function getAssertedCondition(node: Node): Node | undefined {
  if (node.type !== "CallExpression") return undefined;
  const name = node.callee.type === "Identifier" ? node.callee.name : getMethodName(node.callee, "assert");
  return ASSERTION.test(name ?? "") ? node.arguments[0] : undefined;
}

const FOUND = new Map(
  Object.entries({ "!==-1": true, "!=-1": true, ">-1": true, ">=0": true, "===-1": false, "==-1": false, "<0": false }),
);

/** For `list.indexOf(x) >= 0` and its kin: the outcome which says that `x` was found. */
export function getFoundOutcome(node: Node): boolean | undefined {
  if (node.type !== "BinaryExpression" || !isIndexOf(node.left)) return undefined;
  const isNegative = node.right.type === "UnaryExpression" && node.right.operator === "-";
  const number = node.right.type === "UnaryExpression" ? node.right.argument : node.right;
  return number.type === "Literal"
    ? FOUND.get(`${node.operator}${isNegative ? "-" : ""}${String(number.value)}`)
    : undefined;
}

const isIndexOf = (node: Node): boolean =>
  node.type === "CallExpression" &&
  node.callee.type === "MemberExpression" &&
  isIdentifier(node.callee.property, "indexOf");

export function recordBranchGuards(reader: Reader, node: IfStatement | ConditionalExpression): void {
  if (!mayHoldGuard(reader, node)) return;
  const { test, consequent, alternate } = node;
  recordConditionGuards(reader, test, true, [getStart(consequent), getEnd(consequent)]);
  if (alternate) recordConditionGuards(reader, test, false, [getStart(alternate), getEnd(alternate)]);
}

export function recordShortCircuitGuard(reader: Reader, node: LogicalExpression): void {
  if (mayHoldGuard(reader, node) && node.operator !== "??")
    recordConditionGuards(reader, node.left, node.operator === "&&", [getStart(node.right), getEnd(node)]);
}

/** A function declaration can be called before the guard that stands above it has run. */
export function excludeHoistedFromGuards({ guards }: Reader, node: Node): void {
  const start = getStart(node);
  for (const { target, guard } of guards.filter(({ guard }) => guard.start <= start && start < guard.end)) {
    guards.push({ target, guard: { ...guard, start: getEnd(node) } });
    guard.end = start;
  }
}

/** The code in `range` runs only when the condition came out as `outcome`. */
function recordConditionGuards(reader: Reader, node: Node, outcome: boolean, range: Range): void {
  if (node.type === "UnaryExpression" && node.operator === "!") {
    recordConditionGuards(reader, node.argument, !outcome, range);
  } else if (node.type === "LogicalExpression" && node.operator === (outcome ? "&&" : "||")) {
    recordConditionGuards(reader, node.left, outcome, range);
    recordConditionGuards(reader, node.right, outcome, range);
  } else if (node.type === "BinaryExpression") {
    if (getFoundOutcome(node) === outcome) add(reader, node.left, range, "true");
  } else if (outcome && !isIndexOf(node)) {
    add(reader, node, range, "true");
  }
}

function add(reader: Reader, node: Node, [start, end]: Range, needs: Guard["needs"]): void {
  const call = reader.possibleGuards.get(node);
  const target = call?.args.at(-1);
  if (call && target?.kind === "name") reader.guards.push({ target, guard: { call, start, end, needs } });
}
