import { once, type Lazy } from "../../shared/lazy.js";
import { callbackResult, returning, visiting } from "./callables.js";
import { literalsOf } from "./enum.js";
import { listOf, searching, tupleOf } from "./lists.js";
import { awaitedOf, elementOf, propertyOf } from "./operations.js";
import { LACKING, NOTHING, shape, unknown, UNKNOWN, type Shape } from "./shape.js";
import { declaredStrings, isAddedKey, isOpen, type Value } from "./value.js";

export function setOf(element: Lazy<Value>, written?: readonly string[]): Value {
  return shape({
    get(key) {
      if (key === "values" || key === "keys") return returning(() => listOf(element));
      if (key === "has") return searching(element);
      return key === "forEach" ? visiting([element, element], unknown) : UNKNOWN;
    },
    element,
    written,
    compares: (method) => (method === "has" ? element() : undefined),
    shared: (loosen) => setOf(() => loosen(element()), written)[0] as Shape,
  });
}

export function mapOf(key: Lazy<Value>, value: Lazy<Value>): Value {
  const entry = (): Value => tupleOf([key, value]);
  const methods = new Map<string, Lazy<Value>>([
    ["get", () => returning(value)],
    ["keys", () => returning(() => listOf(key))],
    ["values", () => returning(() => listOf(value))],
    ["entries", () => returning(() => listOf(entry))],
    ["forEach", () => visiting([value, key], unknown)],
  ]);
  return shape({
    get: (name) => methods.get(name)?.() ?? UNKNOWN,
    element: entry,
    compares: (method) => (method === "has" ? key() : undefined),
    shared: (loosen) =>
      mapOf(
        () => loosen(key()),
        () => loosen(value()),
      )[0] as Shape,
  });
}

export function mapOfEntries(entries: Lazy<Value>): Value {
  const part = (index: string) => (): Value => {
    const entry = elementOf(entries());
    return entry.length === 0 ? NOTHING : propertyOf(entry, index);
  };
  return mapOf(part("0"), part("1"));
}

export function promiseOf(result: Lazy<Value>): Value {
  const awaited = (): Value => awaitedOf(result());
  return shape({
    awaited,
    get(key) {
      if (key === "then")
        return visiting([awaited], (call) =>
          promiseOf(() => (call.args.length === 1 ? callbackResult(call) : UNKNOWN)),
        );
      return key === "finally" ? returning(() => promiseOf(result)) : UNKNOWN;
    },
    shared: (loosen) => promiseOf(() => loosen(result()))[0] as Shape,
  });
}

export function recordOf(keys: Lazy<Value>, valueAt: (key: Value) => Value): Value {
  const listed = once(() => new Map(literalsOf(keys()).map((literal) => [String(literal.value), literal])));
  const isListed = once(() => keys().every((atom) => isAddedKey(atom) || !(isOpen([atom]) || atom.kind === "other")));
  return shape({
    keys,
    get(key) {
      const literal = listed().get(key);
      return literal ? valueAt([literal]) : isListed() ? undefined : valueAt(declaredStrings([key]));
    },
    values: () => valueAt(keys()),
    parameter: () => LACKING,
  });
}
