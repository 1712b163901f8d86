import type { Enum, Member } from "./enum.js";
import type { PlatformSet } from "./platform-set.js";
import { NOTHING, type Shape } from "./shape.js";

/** Everything that an expression may hold, as a union. `null` and `undefined` are left out, so theirs is empty. */
export type Value = readonly Atom[];

export type Atom =
  /** `unknown` may be anything. `other` is surely no string. */
  | { kind: "unknown" | "other" }
  | AnyString
  | Literal
  /** Every member of an enum, without listing them. */
  | { kind: "members"; enum: Enum }
  | { kind: "platform"; set: PlatformSet }
  /** A string that may turn up, but is no member: the "undefined" of `String(x)`. */
  | { kind: "stray"; value: string }
  | Note
  | Shape;

/** Strings that cannot be listed. Without a field, all of them. */
export interface AnyString {
  kind: "string";
  /** The form that a template type gives them. */
  pattern?: RegExp;
  /** Keys of a type: those that another file may add to an interface, or those that an index signature invites. */
  standsFor?: "added keys" | "any key";
}

export interface Literal {
  kind: "literal";
  value: string | number;
  /** Whether a type says so. Otherwise it was only seen being written. */
  declared: boolean;
  /** Whether it stands in an expression, as under `as const`, and not in a type or a schema. */
  isInCode?: boolean;
  member?: Member;
  /** Where it is written. */
  file?: { path: string } | undefined;
  start?: number | undefined;
}

/**
 * A remark on the atoms beside it.
 * - `inexact`: they are an upper bound, as a generic's constraint is.
 * - `erased`: they were reached through `import type` or `export type`.
 * - `unchecked`: JavaScript goes beyond its types here, so the checker is wrong about it.
 * - `extensible`: the tags of a library's large union, to which other libraries add, as parsers add kinds of node.
 * - `setting`: a lone constant that is there to be changed.
 * - `validated`: a schema refuses any other string while the program runs.
 * - `stored`: they are the writes that a model sees to a library's store, which other code can fill too.
 * - `enforced`, `filter`, `assertion`: a library holds an argument against them, and tsc does not know.
 */
export interface Note {
  kind: "note";
  note:
    | "inexact"
    | "erased"
    | "setting"
    | "enforced"
    | "filter"
    | "assertion"
    | "validated"
    | "stored"
    | "unchecked"
    | "extensible";
  /** The value that a setting has now. */
  of?: string | number;
}

export function declaredStrings(values: Iterable<string>, file?: Literal["file"]): Value {
  return Array.from(values, (value) => ({ kind: "literal", value, declared: true, file }));
}

/** Returns a single part unchanged, so that caches keyed by identity still find it. */
export function union(parts: readonly Value[]): Value {
  if (parts.length === 1 && parts[0]) return parts[0];
  const filled = parts.filter((part) => part.length > 0);
  const [first = NOTHING] = filled;
  if (filled.every((part) => part === first)) return first;
  const atoms = new Set<Atom>();
  for (const part of filled) for (const atom of part) atoms.add(atom);
  return atoms.size === first.length ? first : [...atoms];
}

export const isOpen = (value: Value): boolean => value.some(({ kind }) => kind === "unknown" || kind === "string");
/** Whether it is nothing but strings and numbers that can be listed. */
export const isListed = (value: Value): boolean =>
  value.every(({ kind }) => kind === "literal" || kind === "members" || kind === "note");
export const isUnknown = (value: Value): boolean =>
  value.some(({ kind }) => kind === "unknown") && value.every(({ kind }) => kind === "unknown" || kind === "note");
export const isAddedKey = (atom: Atom): boolean => atom.kind === "string" && atom.standsFor === "added keys";
export const hasNote = (value: Value, note: Note["note"]): boolean =>
  value.some((atom) => atom.kind === "note" && atom.note === note);
export const getNotes = (value: Value): Value => value.filter(({ kind }) => kind === "note");
export const getShapes = (value: Value): Shape[] => value.filter((atom) => atom.kind === "shape");

/** The one thing that a value is, notes aside. */
export function soleAtom(value: Value): Atom | undefined {
  let sole: Atom | undefined;
  for (const atom of value) {
    if (atom.kind === "note") continue;
    if (sole) return undefined;
    sole = atom;
  }
  return sole;
}

export function soleShape(value: Value): Shape | undefined {
  const atom = soleAtom(value);
  return atom?.kind === "shape" ? atom : undefined;
}

export function soleLiteral(value: Value): Literal | undefined {
  const atom = soleAtom(value);
  return atom?.kind === "literal" ? atom : undefined;
}

export function soleString(value: Value | undefined): string | undefined {
  const literal = value && soleLiteral(value);
  return typeof literal?.value === "string" ? literal.value : undefined;
}

/** Whether it is nothing but the platform's strings and objects. */
export function isPlatformValue(value: Value): boolean {
  return (
    value.length > 0 && value.every((atom) => atom.kind === "platform" || (atom.kind === "shape" && atom.isPlatform))
  );
}
