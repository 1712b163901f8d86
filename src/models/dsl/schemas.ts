// Descriptions that validation libraries share.
import { getArgument, type Call } from "../../infer/values/call.js";
import { enumShape } from "../../infer/values/enum-shape.js";
import { Enum, getLiterals } from "../../infer/values/enum.js";
import { listValue } from "../../infer/values/lists.js";
import { ANY_CALL, getElement, getProperty, mapShapes } from "../../infer/values/operations.js";
import { shape, STRING, UNCHECKED, UNKNOWN } from "../../infer/values/shape.js";
import {
  getShapes,
  hasNote,
  isListed,
  isOpen,
  soleShape,
  soleString,
  union,
  type Atom,
  type Value,
} from "../../infer/values/value.js";
import type { Description } from "./description.js";
import { firstKnown, lift, stringsOf, validated } from "./values.js";

/** The object that names some strings: an enum that was given whole, or a new one of this library. */
export function enumObject(library: string, given: Description, name?: string): Description {
  return (resolve, { call }) => {
    const holder = soleShape(resolve(given));
    if (holder?.enum) return [holder];
    const values = resolve(stringsOf(given));
    // Raw strings are how a schema's enums are meant to be used, so it has no members to prefer.
    const traits = { form: "object", library, isComplete: !isOpen(values), isEvident: false } as const;
    const names = new Enum({ ...traits, name: name ?? call?.givenName?.name, place: call?.givenName?.place });
    for (const { value } of getLiterals(values)) names.add(String(value), value);
    return enumShape(names, { output: () => values, asType: () => values });
  };
}

/** Nothing unless every string is known. */
export function listedStrings(value: Value): string[] | undefined {
  return value.length > 0 && isListed(value) ? getLiterals(value).map((literal) => String(literal.value)) : undefined;
}

type Members = readonly (readonly [key: string, value: string | number])[];

/** An enum whose members the program is meant to name. It is unknown if `membersOf` gives nothing, or refuses the call. */
export function declaresEnum(library: string, membersOf: (call: Call) => Members | undefined): Description {
  return (_, { call = ANY_CALL }) => {
    let members;
    try {
      members = membersOf(call);
    } catch (error) {
      // The program will throw this itself.
      if (!(error instanceof TypeError)) throw error;
    }
    if (!members) return UNKNOWN;
    const name = call.givenName?.name ?? soleString(getProperty(getArgument(call, 1), "name"));
    const made = new Enum({
      name,
      place: call.givenName?.place,
      form: "object",
      library,
      isComplete: true,
      isEvident: true,
    });
    for (const [key, value] of new Map(members)) made.add(key, value);
    return enumShape(made);
  };
}

/** What passes a schema that was made from this `enumObject`. */
export const choicesOf = lift((object: Value) => mapShapes(object, (holder) => holder.output?.() ?? holder.enum?.all));

/** Lets `eslint-collector enums` find the enum of a schema. */
export const listsEnum = lift((object: Value) => shape({ choices: () => soleShape(object)?.enum }));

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
export const allowedBy = (given: Description): Description => firstKnown(validated(stringsOf(writtenItems(given))));

/** The fields of a record whose library checks what is assigned to them, once it is saved. */
export const checkedFields = lift(function checked(row: Value): Value {
  if (hasNote(row, "validated")) return union([row, [{ kind: "note", note: "enforced" }]]);
  const nested = soleShape(row);
  return nested?.get ? [{ ...nested, get: (key) => checked(getProperty(row, key)) }] : row;
});

/** The type that a library infers for a schema. Unless its lists are `as const`, that has any strings. */
export const inferredType = lift(function inferred(output: Value): Value {
  const loosen = (atom: Atom): Value => {
    if (atom.kind !== "shape") return atom.kind === "literal" ? [atom, ...STRING] : [atom];
    if (atom.element) return listValue(() => inferred(getElement([atom])));
    return [{ ...atom, get: (key) => inferred(getProperty([atom], key)) }];
  };
  return union(output.map(loosen));
});
