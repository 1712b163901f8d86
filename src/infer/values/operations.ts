import { SCREAMING_CASE } from "../../summary/name-hints.js";
import { countStep } from "./budget.js";
import type { Call } from "./call.js";
import { getLiterals } from "./enum.js";
import { EXTENSIBLE, INEXACT, LACKING, NOTHING, STRING, UNCHECKED, UNKNOWN, type Shape } from "./shape.js";
import {
  getNotes,
  getShapes,
  hasNote,
  isListed,
  isPlatformValue,
  isUnknown,
  soleLiteral,
  soleShape,
  union,
  type Atom,
  type Value,
} from "./value.js";

/** Applies an operation to each shape of a value. Other atoms, and shapes that do not support it, give unknown. */
export function mapShapes(value: Value, operate: (shape: Shape) => Value | undefined): Value {
  const [first] = value;
  if (value.length === 1 && first?.kind === "shape") return countStep(() => operate(first)) ?? UNKNOWN;
  return union(
    value.map((atom) => {
      if (atom.kind === "shape") return countStep(() => operate(atom)) ?? UNKNOWN;
      return atom.kind === "note" ? [atom] : atom.kind === "stray" ? NOTHING : UNKNOWN;
    }),
  );
}

/** Nothing if no part of the value has the property. Parts that lack it are passed over: the code has ruled them out. */
export function findProperty(value: Value, key: string): Value | undefined {
  const found: Value[] = [];
  for (const atom of value) {
    const part = getAtomProperty(atom, key);
    if (part) found.push(part);
  }
  if (found.length === 0) return undefined;
  return union([...(getShapes(value).length > 1 ? mergeVariants(found, value) : found), getNotes(value)]);
}

const LARGE_UNION = 5;

/** Code tells the variants of a union apart before it reads any property but their tag. */
function mergeVariants(parts: Value[], variants: Value): Value[] {
  if (parts.every((part) => part === parts[0])) return parts;
  const shapes = getShapes(variants);
  const isLarge = shapes.some(({ isDescribed }) => isDescribed) && parts.flat().length >= LARGE_UNION;
  const note = isLarge ? EXTENSIBLE : NOTHING;
  if (parts.length === shapes.length && parts.every(soleLiteral)) return [...parts, note];
  // In `{ value: Tone } | { value: string }` a raw string may be meant for the second.
  return [
    ...(parts.some(isFreeText) ? parts.map((part) => (isFreeText(part) ? part : withoutStrings(part))) : parts),
    INEXACT,
    note,
  ];
}

const isFreeText = (value: Value): boolean =>
  value.some(({ kind }) => kind === "string") &&
  !value.some((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared));

const withoutStrings = (value: Value): Value => value.filter(({ kind }) => kind !== "literal" && kind !== "members");

function getAtomProperty(atom: Atom, key: string): Value | undefined {
  if (atom.kind === "shape") return atom.get ? countStep(() => atom.get?.(key)) : UNKNOWN;
  if (atom.kind === "note" || atom.kind === "stray") return undefined;
  return atom.kind === "unknown" || key in String.prototype || /^\d/.test(key) ? UNKNOWN : undefined;
}

export const getProperty = (value: Value, key: string): Value => findProperty(value, key) ?? UNKNOWN;
export const getElement = (value: Value): Value => mapShapes(value, (shape) => shape.element?.());
export const getParameter = (value: Value, index: number, call?: Call): Value =>
  mapCapableShapes(value, (shape) => shape.parameter?.(index, call));

/**
 * Like `mapShapes`, but skips the parts that surely do not support it: of `Listener | string`, only the function is
 * called.
 */
export function mapCapableShapes(value: Value, operate: (shape: Shape) => Value | undefined): Value {
  const objects = value.length === 1 ? value : value.filter(({ kind }) => !PRIMITIVES.has(kind));
  const found = mapShapes(objects, operate);
  const able = found.filter((atom) => atom !== LACKING[0]);
  if (able.length === found.length && objects.length === value.length) return found;
  return able.some(({ kind }) => kind !== "note") ? able : LACKING;
}

const PRIMITIVES: ReadonlySet<Atom["kind"]> = new Set(["literal", "members", "string", "other"]);

/** The first result that is known, among those of several base types. */
export function firstKnown(found: (Value | undefined)[]): Value | undefined {
  const given = found.filter((part) => part !== undefined);
  return given.find((part) => !isUnknown(part)) ?? given.find((part) => part !== LACKING) ?? given[0];
}

/** What `await` makes of a declared object, which may have a `then` of its own. */
export function resolveThenable(object: Shape): Value {
  const then = object.get?.("then") ?? NOTHING;
  return getShapes(then).length > 0 ? awaitValue(getParameter(getParameter(then, 0), 0)) : [object];
}

export function getCallResult(value: Value, call: Call): Value {
  const result = mapShapes(value, (shape) => shape.call?.(call));
  // Only one of several functions is called.
  return getShapes(value).length > 1 ? union([result, INEXACT]) : result;
}

/** A call of which nothing is known. */
export const ANY_CALL: Call = { args: [], typeArgs: [], spreads: true };

export function awaitValue(value: Value): Value {
  return union(
    value.map((atom) =>
      atom.kind === "shape" && atom.awaited ? countStep(() => atom.awaited?.() ?? UNKNOWN) : [atom],
    ),
  );
}

/** The variants of a larger union may have tens of thousands of keys between them. */
const MAX_VARIANTS = 30;

export function getKeys(value: Value): Value {
  if (value.length > MAX_VARIANTS) return UNKNOWN;
  const keys = mapShapes(value, (shape) => shape.keys?.());
  // A subtype has more keys, and a union only those that its parts share.
  if (hasNote(value, "inexact")) return union([keys, STRING]);
  return value.length > 1 ? union([keys, INEXACT]) : keys;
}

/** `Object.keys`: a type does not rule out further keys at run time. */
export function getOwnKeys(value: Value): Value {
  const shape = soleShape(value);
  const isExact = shape?.isSealed && !shape.enum?.isNumeric;
  // A table of constants may gain keys, so its keys are an open set.
  const isTable = (): boolean => shape?.exportedNames?.().every((key) => SCREAMING_CASE.test(key)) === true;
  if (!isExact && !shape?.enum && !isTable()) return STRING;
  // Their type is `string`, so a list of them may be given others.
  const keys = getKeys(value).map((atom) => (atom.kind === "literal" ? { ...atom, declared: false } : atom));
  return isExact ? keys : union([keys, STRING]);
}

export function indexValue(value: Value, key: Value): Value {
  return mapShapes(value, (shape) => {
    if (shape.index) return shape.index(key);
    const literals = getLiterals(key);
    const named = literals.map((literal) => findProperty([shape], String(literal.value)));
    // A key that is a setting may be changed to another.
    if (isListed(key) && !hasNote(key, "setting") && named.some(Boolean))
      return union([...named.map((part) => part ?? NOTHING), getNotes(key)]);
    return union([...named.map((part) => part ?? NOTHING), shape.values?.() ?? UNKNOWN]);
  });
}

/** Once other code holds them, lists and objects may change. */
export function markShared(value: Value, loosen: (part: Value) => Value = widen): Value {
  if (!value.some((atom) => atom.kind === "shape" && atom.shared)) return value;
  return value.map((atom) => (atom.kind === "shape" && atom.shared ? atom.shared(loosen) : atom));
}

/**
 * What a place may hold after it was given this value, if other code can write to it. Declared values stay as they are.
 */
export function widen(value: Value, loosen?: (part: Value) => Value): Value {
  if (value.length === 0) return UNKNOWN;
  if (value.every((atom) => atom.kind === "members" || (atom.kind === "literal" && atom.declared))) return value;
  return union(
    countStep(() => markShared(value, loosen)).map((atom): Value => {
      if (atom.kind === "platform" || atom.kind === "other" || atom.kind === "stray") return [atom, ...UNKNOWN];
      if (atom.kind !== "literal" || atom.declared) return [atom];
      return atom.member?.enum.traits.form === "enum" ? atom.member.enum.all : [atom, ...STRING];
    }),
  );
}

/** Like `widen`, for JavaScript, where no type limits a write. */
export function widenUntyped(value: Value): Value {
  return union([
    widen(value, widenUntyped),
    value.some(({ kind }) => kind === "literal" || kind === "members") ? UNCHECKED_STRING : NOTHING,
  ]);
}

const UNCHECKED_STRING: Value = [...STRING, ...getNotes(UNCHECKED)];

/** Marks the strings as declared by a type or a schema. */
export function asDeclared(value: Value): Value {
  if (value.every((atom) => atom.kind !== "literal" || atom.declared)) return value;
  return value.map((atom) => (atom.kind === "literal" ? { ...atom, declared: true } : atom));
}

/**
 * `Partial<HTMLInputElement>` and `KeyboardEvent["key"]` only reuse a type. The value does not come from the platform.
 */
export function withoutPlatformValues(type: Value): Value {
  const own = type.filter((atom) => !isPlatformValue([atom]));
  return own.length < type.length ? union([own, UNKNOWN]) : type;
}

/** The content of a ref or a store, or else the value itself. */
export function unboxValue(value: Value): Value {
  if (!value.some((atom) => atom.kind === "shape" && atom.unboxed)) return value;
  return union(
    value.map((atom) =>
      atom.kind === "shape" && atom.unboxed ? countStep(() => atom.unboxed?.() ?? UNKNOWN) : [atom],
    ),
  );
}

/** What an object literal was given under a key. Nothing if it lacks the key, or is no such literal. */
export const getInitialProperty = (object: Value | undefined, key: string): Value | undefined =>
  object && soleShape(object)?.initial?.(key);
