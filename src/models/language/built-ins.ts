import type { Lazy } from "../../shared/lazy.js";
import { argument, type Call } from "../../infer/values/call.js";
import { callbackOf, returning } from "../../infer/values/callables.js";
import { mapOf, mapOfEntries, promiseOf, setOf } from "../../infer/values/containers.js";
import { listOf, tupleOf } from "../../infer/values/lists.js";
import { across, awaitedOf, elementOf, ownKeysOf, propertyOf, share, widen } from "../../infer/values/operations.js";
import { NOTHING, OPAQUE, shape, UNKNOWN, unknown, type Shape } from "../../infer/values/shape.js";
import { tableOf } from "../../infer/values/table.js";
import { textOf } from "../../infer/values/text.js";
import { soleShape, union, type Value } from "../../infer/values/value.js";

const first = (call: Call): Value => argument(call, 0);
const valuesOf = (call: Call): Value =>
  union([across(first(call), (object) => object.values?.()), call.typeArgs[0]?.() ?? NOTHING]);

function arrayFrom(): Value {
  return shape({
    call: (call) => (call.args.length === 1 ? listOf(() => elementOf(first(call))) : UNKNOWN),
    parameter: (index, call) => (index === 1 ? callbackOf(() => elementOf(argument(call, 0))) : UNKNOWN),
  });
}

function allOf(promises: Value): Value {
  const results = listOf(() => awaitedOf(elementOf(promises)));
  const get = (key: string): Value =>
    /^\d+$/.test(key) ? awaitedOf(propertyOf(promises, key)) : propertyOf(results, key);
  return results.map((list) => ({
    ...list,
    get,
    shared: (loosen: typeof widen) => share(results, loosen)[0] as Shape,
  }));
}

function functions(table: Record<string, (call: Call) => Value>): Value {
  const byName = new Map(Object.entries(table).map(([name, result]) => [name, returning(result)]));
  return shape({ get: (key) => byName.get(key) ?? UNKNOWN });
}

/** ECMAScript's own containers and conversions. */
export function builtInGlobal(name: string): Value | undefined {
  switch (name) {
    case "Object":
      return functions({
        keys: (call) => listOf(() => ownKeysOf(first(call))),
        fromEntries: (call) =>
          tableOf(call, () => propertyOf(soleShape(first(call))?.freshElement?.() ?? elementOf(first(call)), "0")),
        values: (call) => listOf(() => valuesOf(call)),
        entries: (call) => listOf(() => tupleOf([() => ownKeysOf(first(call)), () => valuesOf(call)])),
      });
    case "Array":
      return shape({ get: (key) => (key === "from" ? arrayFrom() : UNKNOWN) });
    case "Promise":
      return functions({
        resolve: (call) => promiseOf(() => first(call)),
        all: (call) => promiseOf(() => allOf(first(call))),
      }).map((statics) => ({ ...statics, construct: ({ typeArgs: [result = unknown] }) => promiseOf(result) }));
    case "String":
      return returning((call) => textOf(first(call)));
    case "Set":
      return shape({
        construct: (call) => setOf(call.typeArgs[0] ?? (() => elementOf(first(call))), soleShape(first(call))?.written),
      });
    case "Map":
    case "WeakMap":
      return shape({
        construct: ({ typeArgs: [key, value], args: [entries = unknown] }) =>
          key && value ? mapOf(key, value) : mapOfEntries(entries),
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
  if (LIST_TYPES.test(name)) return listOf(one, { admitsStrings: name === "Iterable" || name === "ArrayLike" });
  if (OBJECT_TYPES.test(name)) return OPAQUE;
  if (name === "Set" || name === "ReadonlySet") return setOf(one);
  if (name === "Map" || name === "ReadonlyMap" || name === "WeakMap") return mapOf(one, two);
  return name === "Promise" || name === "PromiseLike" ? promiseOf(one) : undefined;
}

export function builtInMethod(key: string, receiver: Lazy<Value>): Value | undefined {
  return key === "toString" ? returning(() => textOf(receiver())) : undefined;
}
