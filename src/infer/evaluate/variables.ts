import type { Variable } from "../../summary/scope.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { CallTerm, NameTerm, Term } from "../../summary/terms.js";
import type { MethodCall } from "../values/call.js";
import { getLiterals, onlyMembers } from "../values/enum.js";
import { markShared, widen, widenUntyped } from "../values/operations.js";
import { ERASED, NOTHING, UNCHECKED, UNKNOWN, unknown } from "../values/shape.js";
import { getShapes, isOpen, isPlatformValue, soleShape, union, type Value } from "../values/value.js";
import type { Evaluator } from "./evaluator.js";
import { withNamespace } from "./shapes/modules.js";
import { withWrittenKeys } from "./shapes/tables.js";
import { createCall } from "./terms.js";

export function nameValue(evaluator: Evaluator, term: NameTerm): Value {
  const { variable } = term;
  if (!variable) return evaluator.models.global(term.name) ?? UNKNOWN;
  const value = evaluator.variable(variable);
  // `declare const expect: (value: unknown) => any` only tells the compiler of a global.
  const isGlobal =
    variable.isAmbient &&
    !variable.file.isDeclaration &&
    value.every((atom) => atom.kind === "unknown" || (atom.kind === "shape" && atom.call));
  if (isGlobal) return evaluator.models.global(term.name) ?? value;
  // Where a set is declared, that one counts and not the narrowed one.
  const mayLearn = variable.guards && (isOpen(value) || getShapes(value).length > 1);
  const narrowed = mayLearn ? guardedValue(evaluator, variable, term.start) : undefined;
  return !narrowed ? value : isOpen(value) && !isOpen(narrowed) ? narrowed : union([value, narrowed]);
}

/** After `assertMember(Color, x)`, while nothing can write to `x`. */
function guardedValue(evaluator: Evaluator, variable: Variable, offset: number): Value | undefined {
  if (variable.writes.length > 1) return undefined;
  for (const { call, start, end, needs } of variable.guards ?? []) {
    if (offset < start || offset >= end) continue;
    const narrowed = soleShape(evaluator.evaluate(call.callee))?.narrows?.(
      createCall(evaluator, call, evaluator.root),
      needs,
    );
    if (narrowed && (!isOpen(narrowed) || getLiterals(narrowed).length > 0)) return narrowed;
  }
  return undefined;
}

export function computeVariable(evaluator: Evaluator, variable: Variable): Value {
  const annotation = resolveAnnotation(variable.annotation);
  // While one call is followed, its arguments say more than their types.
  const isFollowed = variable.writes[0]?.kind === "parameter" && variable.writes[0].of === evaluator.followedCall?.of;
  let value =
    annotation && !isFollowed ? annotatedValue(evaluator, variable, annotation) : writtenValue(evaluator, variable);
  value = applyMethodCalls(evaluator, value, variable);
  const isTyped = annotation !== undefined || variable.file.isTypeScript || variable.isImport;
  if (escapes(evaluator, variable)) value = markShared(value, isTyped ? widen : widenUntyped);
  if (variable.isMutated)
    value = value.map((atom) =>
      atom.kind === "shape" && atom.writtenElement ? { ...atom, writtenElement: unknown } : atom,
    );
  // No type keeps other strings out of a list that JavaScript adds to.
  const mayGrow = variable.isMutated && !isTyped;
  if (mayGrow && getShapes(value).some((shape) => shape.element && !shape.isOfPackage))
    value = union([value, UNCHECKED]);
  return variable.isErased ? union([value, ERASED]) : value;
}

/** A library's object, with what the calls on this variable make of it. */
export function applyMethodCalls(evaluator: Evaluator, value: Value, boundTo: Variable | undefined): Value {
  const getChain = (call: CallTerm | undefined): MethodCall[] =>
    call?.callee.kind === "member"
      ? [{ method: call.callee.key, call: createCall(evaluator, call, evaluator.root) }, ...getChain(call.next)]
      : [];
  return (boundTo?.methodCalls && soleShape(value)?.configured?.(boundTo.methodCalls.map(getChain))) ?? value;
}

/** Whether code that is not followed gets hold of a variable's value. */
export function escapes({ models }: Evaluator, variable: Variable): boolean {
  return variable.escapes || (variable.passedTo?.some((name) => !models.readers.has(name)) ?? false);
}

function writtenValue(evaluator: Evaluator, variable: Variable): Value {
  const [first] = variable.writes;
  // In `let view = $state<View>("map")`, the type argument also applies to later writes.
  const typed =
    variable.writes.length > 1 && first?.kind === "call" && first.typeArgs.length > 0
      ? evaluator.evaluate(first)
      : UNKNOWN;
  if (typed.length > 0 && typed.every((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared)))
    return typed;
  // `state = done ? "over" : state` adds nothing by its second half.
  const isItself = (term: Term): boolean =>
    term.kind === "beforeFallback" ? isItself(term.of) : term.kind === "name" && term.variable === variable;
  const writes = flattenUnions(variable.writes).filter((term) => !isItself(term));
  const namespace = writes.length > 1 ? writes.find(({ kind }) => kind === "namespace") : undefined;
  const value = union(writes.map((term) => (term === namespace ? NOTHING : evaluator.evaluate(term))));
  return namespace ? withNamespace(value, evaluator.evaluate(namespace)) : value;
}

export function flattenUnions(terms: readonly Term[]): readonly Term[] {
  if (!terms.some(({ kind }) => kind === "union")) return terms;
  return terms.flatMap((term) => (term.kind === "union" ? flattenUnions(term.parts) : [term]));
}

function annotatedValue(evaluator: Evaluator, variable: Variable, annotation: Term): Value {
  const declared = evaluator.evaluate(annotation);
  const namespace = variable.writes.find(({ kind }) => kind === "namespace");
  if (namespace && soleShape(declared)) return withNamespace(declared, evaluator.evaluate(namespace));
  if (isOpen(declared)) {
    const written = writtenValue(evaluator, variable);
    // `const extension: string = path.extname(file)` is still an extension.
    return isPlatformValue(written) ? written : union([declared, onlyMembers(written)]);
  }
  const [initializer] = variable.writes;
  const dictionary =
    initializer?.kind === "object" &&
    variable.isConstant &&
    !variable.isMutated &&
    isDictionary(annotation) &&
    soleShape(declared);
  if (dictionary) return [{ ...dictionary, initializer: () => evaluator.evaluate(initializer) }];
  return withWrittenKeys(addWritesToDocType(evaluator, variable, declared), () => writtenValue(evaluator, variable));
}

/** `Record<string, T>` or `{ [key: string]: T }`, under which no compiler asks for a key. */
function isDictionary(type: Term | undefined): boolean {
  if (type?.kind === "interface") return type.indexed !== undefined;
  if (type?.kind !== "typeName") return false;
  const [first] = type.args;
  return type.name === "Readonly"
    ? isDictionary(first)
    : type.name === "Record" && (first?.kind === "string" || first?.kind === "other");
}

function callsStringMethod(term: Term): boolean {
  return term.kind === "call" && term.callee.kind === "member" && term.callee.key in String.prototype;
}

/** Nothing enforces a JSDoc type, so the strings that the code assigns count too. */
export function addWritesToDocType(evaluator: Evaluator, variable: Variable, declared: Value): Value {
  if (variable.file.isTypeScript || isOpen(declared) || getShapes(declared).length > 0) return declared;
  const writes = flattenUnions(variable.writes).map((term) => (term.kind === "defaulted" ? term.fallback : term));
  const later = writes.slice(1).filter(({ kind }) => kind !== "literal");
  // `method = method.toLowerCase()`. A `@param` tells what is passed, and not what the function makes of it.
  const first = variable.writes[0]?.kind === "defaulted" ? variable.writes[0].of : variable.writes[0];
  if (later.some(callsStringMethod)) return UNCHECKED;
  if (first?.kind === "parameter" && later.length > 0) {
    const assigned = union(writes.slice(1).map((term) => evaluator.evaluate(term)));
    return union([declared, assigned, isOpen(assigned) ? UNCHECKED : NOTHING]);
  }
  if (writes.every(({ kind }) => kind !== "literal")) return declared;
  const allowed = new Set(getLiterals(declared).map(({ value }) => value));
  return union([
    declared,
    ...writes.map((term) => (term.kind === "literal" && !allowed.has(term.value) ? evaluator.evaluate(term) : NOTHING)),
  ]);
}
