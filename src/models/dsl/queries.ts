// Descriptions of the filters and updates of database queries.
import { getLiterals } from "../../infer/values/enum.js";
import { getKeys, getProperty } from "../../infer/values/operations.js";
import { NOTHING, shape, STRING, UNKNOWN } from "../../infer/values/shape.js";
import { getShapes, soleShape, soleString, union, type Value } from "../../infer/values/value.js";
import { words, type Description } from "./description.js";
import { arg, lift, list } from "./values.js";

const withoutLists = (value: Value): Value =>
  union(value.map((atom) => (atom.kind === "shape" && atom.element ? atom.element() : [atom])));

/** What a row holds at `profile.kind`. A position such as `items.0` or `items.$` stays within its list. */
export function atPath(row: Value, path: string): Value {
  const keys = path.split(".").filter((key) => !/^(?:\d+|\$|\$\[\w*\])$/.test(key));
  return keys.reduce((part, key) => getProperty(withoutLists(part), key), row);
}

/**
 * An object that names the fields of a row and gives values for them, alone or in lists.
 * These operators may stand anywhere on the way: `{ $or: [{ role: { $in: ["admin"] } }] }`.
 */
export function throughOperators(operators: string) {
  const names = new Set(words(operators));
  return lift(function reach(row: Value): Value {
    const items = withoutLists(row);
    if (items.every(({ kind }) => kind === "unknown")) return UNKNOWN;
    const isField = (key: string): boolean => getLiterals(getKeys(getShapes(items))).some(({ value }) => value === key);
    const get = (key: string | undefined): Value =>
      key === undefined ? UNKNOWN : names.has(key) && !isField(key) ? whole : reach(atPath(items, key));
    const whole: Value = union([
      items.filter(({ kind }) => kind !== "shape"),
      shape({ get, index: (key) => get(soleString(key)), element: () => whole }),
    ]);
    return whole;
  });
}

/** A row, for a filter of a bulk update. `updateMany({ role: "old" }, { role: "new" })` may name a value that is gone. */
export const unlessRewritten = lift((row: Value, updates: Value) => {
  const isRewritten = (key: string): boolean => getShapes(updates).some((update) => update.initial?.(key));
  return shape({ get: (key) => union([getProperty(row, key), isRewritten(key) ? STRING : NOTHING]) });
});

/** One row, or a list of them if the first argument is a list. */
export const likeArgument =
  (row: Description): Description =>
  (resolve) =>
    resolve(soleShape(resolve(arg(0)))?.element ? list(row) : row);
