import type { Reader } from "./reader.js";
import type { Guard } from "./scope.js";
import type { Term } from "./terms.js";

const GUARD_NAME = /^(?:assert|assertMember|isMember|has)$/;

/** Notes `assertMember(Color, x)` or `isMember(Color, x)`, whose success the code between two offsets relies on. */
export function noteGuard(reader: Reader, call: Term, start: number, end: number, needs: Guard["needs"]): void {
  if (call.kind !== "call" || !GUARD_NAME.test(originalName(reader, call.callee))) return;
  const target = call.args.at(-1);
  if (target?.kind === "name") reader.guards.push({ target, guard: { call, start, end, needs } });
}

/** The name under which a function was exported, if it is imported. */
export function originalName(reader: Reader, callee: Term): string {
  if (callee.kind === "member") return callee.key;
  if (callee.kind !== "name") return "";
  const source = reader.scope.find(callee.name)?.writes[0];
  return source?.kind === "member" ? source.key : callee.name;
}
