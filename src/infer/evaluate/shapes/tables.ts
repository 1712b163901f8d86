// Which keys a table of constants has, in each of the forms that a table takes.
import { once, type Lazy } from "../../../shared/lazy.js";
import { UNKNOWN_TERM } from "../../../summary/make-terms.js";
import { isCapitalised } from "../../../summary/name-hints.js";
import { Exports, Variable, type SourceFile } from "../../../summary/scope.js";
import type { ClassTerm, FunctionTerm, InterfaceTerm, ObjectTerm, Term } from "../../../summary/terms.js";
import { countStep } from "../../values/budget.js";
import type { Call } from "../../values/call.js";
import { getLiterals } from "../../values/enum.js";
import { widen } from "../../values/operations.js";
import { NOTHING, STRING, type KeyList } from "../../values/shape.js";
import { tableValue } from "../../values/table.js";
import { declaredStrings, isOpen, soleLiteral, soleShape, union, type Atom, type Value } from "../../values/value.js";
import { Evaluator } from "../evaluator.js";
import { assignedStatic, getStaticAssignments } from "../parameters.js";
import { walkReexports } from "./barrels.js";

const isConstant = ({ kind }: Term): boolean => kind === "literal" || kind === "other";

function createKeyList(
  owner: string | undefined,
  keys: Iterable<string>,
  isListed: boolean,
  file: SourceFile,
  holdsOnlyConstants = false,
): KeyList {
  const table = { isTypeScript: file.isTypeScript, holdsOnlyConstants };
  return {
    owner,
    place: { path: file.path, start: undefined },
    keys: new Set(keys),
    closure: isListed ? "listed" : "open",
    table,
  };
}

/** An object literal, with the keys that a loop gives it. */
export function objectKeyList(evaluator: Evaluator, term: ObjectTerm, own: Iterable<string>): KeyList {
  const keys = [...own];
  let isListed = true;
  const add = (names: Value): void => {
    keys.push(...getLiterals(names).map(({ value }) => String(value)));
    isListed &&= !isOpen(names);
  };
  for (const key of term.boundTo?.addedKeys ?? []) add(evaluator.evaluate(key));
  for (const { key, value, computedKey } of term.entries) {
    if (key !== undefined) continue;
    if (computedKey) add(evaluator.evaluate(computedKey));
    else for (const atom of evaluator.evaluate(value)) if (atom.kind !== "note") add(getSpreadKeys(atom));
  }
  const holdsOnlyConstants = term.entries.every(({ value }) => isConstant(value));
  const firstKey = term.entries[0]?.computedKey;
  const keyedBy = firstKey && soleLiteral(evaluator.evaluate(firstKey))?.member?.enum;
  const isHandedOn = term.boundTo?.passedTo?.some((name) => !evaluator.models.readers.has(name)) === true;
  return { ...createKeyList(term.name, keys, isListed, term.file, holdsOnlyConstants), isHandedOn, keyedBy };
}

function getSpreadKeys(atom: Atom): Value {
  const spread = atom.kind === "shape" ? countStep(() => atom.keyList?.()) : undefined;
  return union([declaredStrings(spread?.keys ?? []), !spread || spread.closure === "open" ? STRING : NOTHING]);
}

/** The static fields of a class, or the fields that its constructor sets. */
export function classKeyList(
  term: ClassTerm,
  fields: Map<string, Variable>,
  base: Value | undefined,
  isExact: boolean,
): KeyList {
  const inherited = base && countStep(() => soleShape(base)?.keyList?.());
  const isListed = isExact && !term.setsAnyField && (!base || inherited?.closure === "listed");
  const assigned = fields === term.statics ? getAssignedKeys(term.boundTo) : [];
  const keys = [...fields.keys(), ...assigned, ...(inherited?.keys ?? [])];
  return createKeyList(term.boundTo?.name, keys, isListed, term.file);
}

/** `function Events() {}` with `Events.READY = "ready"`. Such a class inherits in ways that cannot be listed. */
export function functionKeyList({ boundTo, file }: FunctionTerm): KeyList | undefined {
  const keys = getAssignedKeys(boundTo);
  return keys.length > 0 ? createKeyList(boundTo?.name, keys, false, file) : undefined;
}

const getAssignedKeys = (boundTo: Variable | undefined): string[] =>
  boundTo ? getStaticAssignments(boundTo).map(([key]) => key) : [];

/** The exports of a module. `whole` is what it assigns to `module.exports`. */
export function moduleKeyList(evaluator: Evaluator, start: Exports, whole: Value): KeyList | undefined {
  // To list a package's exports would read all its files, and its types need not have them all.
  if (start.scope.file.isInstalled && start.stars.length > 0) return undefined;
  const assigned = start.assigned.length > 0 ? countStep(() => soleShape(whole)?.keyList?.()) : undefined;
  if (start.assigned.length > 0 && (!assigned || (start.names.size === 0 && !start.mayHaveMore))) return assigned;
  const { graph } = evaluator;
  const modules = [...walkReexports(graph, start)].map(({ exports }) => exports);
  const isWhole = (
    { stars, scope, mayHaveMore, includesAll, isNamespace, assigned: { length } }: Exports,
    index: number,
  ): boolean =>
    !mayHaveMore &&
    !includesAll &&
    !isNamespace &&
    (index === 0 || length === 0) &&
    stars.every(({ specifier }) => graph.imported(specifier, scope.file.path));
  const keys = [...modules.flatMap(({ names }) => [...names.keys()]), ...(assigned?.keys ?? [])];
  return createKeyList(assigned?.owner, keys, modules.every(isWhole) && assigned?.closure !== "open", start.scope.file);
}

/** A `@typedef` that lists constants. It may have fallen behind the code. */
export function documentedKeyList({ properties }: InterfaceTerm): KeyList | undefined {
  for (const [key, { kind }] of properties) if (kind !== "deferred" || !isCapitalised(key)) return undefined;
  const table = { isTypeScript: false, holdsOnlyConstants: false };
  return properties.size > 0
    ? { owner: undefined, keys: new Set(properties.keys()), closure: "open", table }
    : undefined;
}

/** A table that has such a `@typedef` as its type has the keys of the comment and of the code. */
export function withWrittenKeys(declared: Value, written: Lazy<Value>): Value {
  const type = soleShape(declared);
  if (!type?.isDocumentedTable) return declared;
  const keyList = once(() => {
    const [documented, real] = [type.keyList?.(), countStep(() => soleShape(written())?.keyList?.())];
    return real?.table ? { ...real, keys: new Set([...real.keys, ...(documented?.keys ?? [])]) } : documented;
  });
  return [{ ...type, keyList }];
}

/** `Permissions.FLAGS = { … }`. Anyone can assign another. */
export function staticValue(evaluator: Evaluator, boundTo: Variable | undefined, key: string): Value | undefined {
  const assigned = boundTo && assignedStatic(evaluator, boundTo, key);
  return assigned && soleShape(assigned) ? widen(assigned) : undefined;
}

/** The keys of `(table, name) => { table[name] = name; return table; }` and its kin. */
export function getBuiltKeys(evaluator: Evaluator, { results = [] }: FunctionTerm): Value {
  const getAddedKeys = (term: Term): Term[] => {
    if (term.kind === "name") return term.variable?.addedKeys ?? [];
    if (term.kind === "call") return term.args.flatMap(getAddedKeys);
    return term.kind === "object"
      ? term.entries.flatMap(({ key, computedKey }) => computedKey ?? (key === undefined ? [] : UNKNOWN_TERM))
      : [];
  };
  return union(results.flatMap(getAddedKeys).map((key) => evaluator.evaluate(key)));
}

/** `const Parts = mirror(["User", "Channel"])`, where `mirror` makes a table of whatever it is given. */
export function getBuiltTable(evaluator: Evaluator, of: FunctionTerm, call: Call): Value | undefined {
  const [result, another] = of.results ?? [];
  if (
    !result ||
    another ||
    !call.givenName ||
    call.args.length === 0 ||
    of.isAsync ||
    evaluator.followedCall ||
    !mayBeBuilt(result)
  )
    return undefined;
  const built = soleShape(evaluator.following(of, call).evaluate(result))?.keyList?.();
  if (!built?.keys.size) return undefined;
  return tableValue(call, () => union([declaredStrings(built.keys), built.closure === "open" ? STRING : NOTHING]));
}

function mayBeBuilt(result: Term): boolean {
  if (result.kind === "cast") return mayBeBuilt(result.of);
  if (result.kind === "name")
    return (
      result.variable?.addedKeys !== undefined ||
      (result.variable?.writes[0]?.kind === "call" && mayBeBuilt(result.variable.writes[0]))
    );
  if (result.kind !== "call" || result.callee.kind !== "member") return false;
  const [given] = result.args;
  if (result.callee.key === "freeze") return given !== undefined && mayBeBuilt(given);
  return /^(?:reduce|fromEntries)$/.test(result.callee.key);
}
