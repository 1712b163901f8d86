import { once } from "../../../shared/lazy.js";
import { NOTHING_TERM } from "../../../summary/make-terms.js";
import { isNullable } from "../../../summary/term-parts.js";
import type { InterfaceTerm, MappedTerm, Term } from "../../../summary/terms.js";
import { admitsStrings } from "../../../summary/types.js";
import { includesLiteral } from "../../values/assignability.js";
import { countStep } from "../../values/budget.js";
import type { Call } from "../../values/call.js";
import { recordValue } from "../../values/containers.js";
import { getLiterals } from "../../values/enum.js";
import {
  findProperty,
  firstKnown,
  getCallResult,
  getKeys,
  getParameter,
  mapShapes,
  resolveThenable,
} from "../../values/operations.js";
import { ADDED_KEYS, INDEXED_KEYS, LACKING, NOTHING, shape, UNKNOWN, type Shape } from "../../values/shape.js";
import {
  declaredStrings,
  getShapes,
  soleLiteral,
  soleShape,
  soleString,
  union,
  type Value,
} from "../../values/value.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { signaturesShape } from "./functions.js";
import { documentedKeyList } from "./tables.js";

export function interfaceShape(evaluator: Evaluator, term: InterfaceTerm, bindings: Bindings): Value {
  const value = (part: Term): Value => evaluator.evaluate(part, bindings);
  const bases = (): Value[] => term.bases.map(value);
  const fromBases = (operate: (base: Shape) => Value | undefined): Value | undefined =>
    countStep(() => bases().flatMap(getShapes).map(operate).find(Boolean));
  const inherited = (operate: (base: Shape) => Value | undefined): Value =>
    firstKnown(bases().map((base) => mapShapes(base, operate))) ?? LACKING;
  const calls = once(() => signaturesShape(evaluator, term.calls, bindings));
  const constructs = once(() => signaturesShape(evaluator, term.constructs, bindings));
  const { file } = term;

  function get(key: string): Value | undefined {
    const own =
      term.properties.get(key) ?? term.computed.find((entry) => soleLiteral(value(entry.key))?.value === key)?.value;
    if (own) return value(own);
    return firstKnown(bases().map((base) => findProperty(base, key))) ?? (term.indexed && value(term.indexed));
  }

  function keys(): Value {
    // Any file may add to an exported interface, with `declare module`.
    const added = term.declaration?.isExported ? ADDED_KEYS : NOTHING;
    return union([
      declaredStrings(term.properties.keys(), file?.isInstalled ? file : undefined),
      ...term.computed.map(({ key }) => value(key)),
      ...bases().map(getKeys),
      term.indexed ? INDEXED_KEYS : added,
    ]);
  }

  function parameter(index: number, call: Call | undefined): Value {
    const own = [term.calls.length > 0 ? calls() : NOTHING, term.constructs.length > 0 ? constructs() : NOTHING];
    if (own.some((signatures) => signatures.length > 0)) return getParameter(union(own), index, call);
    return inherited((base) => base.parameter?.(index, call));
  }

  const found = new Map<string, Value | undefined>();
  const isLenient = admitsStrings(term);
  const documented = documentedKeyList(term);
  return shape({
    isDescribed: file?.isDeclaration === true,
    isOfPackage: file?.isDeclaration === true && file.isInstalled,
    admitsStrings: isLenient,
    ...(documented && { keyList: () => documented, isDocumentedTable: true }),
    get: (key) => (found.has(key) ? found : found.set(key, get(key))).get(key),
    isOptional: (key) =>
      term.properties.has(key)
        ? term.optionalKeys?.includes(key) === true || isNullable(term.properties.get(key))
        : countStep(() => bases().some((base) => soleShape(base)?.isOptional?.(key))),
    keys: once(keys),
    values: () =>
      term.indexed
        ? union([term.indexed, ...term.properties.values()].map(value))
        : (fromBases((base) => base.values?.()) ?? UNKNOWN),
    element: () =>
      term.bases.length === 0 && (isLenient || term.indexed) ? UNKNOWN : inherited((base) => base.element?.()),
    compares: (method) => fromBases((base) => base.compares?.(method)),
    call: (call) => (term.calls.length > 0 ? getCallResult(calls(), call) : inherited((base) => base.call?.(call))),
    parameter,
    construct: (call) =>
      term.constructs.length > 0 ? getCallResult(constructs(), call) : inherited((base) => base.construct?.(call)),
    awaited() {
      return resolveThenable(this as Shape);
    },
  });
}

export function mappedShape(evaluator: Evaluator, term: MappedTerm, bindings: Bindings): Value {
  const keys = (): Value => evaluator.evaluate(term.keys, bindings);
  if (term.keys === NOTHING_TERM) return UNKNOWN;
  const at = (part: Term, key: Value): Value => evaluator.evaluate(part, bindings.with([[term.key, () => key]]));
  const { renamed } = term;
  if (!renamed) return recordValue(keys, (key) => at(term.value, key));
  const entries = once(() => getLiterals(keys()).map((key) => ({ key, names: at(renamed, [key]) })));
  const unlisted = (): Value => keys().filter(({ kind }) => kind !== "literal" && kind !== "members");
  return recordValue(
    once(() => union([...entries().map(({ names }) => names), unlisted()])),
    (name) => {
      const text = soleString(name);
      const sources = entries().filter(({ names }) => text !== undefined && includesLiteral(names, text));
      return sources.length > 0 ? union(sources.map(({ key }) => at(term.value, [key]))) : UNKNOWN;
    },
  );
}
