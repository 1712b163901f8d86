import { once, type Lazy } from "../../shared/lazy.js";
import { callbackResult, functionReturning, higherOrderFunction } from "./callables.js";
import { getLiterals } from "./enum.js";
import { listValue, membershipTest, tupleValue } from "./lists.js";
import { awaitValue, getElement, getProperty } from "./operations.js";
import { LACKING, NOTHING, shape, unknown, UNKNOWN, type Shape } from "./shape.js";
import { declaredStrings, isAddedKey, isOpen, type Value } from "./value.js";

export function setValue(element: Lazy<Value>, written?: readonly string[]): Value {
  return shape({
    get(key) {
      if (key === "values" || key === "keys") return functionReturning(() => listValue(element));
      if (key === "has") return membershipTest(element);
      return key === "forEach" ? higherOrderFunction([element, element], unknown) : UNKNOWN;
    },
    element,
    written,
    compares: (method) => (method === "has" ? element() : undefined),
    shared: (loosen) => setValue(() => loosen(element()), written)[0] as Shape,
  });
}

export function mapValue(key: Lazy<Value>, value: Lazy<Value>): Value {
  const entry = (): Value => tupleValue([key, value]);
  const methods = new Map<string, Lazy<Value>>([
    ["get", () => functionReturning(value)],
    ["keys", () => functionReturning(() => listValue(key))],
    ["values", () => functionReturning(() => listValue(value))],
    ["entries", () => functionReturning(() => listValue(entry))],
    ["forEach", () => higherOrderFunction([value, key], unknown)],
  ]);
  return shape({
    get: (name) => methods.get(name)?.() ?? UNKNOWN,
    element: entry,
    compares: (method) => (method === "has" ? key() : undefined),
    shared: (loosen) =>
      mapValue(
        () => loosen(key()),
        () => loosen(value()),
      )[0] as Shape,
  });
}

export function mapValueFromEntries(entries: Lazy<Value>): Value {
  const part = (index: string) => (): Value => {
    const entry = getElement(entries());
    return entry.length === 0 ? NOTHING : getProperty(entry, index);
  };
  return mapValue(part("0"), part("1"));
}

export function promiseValue(result: Lazy<Value>): Value {
  const awaited = (): Value => awaitValue(result());
  return shape({
    awaited,
    get(key) {
      if (key === "then")
        return higherOrderFunction([awaited], (call) =>
          promiseValue(() => (call.args.length === 1 ? callbackResult(call) : UNKNOWN)),
        );
      return key === "finally" ? functionReturning(() => promiseValue(result)) : UNKNOWN;
    },
    shared: (loosen) => promiseValue(() => loosen(result()))[0] as Shape,
  });
}

export function recordValue(keys: Lazy<Value>, getValue: (key: Value) => Value): Value {
  const listed = once(() => new Map(getLiterals(keys()).map((literal) => [String(literal.value), literal])));
  const isListed = once(() => keys().every((atom) => isAddedKey(atom) || !(isOpen([atom]) || atom.kind === "other")));
  return shape({
    keys,
    get(key) {
      const literal = listed().get(key);
      return literal ? getValue([literal]) : isListed() ? undefined : getValue(declaredStrings([key]));
    },
    values: () => getValue(keys()),
    parameter: () => LACKING,
  });
}
