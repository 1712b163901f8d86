import type { IfStatement, Node } from "oxc-parser";
import type { Reader } from "./reader.js";
import type { Guard } from "./scope.js";
import { endOf, leaves, startOf } from "./syntax.js";
import type { CallTerm, Term } from "./terms.js";

type Range = readonly [start: number, end: number];

/** Spelling only picks what is worth a look. The function's declaration decides. */
const GUARD_NAME = /^(?:assert|ensure|is|has)/;

/** Keeps a call such as `isMember(Color, x)` until it is seen what depends on its result. */
export function noteCallOnName(reader: Reader, node: Node, call: CallTerm): void {
  if (call.args.at(-1)?.kind === "name" && GUARD_NAME.test(originalName(reader, call.callee)))
    reader.possibleGuards.set(node, call);
}

/** What one statement makes sure of for the rest of its block, which ends at `end`. */
export function noteStatement(reader: Reader, node: Node, end: number): void {
  if (node.type === "ExpressionStatement") add(reader, node.expression, [endOf(node), end], "return");
  else if (node.type === "IfStatement" && leaves(node.consequent))
    noteCondition(reader, node.test, false, [endOf(node), end]);
}

export function noteBranches(
  reader: Reader,
  { test, consequent, alternate }: Pick<IfStatement, "test"> & { consequent: Node; alternate: Node | null },
): void {
  noteCondition(reader, test, true, [startOf(consequent), endOf(consequent)]);
  if (alternate) noteCondition(reader, test, false, [startOf(alternate), endOf(alternate)]);
}

/** The code in `range` runs only when the condition came out as `outcome`. */
export function noteCondition(reader: Reader, node: Node, outcome: boolean, range: Range): void {
  if (reader.possibleGuards.size === 0) return;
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

/** The name under which a function was exported, if it is imported. */
export function originalName(reader: Reader, callee: Term): string {
  if (callee.kind === "member") return callee.key;
  if (callee.kind !== "name") return "";
  const source = reader.scope.find(callee.name)?.writes[0];
  return source?.kind === "member" && source.key !== "default" ? source.key : callee.name;
}
