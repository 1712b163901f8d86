import { findPackage } from "../../../project/packages.js";
import { JSON_FILE } from "../../../project/parse.js";
import { once, type Lazy } from "../../../shared/lazy.js";
import type { Exports, Scope } from "../../../summary/scope.js";
import type { TermOf } from "../../../summary/terms.js";
import { countStep } from "../../values/budget.js";
import { findProperty, getParameter, mapShapes, markShared } from "../../values/operations.js";
import { ERASED, shape, UNKNOWN, type Shape } from "../../values/shape.js";
import { getShapes, isUnknown, soleShape, union, type Value } from "../../values/value.js";
import type { Evaluator } from "../evaluator.js";
import { applyType, typeMember } from "../types.js";
import { searchExports, walkReexports } from "./barrels.js";
import { findInMergedBlock } from "./blocks.js";
import { moduleKeyList } from "./tables.js";

export function moduleValue(evaluator: Evaluator, { specifier, file, style }: TermOf<"module">): Value {
  const onDisk = once((): Value => {
    const found = evaluator.graph.imported(specifier, file.path, style);
    if (!found) return UNKNOWN;
    const exports = findOwnModuleBlock(evaluator, found) ?? found;
    return style === "require" ? requiredValue(evaluator, exports) : importedValue(evaluator, exports);
  });
  const known = evaluator.models.module(specifier, file.path);
  return known ? overlay(known, onDisk) : onDisk();
}

/** A package that is installed under an alias still says `declare module` with its own name. */
function findOwnModuleBlock({ graph }: Evaluator, { scope }: Exports): Exports | undefined {
  const summary = scope.file.isInstalled && !scope.parent ? graph.read(scope.file.path) : undefined;
  if (!summary || summary.isModule || summary.declaredModules.size === 0) return undefined;
  return summary.declaredModules.get(findPackage(graph.project, scope.file.path)?.name ?? "");
}

/** `require("pay")(key)`, where the types have only a default export. Whatever is called must be that one. */
function callableAsDefault(namespace: Shape): Shape {
  const main = (): Value => namespace.get?.("default") ?? UNKNOWN;
  return {
    ...namespace,
    call: (call) => mapShapes(main(), (one) => one.call?.(call) ?? one.construct?.(call)),
    construct: (call) => mapShapes(main(), (one) => one.construct?.(call)),
    parameter: (index, call) => getParameter(main(), index, call),
  };
}

/** The default import of CommonJS is `module.exports` to Node. To a bundler it may be `exports.default`. */
function importedValue(evaluator: Evaluator, exports: Exports): Value {
  const namespace = namespaceShape(evaluator, exports);
  const { isDeclaration, isInstalled } = exports.scope.file;
  // The types of a CommonJS package are often written as if it were an ES module.
  if (exports.usesModuleSyntax || exports.includesAll)
    return isDeclaration && isInstalled && !exports.names.has("default")
      ? withDefault(namespace, () => requiredValue(evaluator, exports))
      : [namespace];
  const whole = once(() => requiredValue(evaluator, exports));
  const imported = once(() => {
    const hasOwnDefault = !JSON_FILE.test(exports.scope.file.path) && ownNames(evaluator, exports).includes("default");
    if (!hasOwnDefault) return whole();
    const own = namespace.get?.("default") ?? UNKNOWN;
    return isDeclaration && isUnknown(own) ? whole() : union([whole(), own]);
  });
  return withDefault(namespace, imported);
}

const withDefault = (namespace: Shape, value: Lazy<Value>): Value => [
  { ...namespace, get: (key) => (key === "default" ? value() : namespace.get?.(key)) },
];

/** A model of a package, which falls back on the package's own files. */
function overlay(known: Shape, onDisk: Lazy<Value>): Value {
  const value: Value = shape({
    ...known,
    get: (key) => known.get?.(key) ?? (key === "default" ? value : findProperty(onDisk(), key)),
    type: (name, args) => known.type?.(name, args) ?? typeMember(onDisk(), name, args),
  });
  return value;
}

/** A function, a class or an enum, with the namespace that merges with it. */
export function withNamespace(value: Value, namespace: Value): Value {
  const added = soleShape(namespace);
  return getShapes(value).map((own) => ({
    ...own,
    isSealed: false,
    get: (key) => added?.get?.(key) ?? own.get?.(key),
    type: (name, args) => added?.type?.(name, args) ?? own.type?.(name, args),
    exportedNames: () => [...(added?.exportedNames?.() ?? []), ...(own.exportedNames?.() ?? [])],
  }));
}

function assignedValue(evaluator: Evaluator, { assigned }: Exports): Value {
  return markShared(union(assigned.map((term) => evaluator.evaluate(term))));
}

/** `module.exports`, with whatever was added to it afterwards. */
export function requiredValue(evaluator: Evaluator, exports: Exports): Value {
  const namespace = namespaceShape(evaluator, exports);
  const { isInstalled, isDeclaration } = exports.scope.file;
  const hasDefault = isInstalled && isDeclaration && exports.names.has("default");
  if (exports.assigned.length === 0) return [hasDefault ? callableAsDefault(namespace) : namespace];
  const assigned = assignedValue(evaluator, exports);
  const sole = soleShape(assigned);
  return sole ? [{ ...sole, ...namespace, isSealed: sole.isSealed === true && exports.names.size === 0 }] : assigned;
}

export function namespaceShape(evaluator: Evaluator, exports: Exports): Shape {
  return evaluator.cached(namespaceShape, exports, () => ({
    kind: "shape",
    get: (key) => search(evaluator, exports, key, (within) => ownValue(evaluator, within, key)),
    type: (name, args) => search(evaluator, exports, name, (within) => ownType(evaluator, within, name, args)),
    keyList: once(() => moduleKeyList(evaluator, exports, assignedValue(evaluator, exports))),
    exportedNames: () =>
      [...walkReexports(evaluator.graph, exports)].flatMap((within) => ownNames(evaluator, within.exports)),
  }));
}

function search(
  evaluator: Evaluator,
  exports: Exports,
  name: string,
  find: (within: Exports) => Value | undefined,
): Value | undefined {
  if (name === "default") return find(exports);
  if (exports.stars.length === 0) return find(exports) ?? findInMergedBlock(evaluator, exports.scope, name, find);
  return searchExports(evaluator.graph, exports, name, (within) => {
    const found = find(within.exports);
    return found && within.typeOnly ? union([found, ERASED]) : found;
  });
}

function localName({ names, includesAll }: Exports, name: string): string | undefined {
  return names.get(name)?.local ?? (includesAll ? name : undefined);
}

/** `declare namespace Core { export { Page } }` lists what stands outside it. */
function getDeclaringScope({ scope, names }: Exports, name: string, local: string): Scope {
  const isOwn = scope.variables?.has(local) === true || scope.types?.has(local) === true;
  return isOwn || !names.has(name) ? scope : (scope.parent ?? scope);
}

function ownValue(evaluator: Evaluator, exports: Exports, key: string): Value | undefined {
  const local = localName(exports, key);
  const variable = local === undefined ? undefined : getDeclaringScope(exports, key, local).variables?.get(local);
  if (variable) {
    const value = evaluator.variable(variable);
    return exports.names.get(key)?.typeOnly ? union([value, ERASED]) : value;
  }
  const isCommonJs = exports.assigned.length > 0 || !exports.usesModuleSyntax;
  if (key === "default" && isCommonJs && !exports.isNamespace && !ownNames(evaluator, exports).includes(key))
    return requiredValue(evaluator, exports);
  return exports.assigned.length > 0 ? findProperty(assignedValue(evaluator, exports), key) : undefined;
}

function ownType(evaluator: Evaluator, exports: Exports, name: string, args: Lazy<Value>[]): Value | undefined {
  const { scope } = exports;
  const local = localName(exports, name);
  // A module exports every `@typedef`.
  const declaration =
    local === undefined
      ? scope.parent
        ? undefined
        : scope.file.docs?.type(name)
      : getDeclaringScope(exports, name, local).types?.get(local);
  if (declaration) return applyType(evaluator, declaration, args);
  return getShapes(assignedValue(evaluator, exports))
    .map((assigned) => countStep(() => assigned.type?.(name, args)))
    .find(Boolean);
}

function ownNames(evaluator: Evaluator, exports: Exports): string[] {
  const { names, includesAll, scope } = exports;
  const assigned = getShapes(assignedValue(evaluator, exports)).flatMap(
    (value) => countStep(() => value.exportedNames?.()) ?? [],
  );
  return [...names.keys(), ...(includesAll ? (scope.variables?.keys() ?? []) : []), ...assigned];
}
