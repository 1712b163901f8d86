// What a type parameter stands for, going by a value that is held against a type that names it.
import { argument, type Call } from "../values/call.js";
import { literalsOf } from "../values/enum.js";
import { ANY_CALL, across, elementOf, findProperty, parameterOf, resultOf, widen } from "../values/operations.js";
import { NOTHING, shape, UNKNOWN } from "../values/shape.js";
import { hasNote, isListed, isOpen, shapesOf, union, type Value } from "../values/value.js";
import { step } from "../values/budget.js";
import type { TypeDeclaration } from "../../summary/scope.js";
import { resolved } from "../../summary/term-parts.js";
import type { FunctionTerm, Term, TermOf } from "../../summary/terms.js";
import { alternatives } from "./variables.js";

const names = (type: Term | undefined, { name }: TypeDeclaration): boolean =>
  type?.kind === "typeName" && type.name === name;

/** Infers `T` from arguments of type `T` or `T[]`, unless another argument may make it wider. Empty if none has a say. */
export function inferredByCall(term: FunctionTerm, parameter: TypeDeclaration, call: Call): Value | undefined {
  if (call.spreads || term.restAt !== undefined) return undefined;
  const found: Value[] = [];
  for (const [index, annotation] of term.signature.get().parameters.slice(0, call.args.length).entries()) {
    for (const type of alternatives([resolved(annotation) ?? { kind: "unknown" }])) {
      if (names(type, parameter)) found.push(argument(call, index));
      else if (type.kind === "list" && names(type.of, parameter)) found.push(elementOf(argument(call, index)));
      else if (mayWiden(type, parameter)) return undefined;
    }
  }
  if (found.length === 0) return NOTHING;
  const value = widen(union(found));
  return isOpen(value) && parameter.constraint ? undefined : value;
}

function mayWiden(type: Term, parameter: TypeDeclaration): boolean {
  if (type.kind === "typeName") return names(type, parameter) || type.args.length > 0;
  if (type.kind === "function")
    return mayWiden(resolved(type.signature.get().returns) ?? { kind: "unknown" }, parameter);
  return !["unknown", "nothing", "string", "other", "literal"].includes(type.kind);
}

/** The strings that a call passes as `name: K`, by which `Events[K]` then selects. */
export function pickedByCall(term: FunctionTerm, parameter: TypeDeclaration, call: Call): Value | undefined {
  const given = term.signature.get().parameters.flatMap((annotation, index) => {
    const types = alternatives([resolved(annotation) ?? { kind: "unknown" }]);
    return types.some((type) => names(type, parameter)) ? [argument(call, index)] : [];
  });
  const value = union(given);
  const isPicked = isListed(value) && !hasNote(value, "setting") && literalsOf(value).length > 0;
  return parameter.constraint && isPicked ? value : undefined;
}

/** What `infer T` finds in a value. Nothing if the pattern does not lead to it. */
export function inferredFrom(pattern: Term | undefined, value: Value, wanted: TypeDeclaration): Value | undefined {
  const within = (part: Term | undefined, of: () => Value | undefined): Value | undefined =>
    part && mentions(part, wanted) ? step(() => inferredFrom(part, of() ?? UNKNOWN, wanted)) : undefined;
  switch (pattern?.kind) {
    case "typeName":
      return names(pattern, wanted) ? value : inferredFromArguments(pattern, value, wanted);
    case "list":
      return within(pattern.of, () => elementOf(value));
    case "array":
      if (!pattern.positional) return undefined;
      return firstOf(pattern.items, (item, at) => within(item, () => findProperty(value, String(at))));
    case "union":
    case "intersection":
      return firstOf(pattern.parts, (part) => within(part, () => value));
    case "interface":
      return (
        firstOf([...pattern.properties], ([key, type]) => within(type, () => findProperty(value, key))) ??
        firstOf(pattern.constructs, (made) => within(made, () => constructorOf(value)))
      );
    case "function": {
      const { parameters, returns } = pattern.signature.get();
      const given = (at: number): Value => (at === pattern.restAt ? parametersFrom(value, at) : parameterOf(value, at));
      return (
        firstOf(parameters, (type, at) => within(type, () => given(at))) ??
        within(returns, () => resultOf(value, ANY_CALL))
      );
    }
    default:
      return undefined;
  }
}

/** `Promise<infer T>`, and `Handler<infer T>` where the same file declares `Handler`. */
function inferredFromArguments(pattern: TermOf<"typeName">, value: Value, wanted: TypeDeclaration): Value | undefined {
  const at = pattern.args.findIndex((type) => names(type, wanted));
  const declaration = at < 0 ? undefined : pattern.scope.findType(pattern.name);
  const own = declaration?.parameters[at];
  if (own) return firstOf(declaration.bodies, (body) => step(() => inferredFrom(body, value, own)));
  if (at !== 0 || shapesOf(value).length === 0) return undefined;
  if (/^(?:Readonly)?Array$/.test(pattern.name)) return elementOf(value);
  const isPromise = /^Promise(?:Like)?$/.test(pattern.name);
  return isPromise ? parameterOf(parameterOf(findProperty(value, "then") ?? UNKNOWN, 0), 0) : undefined;
}

function mentions(type: Term | undefined, wanted: TypeDeclaration): boolean {
  const inAny = (types: Iterable<Term | undefined>): boolean => [...types].some((part) => mentions(part, wanted));
  switch (type?.kind) {
    case "typeName":
      return names(type, wanted) || inAny(type.args);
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
      return inAny([...type.signature.get().parameters, type.signature.get().returns]);
    default:
      return false;
  }
}

function firstOf<T>(items: readonly T[], find: (item: T, at: number) => Value | undefined): Value | undefined {
  for (const [at, item] of items.entries()) {
    const found = find(item, at);
    if (found) return found;
  }
  return undefined;
}

const constructorOf = (value: Value): Value =>
  shape({
    call: (call) => across(value, (made) => made.construct?.(call)),
    parameter: (index) => parameterOf(value, index),
  });

const parametersFrom = (value: Value, first: number): Value =>
  shape({ get: (key) => (/^\d+$/.test(key) ? parameterOf(value, first + Number(key)) : UNKNOWN) });
