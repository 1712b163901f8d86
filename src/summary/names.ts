import { UNKNOWN_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import type { Variable } from "./scope.js";
import { getPath } from "./term-parts.js";
import type { NameTerm } from "./terms.js";

/** Ends a pass: ties each name to its variable, and tells the variable how it is used. */
export function resolveNames(reader: Reader): void {
  const reached = new Set<Variable>();
  for (const reference of reader.references) {
    const variable = (reference.variable = reference.scope?.find(reference.name));
    reference.scope = undefined;
    if (reference.name === "exports" || reference.name === "module") recordUseOfExports(reader, reference);
    if (!variable) continue;
    recordUse(variable, reference);
    if (reader.isDynamic) reached.add(variable);
  }
  for (const { target, value } of reader.assignments) target.variable?.write(value);
  for (const { target, key } of reader.additions) if (target.variable) (target.variable.addedKeys ??= []).push(key);
  for (const { target, guard } of reader.guards) if (target.variable) (target.variable.guards ??= []).push(guard);
  for (const { target, key, value } of reader.propertyAssignments)
    if (target.variable?.writes[0]?.kind === "object") (target.variable.writes[0].assigned ??= []).push({ key, value });
  reached.forEach(markEscaped);
}

/** Code that is not followed can do anything with it. */
export function markEscaped(variable: Variable): void {
  variable.escapes = true;
  variable.uses = undefined;
  if (!variable.isConstant && !variable.isInTypedPattern) variable.write(UNKNOWN_TERM);
}

function recordUse(variable: Variable, reference: NameTerm): void {
  variable.isUsedAsValue ||= reference.role !== "type";
  let access = reference.path;
  while ((access?.kind === "member" || access?.kind === "index") && access.object !== reference) access = access.object;
  variable.isIndexed ||= access?.kind === "index";
  variable.isReadByKey ||= access?.kind === "member" && !(access.key in Object.prototype);
  if (reference.role === "freeze") variable.isFrozen = true;
  else if (reference.role === "mutate") variable.isMutated = variable.escapes = true;
  else if (reference.role === undefined && reference.passedTo) (variable.passedTo ??= []).push(reference.passedTo);
  else if (reference.role !== "read") variable.escapes = true;
  variable.uses?.push(reference);
  const [source] = variable.writes;
  if (source?.kind === "parameter" && isCallee(reference)) (source.of.callbackUses ??= []).push(reference);
}

/** `fn(…)`, `fn.call(…)` and `fn.apply(…)`. */
function isCallee({ calledBy, path }: NameTerm): boolean {
  if (calledBy) return true;
  return path?.kind === "member" && path.object.kind === "name" && (path.key === "call" || path.key === "apply");
}

/** `exports[key] = …` and `Object.assign(module.exports, …)` export names that cannot be listed. */
function recordUseOfExports({ frame }: Reader, { name, path, usage }: NameTerm): void {
  const keys = getPath(path);
  if (name === "module" && keys.shift() !== "exports") return;
  if (keys.length === 0 ? usage === undefined : keys[0] === undefined && usage !== "read")
    frame.exports.mayHaveMore = true;
}
