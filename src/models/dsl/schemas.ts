// Descriptions that validation libraries share.
import { enumShape } from "../../infer/values/enum-shape.js";
import { Enum, getLiterals } from "../../infer/values/enum.js";
import { getProperty } from "../../infer/values/operations.js";
import { UNCHECKED } from "../../infer/values/shape.js";
import { getShapes, hasNote, isOpen, soleShape, union, type Value } from "../../infer/values/value.js";
import type { Description } from "./description.js";
import { firstKnown, lift, toStrings, validated } from "./values.js";

/** The object that names some strings: an enum that was given whole, or a new one of this library. */
export function enumObject(library: string, given: Description, name?: string): Description {
  return (resolve, { call }) => {
    const shape = soleShape(resolve(given));
    if (shape?.enum) return [shape];
    const values = resolve(toStrings(given));
    // Raw strings are how a schema's enums are meant to be used, so it has no members to prefer.
    const traits = { form: "object", library, isComplete: !isOpen(values), isEvident: false } as const;
    const names = new Enum({ ...traits, name: name ?? call?.givenName?.name, place: call?.givenName?.place });
    for (const { value } of getLiterals(values)) names.add(String(value), value);
    return enumShape(names, { output: () => values, asType: () => values });
  };
}

/** A library does not check a fallback against its schema. */
export const withFallback = lift((output: Value, fallback: Value) => {
  if (isOpen(fallback) || soleShape(fallback)?.call) return union([output, UNCHECKED]);
  const known = new Set(getLiterals(output).map(({ value }) => value));
  return union([output, getLiterals(fallback).filter(({ value }) => !known.has(value)), getShapes(fallback)]);
});

/** The items of a list as it was written. A schema copies them when it is made, before other code can add any. */
export const writtenItems = lift((lists: Value) =>
  union(
    lists.map((atom) => (atom.kind === "shape" && atom.element ? (atom.writtenElement ?? atom.element)() : [atom])),
  ),
);

/** The strings that a schema allows, given as a list, an enum or one by one. */
export const allowedStrings = (given: Description): Description =>
  firstKnown(validated(toStrings(writtenItems(given))));

/** The fields of a record whose library checks what is assigned to them, once it is saved. */
export const checkedFields = lift(function checked(row: Value): Value {
  if (hasNote(row, "validated")) return union([row, [{ kind: "note", note: "enforced" }]]);
  const nested = soleShape(row);
  return nested?.get ? [{ ...nested, get: (key) => checked(getProperty(row, key)) }] : row;
});
