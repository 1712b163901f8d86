import type { ConditionalExpression, IfStatement, LogicalExpression, Node } from "oxc-parser";
import type { Reader } from "./reader.js";
import type { Guard } from "./scope.js";
import { endOf, leaves, startOf } from "./syntax.js";
import type { CallTerm } from "./terms.js";

type Range = readonly [start: number, end: number];

/** Spelling only picks what is worth a look. The function's declaration decides. */
const GUARD_NAME = /^(?:assert|ensure|is|has)/;

/** Keeps a call such as `isMember(Color, x)` until it is seen what depends on its result. */
export function noteCallOnName(reader: Reader, node: Node, call: CallTerm, calleeName: string): void {
  if (call.args.at(-1)?.kind !== "name" || !GUARD_NAME.test(calleeName)) return;
  reader.possibleGuards.set(node, call);
  reader.lastGuardAt = Math.max(reader.lastGuardAt, startOf(node));
}

/** Spares most nodes a closer look. */
const mayHoldGuard = ({ lastGuardAt }: Reader, node: Node): boolean => lastGuardAt >= 0 && startOf(node) <= lastGuardAt;

/** What one statement makes sure of for the rest of its block, which ends with `last`. */
export function noteStatement(reader: Reader, node: Node, last: Node): void {
  if (!mayHoldGuard(reader, node)) return;
  const rest: Range = [endOf(node), endOf(last)];
  if (node.type === "ExpressionStatement") add(reader, node.expression, rest, "return");
  else if (node.type === "IfStatement" && leaves(node.consequent)) noteCondition(reader, node.test, false, rest);
}

export function noteBranches(reader: Reader, node: IfStatement | ConditionalExpression): void {
  if (!mayHoldGuard(reader, node)) return;
  const { test, consequent, alternate } = node;
  noteCondition(reader, test, true, [startOf(consequent), endOf(consequent)]);
  if (alternate) noteCondition(reader, test, false, [startOf(alternate), endOf(alternate)]);
}

export function noteShortCircuit(reader: Reader, node: LogicalExpression): void {
  if (mayHoldGuard(reader, node) && node.operator !== "??")
    noteCondition(reader, node.left, node.operator === "&&", [startOf(node.right), endOf(node)]);
}

/** A function declaration can be called before the guard that stands above it has run. */
export function noteHoisted({ guards }: Reader, node: Node): void {
  const start = startOf(node);
  for (const { target, guard } of guards.filter(({ guard }) => guard.start <= start && start < guard.end)) {
    guards.push({ target, guard: { ...guard, start: endOf(node) } });
    guard.end = start;
  }
}

/** The code in `range` runs only when the condition came out as `outcome`. */
function noteCondition(reader: Reader, node: Node, outcome: boolean, range: Range): void {
  if (node.type === "UnaryExpression" && node.operator === "!") {
    noteCondition(reader, node.argument, !outcome, range);
  } else if (node.type === "LogicalExpression" && node.operator === (outcome ? "&&" : "||")) {
    noteCondition(reader, node.left, outcome, range);
    noteCondition(reader, node.right, outcome, range);
  } else if (outcome) {
    add(reader, node, range, "true");
  }
}

function add(reader: Reader, node: Node, [start, end]: Range, needs: Guard["needs"]): void {
  const call = reader.possibleGuards.get(node);
  const target = call?.args.at(-1);
  if (call && target?.kind === "name") reader.guards.push({ target, guard: { call, start, end, needs } });
}
