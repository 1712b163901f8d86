import { literalsOf } from "../evaluate/enum.js";
import type { Bindings, Evaluator } from "../evaluate/evaluator.js";
import { across, findProperty, keysOf, parameterOf, resultOf } from "../evaluate/operations.js";
import {
  declaredStrings,
  INEXACT,
  isOpen,
  NOTHING,
  notesOf,
  shape,
  shapesOf,
  soleLiteral,
  STRING,
  union,
  UNKNOWN,
  type Shape,
  type Value,
} from "../evaluate/value.js";
import { step } from "../evaluate/work.js";
import { once, type Lazy } from "../../shared/lazy.js";
import type { InterfaceTerm, MappedTerm, Term } from "../summary/terms.js";

export function interfaceShape(evaluator: Evaluator, term: InterfaceTerm, bindings: Bindings): Value {
  const value = (part: Term): Value => evaluator.evaluate(part, bindings);
  const bases = (): Value[] => term.bases.map(value);
  const fromBases = (operate: (base: Shape) => Value | undefined): Value | undefined =>
    step(() => bases().flatMap(shapesOf).map(operate).find(Boolean));
  const calls = (): Value => union(term.calls.map(value));

  function get(key: string): Value | undefined {
    const own =
      term.properties.get(key) ?? term.computed.find((entry) => soleLiteral(value(entry.key))?.value === key)?.value;
    if (own) return value(own);
    const inherited = bases()
      .map((base) => findProperty(base, key))
      .filter((found) => found !== undefined);
    if (inherited.length > 0) return intersect(inherited);
    return term.indexed && value(term.indexed);
  }

  function keys(): Value {
    // Any file may add to an exported interface, with `declare module`.
    const mayGrow = term.indexed !== undefined || term.declaration?.isExported === true;
    return union([
      declaredStrings(term.properties.keys()),
      ...term.computed.map(({ key }) => value(key)),
      ...bases().map(keysOf),
      mayGrow ? STRING : NOTHING,
    ]);
  }

  return shape({
    isDescribed: term.isDescribed,
    get,
    keys,
    values: () =>
      term.indexed
        ? union([term.indexed, ...term.properties.values()].map(value))
        : (fromBases((base) => base.values?.()) ?? UNKNOWN),
    element: () => fromBases((base) => base.element?.()) ?? UNKNOWN,
    compares: (method) => fromBases((base) => base.compares?.(method)),
    call: (call) => (term.calls.length > 0 ? resultOf(calls(), call) : UNKNOWN),
    parameter: (index, call) => (term.calls.length > 0 ? parameterOf(calls(), index, call) : UNKNOWN),
    construct: (call) => (term.constructs.length > 0 ? resultOf(union(term.constructs.map(value)), call) : UNKNOWN),
  });
}

export function mappedShape(evaluator: Evaluator, term: MappedTerm, bindings: Bindings): Value {
  const keys = (): Value => evaluator.evaluate(term.keys, bindings);
  return recordOf(keys, (key) => evaluator.evaluate(term.value, bindings.with([[term.key, () => key]])));
}

export function recordOf(keys: Lazy<Value>, valueAt: (key: Value) => Value): Value {
  const listed = once(() => new Map(literalsOf(keys()).map((literal) => [String(literal.value), literal])));
  const isListed = (): boolean => !isOpen(keys()) && keys().every(({ kind }) => kind !== "other");
  return shape({
    keys,
    get(key) {
      const literal = listed().get(key);
      return literal ? valueAt([literal]) : isListed() ? undefined : valueAt(declaredStrings([key]));
    },
    values: () => valueAt(keys()),
  });
}

/** `A & B`, from above: it holds nothing that its best-known parts do not. */
export function intersect(parts: Value[]): Value {
  const [first = UNKNOWN] = parts;
  if (parts.length <= 1) return first;
  const isText = (part: Value): boolean =>
    part.some(({ kind }) => kind === "literal" || kind === "members" || kind === "platform");
  const closed = parts.filter((part) => isText(part) && !isOpen(part));
  if (closed.length > 0) return closed.length === 1 ? union(closed) : union([...closed, INEXACT]);
  const textual = parts.filter(
    (part) => isText(part) || part.some(({ kind }) => kind === "string" || kind === "other"),
  );
  if (textual.length > 0) return union(textual);
  if (parts.every((part) => shapesOf(part).length === 0)) return union(parts);

  const best = (operate: (shape: Shape) => Value | undefined): Value =>
    intersect(parts.map((part) => across(part, operate)));
  const merged = shape({
    isDescribed: parts.some((part) => shapesOf(part).some(({ isDescribed }) => isDescribed)),
    get(key) {
      const found = parts.map((part) => findProperty(part, key)).filter((part) => part !== undefined);
      return found.length === 0 ? undefined : intersect(found);
    },
    keys: () => union(parts.map(keysOf)),
    element: () => best((part) => part.element?.()),
    call: (call) => union(parts.map((part) => resultOf(part, call))),
    parameter: (index, call) => union(parts.map((part) => parameterOf(part, index, call))),
  });
  return union([merged, ...parts.map(notesOf)]);
}
