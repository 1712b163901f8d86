import type { CallExpression } from "oxc-parser";
import { isCapitalised, looksLikeHolder } from "./name-hints.js";
import type { Reader } from "./reader.js";
import type { MemberAccess, Operand } from "./sites.js";
import { unwrapped } from "./syntax.js";
import type { CallTerm, Term } from "./terms.js";

/** Notes a property that is read, and not called. */
export function noteMember({ sites }: Reader, node: MemberAccess["node"], object: Term, key: string): void {
  if (!sites) return;
  // `const { isFile } = require("./paths")` imports a function.
  const isHolderProperty = isAccessor(key, "is") && object.kind !== "module";
  if (isHolderProperty || looksLikeHolder(object) || (object.kind === "name" && isCapitalised(key)))
    sites.accesses.set(node, { node, object, key });
}

/** In a comparison, `color.red` may name a member however it is spelt. */
export function noteComparedMember({ sites, scope, frame }: Reader, { node, term }: Operand): void {
  if (term.kind !== "member" || term.object.kind !== "name") return;
  // Most are `item.id`, whose type may take several files to learn.
  const { name } = term.object;
  const variable = scope.find(name);
  const isLocal = variable !== undefined && variable !== frame.exports.scope.variables?.get(name);
  if (isLocal && !mayBeWrittenOut(variable.writes[0])) return;
  const inner = unwrapped(node);
  if (inner.type === "MemberExpression")
    sites?.accesses.set(inner, { node: inner, object: term.object, key: term.key });
}

export function noteSetter(
  { sites }: Reader,
  { callee: node, arguments: args }: CallExpression,
  { callee }: CallTerm,
): void {
  if (
    args.length === 0 &&
    callee.kind === "member" &&
    isAccessor(callee.key, "set") &&
    node.type === "MemberExpression"
  )
    sites?.accesses.set(node, { node, object: callee.object, key: callee.key });
}

/** `{ … }`, `defineEnum([…])` and `require("./color")`, but not a parameter or what a function finds. */
function mayBeWrittenOut(source: Term | undefined): boolean {
  if (source?.kind === "call") return source.args[0]?.kind === "array" || source.args[0]?.kind === "literal";
  const holder = source?.kind === "member" ? source.object : source;
  return holder?.kind === "module" || source?.kind === "object" || source?.kind === "name";
}

/** `light.isGreen`, `light.setGreen()` */
function isAccessor(key: string, prefix: "is" | "set"): boolean {
  return key.startsWith(prefix) && isCapitalised(key.slice(prefix.length));
}
