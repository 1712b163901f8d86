// Infers type parameters by matching a value against a type that mentions them.
import type { TypeDeclaration } from "../../summary/scope.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { FunctionTerm, Term, TermOf } from "../../summary/terms.js";
import { countStep } from "../values/budget.js";
import { getArgument, type Call } from "../values/call.js";
import { getLiterals } from "../values/enum.js";
import {
  ANY_CALL,
  findProperty,
  getCallResult,
  getElement,
  getParameter,
  mapShapes,
  widen,
} from "../values/operations.js";
import { NOTHING, shape, UNKNOWN } from "../values/shape.js";
import { getShapes, hasNote, isListed, isOpen, union, type Value } from "../values/value.js";
import { flattenUnions } from "./variables.js";

const isTypeParameter = (type: Term | undefined, { name }: TypeDeclaration): boolean =>
  type?.kind === "typeName" && type.name === name;

/**
 * Infers `T` from arguments of type `T` or `T[]`, unless another argument may make it wider. Empty if no argument
 * mentions it.
 */
export function inferFromCall(term: FunctionTerm, parameter: TypeDeclaration, call: Call): Value | undefined {
  if (call.spreads || term.restAt !== undefined) return undefined;
  const found: Value[] = [];
  for (const [index, annotation] of term.signature().parameters.slice(0, call.args.length).entries()) {
    for (const type of flattenUnions([resolveAnnotation(annotation) ?? { kind: "unknown" }])) {
      if (isTypeParameter(type, parameter)) found.push(getArgument(call, index));
      else if (type.kind === "list" && isTypeParameter(type.of, parameter))
        found.push(getElement(getArgument(call, index)));
      else if (mayWiden(type, parameter)) return undefined;
    }
  }
  if (found.length === 0) return NOTHING;
  const value = widen(union(found));
  return isOpen(value) && parameter.constraint ? undefined : value;
}

function mayWiden(type: Term, parameter: TypeDeclaration): boolean {
  if (type.kind === "typeName") return isTypeParameter(type, parameter) || type.args.length > 0;
  if (type.kind === "function")
    return mayWiden(resolveAnnotation(type.signature().returns) ?? { kind: "unknown" }, parameter);
  return !["unknown", "nothing", "string", "other", "literal"].includes(type.kind);
}

/** The strings that a call passes as `name: K`, by which `Events[K]` then selects. */
export function inferLiteralsFromCall(term: FunctionTerm, parameter: TypeDeclaration, call: Call): Value | undefined {
  const given = term.signature().parameters.flatMap((annotation, index) => {
    const types = flattenUnions([resolveAnnotation(annotation) ?? { kind: "unknown" }]);
    return types.some((type) => isTypeParameter(type, parameter)) ? [getArgument(call, index)] : [];
  });
  const value = union(given);
  const isPicked = isListed(value) && !hasNote(value, "setting") && getLiterals(value).length > 0;
  return parameter.constraint && isPicked ? value : undefined;
}

/** What `infer T` finds in a value. Nothing if the pattern does not lead to it. */
export function inferFromPattern(pattern: Term | undefined, value: Value, wanted: TypeDeclaration): Value | undefined {
  const within = (part: Term | undefined, of: () => Value | undefined): Value | undefined =>
    part && mentions(part, wanted) ? countStep(() => inferFromPattern(part, of() ?? UNKNOWN, wanted)) : undefined;
  switch (pattern?.kind) {
    case "typeName":
      return isTypeParameter(pattern, wanted) ? value : inferFromTypeArguments(pattern, value, wanted);
    case "list":
      return within(pattern.of, () => getElement(value));
    case "array":
      if (!pattern.positional) return undefined;
      return findFirst(pattern.items, (item, at) => within(item, () => findProperty(value, String(at))));
    case "union":
    case "intersection":
      return findFirst(pattern.parts, (part) => within(part, () => value));
    case "interface":
      return (
        findFirst([...pattern.properties], ([key, type]) => within(type, () => findProperty(value, key))) ??
        findFirst(pattern.constructs, (made) => within(made, () => getConstructor(value)))
      );
    case "function": {
      const { parameters, returns } = pattern.signature();
      const given = (at: number): Value =>
        at === pattern.restAt ? getRestParameters(value, at) : getParameter(value, at);
      return (
        findFirst(parameters, (type, at) => within(type, () => given(at))) ??
        within(returns, () => getCallResult(value, ANY_CALL))
      );
    }
    default:
      return undefined;
  }
}

/** `Promise<infer T>`, and `Handler<infer T>` where the same file declares `Handler`. */
function inferFromTypeArguments(pattern: TermOf<"typeName">, value: Value, wanted: TypeDeclaration): Value | undefined {
  const at = pattern.args.findIndex((type) => isTypeParameter(type, wanted));
  const declaration = at < 0 ? undefined : pattern.scope.findType(pattern.name);
  const own = declaration?.parameters[at];
  if (own) return findFirst(declaration.bodies, (body) => countStep(() => inferFromPattern(body, value, own)));
  if (at !== 0 || getShapes(value).length === 0) return undefined;
  if (/^(?:Readonly)?Array$/.test(pattern.name)) return getElement(value);
  const isPromise = /^Promise(?:Like)?$/.test(pattern.name);
  return isPromise ? getParameter(getParameter(findProperty(value, "then") ?? UNKNOWN, 0), 0) : undefined;
}

function mentions(type: Term | undefined, wanted: TypeDeclaration): boolean {
  const inAny = (types: Iterable<Term | undefined>): boolean => [...types].some((part) => mentions(part, wanted));
  switch (type?.kind) {
    case "typeName":
      return isTypeParameter(type, wanted) || inAny(type.args);
    case "list":
      return mentions(type.of, wanted);
    case "array":
      return inAny(type.items);
    case "union":
    case "intersection":
      return inAny(type.parts);
    case "interface":
      return inAny(type.properties.values()) || inAny(type.constructs);
    case "function":
      return inAny([...type.signature().parameters, type.signature().returns]);
    default:
      return false;
  }
}

function findFirst<T>(items: readonly T[], find: (item: T, at: number) => Value | undefined): Value | undefined {
  for (const [at, item] of items.entries()) {
    const found = find(item, at);
    if (found) return found;
  }
  return undefined;
}

const getConstructor = (value: Value): Value =>
  shape({
    call: (call) => mapShapes(value, (made) => made.construct?.(call)),
    parameter: (index) => getParameter(value, index),
  });

const getRestParameters = (value: Value, first: number): Value =>
  shape({ get: (key) => (/^\d+$/.test(key) ? getParameter(value, first + Number(key)) : UNKNOWN) });
