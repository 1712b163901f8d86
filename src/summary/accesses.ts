import type { CallExpression } from "oxc-parser";
import { isCapitalised, looksLikeEnumObject } from "./name-hints.js";
import type { Reader } from "./reader.js";
import type { MemberAccess, Operand } from "./sites.js";
import { unwrapExpression } from "./syntax.js";
import { getRoot } from "./term-parts.js";
import type { CallTerm, Term } from "./terms.js";

/** Notes a property that is read, and not called. */
export function recordMemberAccess(reader: Reader, node: MemberAccess["node"], object: Term, key: string): void {
  if (!reader.sites) return;
  // `const { isFile } = require("./paths")` imports a function.
  const isPredicate = isAccessor(key, "is") && object.kind !== "module";
  const isNamed = getRoot(object) !== undefined || object.kind === "module";
  const mayBeConstant = isCapitalised(key) && (isNamed || ["class", "instance", "member"].includes(object.kind));
  if (isPredicate || mayBeConstant || looksLikeEnumObject(object) || mayBeTable(reader, object))
    recordAccess(reader, node, object, key);
}

function recordAccess({ sites, isInTemplate }: Reader, node: MemberAccess["node"], object: Term, key: string): void {
  sites?.accesses.set(node, { node, object, key, isInTemplate });
}

/** `labels.open` in JavaScript, where `labels` is written out, or comes from a file of the project. */
function mayBeTable({ file, scope }: Reader, object: Term): boolean {
  const root = file.isTypeScript ? undefined : getRoot(object);
  const variable = root && scope.find(root.name);
  let source = variable?.writes[0];
  if (source?.kind === "object") return source.entries.length > 0;
  while (source?.kind === "member") source = source.object;
  return source?.kind === "module" && /^[.~#]|^@\//.test(source.specifier);
}

/** In a comparison, `color.red` may name a member however it is spelt. */
export function recordComparedMember(reader: Reader, { node, term }: Operand): void {
  const { scope, frame } = reader;
  if (term.kind !== "member" || term.object.kind !== "name") return;
  // Most are `item.id`, whose type may take several files to learn.
  const { name } = term.object;
  const variable = scope.find(name);
  const isLocal = variable !== undefined && variable !== frame.exports.scope.variables?.get(name);
  if (isLocal && !mayBeLiteralObject(variable.writes[0])) return;
  const inner = unwrapExpression(node);
  if (inner.type === "MemberExpression") recordAccess(reader, inner, term.object, term.key);
}

export function recordSetter(
  reader: Reader,
  { callee: node, arguments: args }: CallExpression,
  { callee }: CallTerm,
): void {
  if (
    args.length === 0 &&
    callee.kind === "member" &&
    isAccessor(callee.key, "set") &&
    node.type === "MemberExpression"
  )
    recordAccess(reader, node, callee.object, callee.key);
}

/** `{ … }`, `defineEnum([…])` and `require("./color")`, but not a parameter or what a function finds. */
function mayBeLiteralObject(source: Term | undefined): boolean {
  if (source?.kind === "call") return source.args[0]?.kind === "array" || source.args[0]?.kind === "literal";
  const container = source?.kind === "member" ? source.object : source;
  return container?.kind === "module" || source?.kind === "object" || source?.kind === "name";
}

/** `light.isGreen`, `light.setGreen()` */
function isAccessor(key: string, prefix: "is" | "set"): boolean {
  return key.startsWith(prefix) && isCapitalised(key.slice(prefix.length));
}
