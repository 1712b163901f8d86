import { getArgument, type Call } from "../../infer/values/call.js";
import { callbackValue, functionReturning } from "../../infer/values/callables.js";
import { mapValue, mapValueFromEntries, promiseValue, setValue } from "../../infer/values/containers.js";
import { listValue, tupleValue } from "../../infer/values/lists.js";
import {
  awaitValue,
  getElement,
  getOwnKeys,
  getProperty,
  mapShapes,
  markShared,
  widen,
} from "../../infer/values/operations.js";
import { NOTHING, OPAQUE, shape, UNKNOWN, unknown, type Shape } from "../../infer/values/shape.js";
import { tableValue } from "../../infer/values/table.js";
import { stringifyValue } from "../../infer/values/text.js";
import { soleShape, union, type Value } from "../../infer/values/value.js";
import type { Lazy } from "../../shared/lazy.js";

const first = (call: Call): Value => getArgument(call, 0);
const getValues = (call: Call): Value =>
  union([mapShapes(first(call), (object) => object.values?.()), call.typeArgs[0]?.() ?? NOTHING]);

function createArrayFactory(): Value {
  return shape({
    call: (call) => (call.args.length === 1 ? listValue(() => getElement(first(call))) : UNKNOWN),
    parameter: (index, call) => (index === 1 ? callbackValue(() => getElement(getArgument(call, 0))) : UNKNOWN),
  });
}

function awaitAll(promises: Value): Value {
  const results = listValue(() => awaitValue(getElement(promises)));
  const get = (key: string): Value =>
    /^\d+$/.test(key) ? awaitValue(getProperty(promises, key)) : getProperty(results, key);
  return results.map((list) => ({
    ...list,
    get,
    shared: (loosen: typeof widen) => markShared(results, loosen)[0] as Shape,
  }));
}

function functions(table: Record<string, (call: Call) => Value>): Value {
  const byName = new Map(Object.entries(table).map(([name, result]) => [name, functionReturning(result)]));
  return shape({ get: (key) => byName.get(key) ?? UNKNOWN });
}

/** ECMAScript's own containers and conversions. */
export function builtInGlobal(name: string): Value | undefined {
  switch (name) {
    case "Object":
      return functions({
        keys: (call) => listValue(() => getOwnKeys(first(call))),
        fromEntries: (call) =>
          tableValue(call, () => getProperty(soleShape(first(call))?.freshElement?.() ?? getElement(first(call)), "0")),
        values: (call) => listValue(() => getValues(call)),
        entries: (call) => listValue(() => tupleValue([() => getOwnKeys(first(call)), () => getValues(call)])),
      });
    case "Array":
      return shape({ get: (key) => (key === "from" ? createArrayFactory() : UNKNOWN) });
    case "Promise":
      return functions({
        resolve: (call) => promiseValue(() => first(call)),
        all: (call) => promiseValue(() => awaitAll(first(call))),
      }).map((statics) => ({ ...statics, construct: ({ typeArgs: [result = unknown] }) => promiseValue(result) }));
    case "String":
      return functionReturning((call) => stringifyValue(first(call)));
    case "Set":
      return shape({
        construct: (call) =>
          setValue(call.typeArgs[0] ?? (() => getElement(first(call))), soleShape(first(call))?.written),
      });
    case "Map":
    case "WeakMap":
      return shape({
        construct: ({ typeArgs: [key, value], args: [entries = unknown] }) =>
          key && value ? mapValue(key, value) : mapValueFromEntries(entries),
      });
    default:
      return undefined;
  }
}

const LIST_TYPES = /^(?:Array|ReadonlyArray|ArrayLike|(?:Async)?(?:Iterable|IterableIterator|Generator))$/;

/** Objects that hold no set. To know that they are no strings keeps `"utc" | Date` closed. */
const OBJECT_TYPES =
  /^(?:Date|RegExp|Function|Buffer|(?:Shared)?ArrayBuffer(?:View|Like)?|DataView|(?:Ui|I)nt\d+(?:Clamped)?Array|Float\d+Array)$/;

export function builtInType(name: string, [one = unknown, two = unknown]: Lazy<Value>[]): Value | undefined {
  if (LIST_TYPES.test(name)) return listValue(one, { admitsStrings: name === "Iterable" || name === "ArrayLike" });
  if (OBJECT_TYPES.test(name)) return OPAQUE;
  if (name === "Set" || name === "ReadonlySet") return setValue(one);
  if (name === "Map" || name === "ReadonlyMap" || name === "WeakMap") return mapValue(one, two);
  return name === "Promise" || name === "PromiseLike" ? promiseValue(one) : undefined;
}

export function builtInMethod(key: string, receiver: Lazy<Value>): Value | undefined {
  return key === "toString" ? functionReturning(() => stringifyValue(receiver())) : undefined;
}
