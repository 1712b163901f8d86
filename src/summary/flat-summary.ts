// A summary as JSON. Its objects refer to each other in circles, so they are numbered, and each becomes one row.
import { DocDeclarations } from "./doc-declarations.js";
import { Later } from "./later.js";
import * as madeTerms from "./make-terms.js";
import { Exports, Scope, TypeDeclaration, Variable } from "./scope.js";
import type { Summary } from "./summarize.js";

/** A bare number is that of an object, so a real one stands in a list. */
type Cell = string | boolean | number | [number];
type Fields = Record<string, unknown>;

export interface FlatSummary {
  /** For objects that are alike: their class, and a sample with their keys. */
  forms: [kind: number, sample: Fields][];
  /** The number of a form, and then the values, the items or the entries. The first row is the summary. */
  rows: [form: number, ...Cell[]][];
}

/** None of them may have a `#field`, or do more in its constructor than keep its arguments. */
const CLASSES: (new (...args: never) => object)[] = [
  Object,
  Array,
  Map,
  Set,
  Variable,
  Scope,
  Exports,
  TypeDeclaration,
  Later,
  DocDeclarations,
];
const KINDS = new Map<unknown, number>(CLASSES.map((each, kind) => [each.prototype, kind]));
/** These have the first numbers: what JSON lacks, and the terms that are known by their identity. */
const CONSTANTS: unknown[] = [
  undefined,
  null,
  Infinity,
  -Infinity,
  ...Object.values(madeTerms).filter((term) => typeof term === "object"),
];

/** Nothing if the summary holds a function, or an object of another class. */
export function flatten(summary: Summary): FlatSummary | undefined {
  const flat: FlatSummary = { forms: [], rows: [] };
  const formNumbers = new Map<string, number>();
  const objects: object[] = [];
  const numbers = new Map(CONSTANTS.map((constant, at) => [constant, at]));

  function getCell(value: unknown): Cell {
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value)) return [value];
    let number = numbers.get(value);
    if (number === undefined) numbers.set(value, (number = CONSTANTS.length + objects.push(value as object) - 1));
    return number;
  }

  function getForm(kind: number, keys: string[]): number {
    const name = `${kind} ${keys.join()}`;
    let form = formNumbers.get(name);
    if (form === undefined)
      formNumbers.set(name, (form = flat.forms.push([kind, Object.fromEntries(keys.map((key) => [key, null]))]) - 1));
    return form;
  }

  getCell(summary);
  for (const object of objects) {
    const kind = KINDS.get(Object.getPrototypeOf(object));
    if (kind === undefined) return undefined;
    const items = getListItems(object);
    const row: FlatSummary["rows"][number] = [getForm(kind, items ? [] : Object.keys(object))];
    for (const value of items ?? Object.values(object)) row.push(getCell(value));
    flat.rows.push(row);
  }
  return flat;
}

function getListItems(object: object): Iterable<unknown> | undefined {
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  return Array.isArray(object) || object instanceof Set ? object : undefined;
}

export function unflatten({ forms, rows }: FlatSummary): Summary {
  const makers = forms.map(([kind, sample]) => {
    const Class = (CLASSES[kind] ?? Object) as new () => object;
    // A copy of the sample has all its keys from the start, which keeps it quick to read.
    return { keys: Object.keys(sample), make: Class === Object ? () => ({ ...sample }) : () => new Class() };
  });
  const objects = [...CONSTANTS, ...rows.map(([form]) => makers[form]?.make())];
  const getValue = (cell: Cell | undefined): unknown =>
    typeof cell === "number" ? objects[cell] : typeof cell === "object" ? cell[0] : cell;

  rows.forEach((row, at) => {
    const object = objects[CONSTANTS.length + at];
    const keys = makers[row[0]]?.keys ?? [];
    const size = (row.length - 1) / (object instanceof Map ? 2 : 1);
    for (let place = 1; place <= size; place++) {
      const value = getValue(row[place]);
      if (keys.length > 0) (object as Fields)[keys[place - 1] ?? ""] = value;
      else if (object instanceof Map) object.set(value, getValue(row[size + place]));
      else if (object instanceof Set) object.add(value);
      else (object as unknown[]).push(value);
    }
  });
  return objects[CONSTANTS.length] as Summary;
}
