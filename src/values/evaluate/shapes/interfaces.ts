import { recordOf } from "../../model/containers.js";
import { intersect } from "../../model/intersect.js";
import { findProperty, keysOf, parameterOf, resultOf } from "../../model/operations.js";
import { NOTHING, shape, STRING, UNKNOWN, type Shape } from "../../model/shape.js";
import { declaredStrings, shapesOf, soleLiteral, union, type Value } from "../../model/value.js";
import { step } from "../../model/work.js";
import { NOTHING_TERM } from "../../summary/make-terms.js";
import type { InterfaceTerm, MappedTerm, Term } from "../../summary/terms.js";
import { admitsStrings } from "../../summary/types.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { documentedVocabulary } from "./tables.js";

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

  const documented = documentedVocabulary(term);
  return shape({
    isDescribed: term.isDescribed,
    admitsStrings: admitsStrings(term),
    ...(documented && { vocabulary: () => documented, isDocumentedTable: true }),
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
  if (term.keys === NOTHING_TERM) return UNKNOWN;
  return recordOf(keys, (key) => evaluator.evaluate(term.value, bindings.with([[term.key, () => key]])));
}
