import { isDeepStrictEqual } from "node:util";
import { isObject, toList } from "../../shared/data.js";

/**
 * Adds one rule's later options to its earlier ones. The schema tells whether the options are themselves a list, as for
 * no-restricted-syntax, or have fixed places, as for no-console. no-restricted-imports has both forms.
 */
export function addOptions(earlier: unknown[], later: unknown[], schema: unknown): unknown[] {
  const forms = getForms(schema);
  if (forms.length > 0 && !forms.some(isObject)) return addByPlace(earlier, later);

  const [first] = forms.filter(Array.isArray).flat() as unknown[];
  const keys = isObject(first) && isObject(first.properties) ? Object.keys(first.properties) : [];
  const isLongForm = ([option, ...others]: unknown[]) =>
    keys.length > 0 &&
    others.length === 0 &&
    isObject(option) &&
    Object.keys(option).every((key) => keys.includes(key));
  if (!isLongForm(earlier) && !isLongForm(later)) return addLists(earlier, later);
  // The list is short for the first key of the object: "fs" for { paths: ["fs"] }.
  const inLongForm = (options: unknown[]) => (isLongForm(options) ? options : [{ [keys[0] ?? ""]: options }]);
  return addByPlace(inLongForm(earlier), inLongForm(later));
}

/** The `items` of each form that the schema allows: one schema for a list, or a list of schemas for fixed places. */
function getForms(schema: unknown): unknown[] {
  if (Array.isArray(schema)) return [schema];
  if (!isObject(schema)) return [];
  return schema.items === undefined ? toList(schema.anyOf ?? schema.oneOf).flatMap(getForms) : [schema.items];
}

function addByPlace(earlier: unknown[], later: unknown[]): unknown[] {
  return Array.from({ length: Math.max(earlier.length, later.length) }, (_, at) => addValues(earlier[at], later[at]));
}

function addValues(earlier: unknown, later: unknown, key?: string): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    const isMixed = key === "patterns" && [earlier, later].some((list) => list.some(isGroup));
    return isMixed ? addLists(asGroups(earlier), asGroups(later)) : addLists(earlier, later);
  }
  if (!isPlain(earlier) || !isPlain(later)) return later === undefined ? earlier : later;
  const keys = Object.keys({ ...earlier, ...later });
  return Object.fromEntries(keys.map((name) => [name, addValues(earlier[name], later[name], name)]));
}

function addLists(earlier: unknown[], later: unknown[]): unknown[] {
  return [...earlier, ...later.filter((item) => !earlier.some((other) => isDeepStrictEqual(item, other)))];
}

const isPlain = (value: unknown): value is Record<string, unknown> => isObject(value) && !(value instanceof RegExp);

// The `patterns` of no-restricted-imports are all strings or all objects, and strings are short for one group.
const isGroup = (item: unknown) => isObject(item) && ("group" in item || "regex" in item);
const asGroups = (list: unknown[]) => (list.length === 0 || list.some(isGroup) ? list : [{ group: list }]);
