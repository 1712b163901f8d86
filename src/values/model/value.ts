import type { Lazy } from "../../shared/lazy.js";
import type { Enum, EnumTraits, Member } from "./enum.js";
import type { Outline } from "./survey.js";

/** Everything that an expression may hold, as a union. `null` and `undefined` are left out, so theirs is empty. */
export type Value = readonly Atom[];

export type Atom =
  /** Cannot tell; any string; surely no string. */
  | { kind: "unknown" | "string" | "other" }
  | Literal
  /** Every member of an enum, without listing them. */
  | { kind: "members"; enum: Enum }
  | { kind: "platform"; set: PlatformSet }
  /** A string that may turn up, but is no member: the "undefined" of `String(x)`. */
  | { kind: "stray"; value: string }
  | Note
  | Shape;

export interface Literal {
  kind: "literal";
  value: string | number;
  /** Whether a type says so. Otherwise it was only seen being written. */
  declared: boolean;
  /** Whether it stands in an expression, as under `as const`, and not in a type or a schema. */
  isInCode?: boolean;
  member?: Member;
  /** Where it is written. */
  file?: { path: string };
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
 * - `enforced`, `filter`, `assertion`: a library holds an argument against them, and tsc does not know.
 */
export interface Note {
  kind: "note";
  note:
    "inexact" | "erased" | "setting" | "enforced" | "filter" | "assertion" | "validated" | "unchecked" | "extensible";
  /** The value that a setting has now. */
  of?: string | number;
}

/** Strings that the platform gives. Often a rule of form, and not a list. */
export interface PlatformSet {
  /** What is wrong with comparing to this string, if anything. */
  check(value: string): PlatformFault | undefined;
  /** An open set faults near misses alone, and so still speaks when the value may also come from elsewhere. */
  isOpen?: boolean;
}

export interface PlatformFault {
  /** The name of the option that turns it off. */
  family: string;
  /** What the string is not: "a URL protocol". */
  what: string;
  /** Whole sentences that say what the platform really gives. */
  explanation: string;
  suggestions: string[];
  /** The string is unlikely, not impossible, so code may well test for it beside the one that is suggested. */
  isConceivable?: boolean;
  /** The string names an event, and so is right if the project dispatches one of that name. */
  isEvent?: boolean;
  /** If the value may also come from elsewhere, the string is still wrong, unless the project writes it. */
  isCoinable?: boolean;
  /** It is wrong only in a file whose text matches this. */
  onlyWith?: RegExp | undefined;
}

export interface Call {
  args: Lazy<Value>[];
  typeArgs: Lazy<Value>[];
  /** Whether a spread argument follows those listed. */
  spreads: boolean;
  /** The arguments from that one on. A spread one is given as its list. */
  rest?: Lazy<Value>[];
  /** The same for every `Call` that is made of one place in the code. */
  site?: object;
  /** What the program does with the result. */
  result?: Lazy<Usage>;
  /** What the file of the call does with `this`, outside classes. */
  self?: Lazy<Usage>;
  /** The name that the result is given, and where. */
  givenName?: { name: string | undefined; place: EnumTraits["place"] } | undefined;
}

export interface MethodCall {
  method: string;
  call: Call;
}

/** What the program does with an object or a function, as far as it can be followed. */
export interface Usage {
  /** What it does with one of its properties. */
  at(key: string): Usage;
  /** The same, where a template's `name` or `$name` means the property of this key. */
  boxing(key: string): Usage;
  /** What is assigned to this property. */
  assigned(): Seen;
  /** What its calls pass at this position. */
  passed(index: number): Seen;
}

export interface Seen {
  value: Value;
  /** False once it reaches code that is not followed, which may write anything. */
  isAll: boolean;
}

/** An object, a function, a class or a module: whatever is known by what can be done with it. What it lacks is unknown. */
export interface Shape {
  kind: "shape";
  /** Nothing if it surely has no such property. */
  get?(key: string): Value | undefined;
  /** `shape[key]`, where that is more than `get` and `values` say. */
  index?(key: Value): Value;
  /** What an object literal was given, whatever is assigned later. */
  initial?(key: string): Value | undefined;
  /** What an object literal spreads into itself, where those keys cannot be listed. */
  spreads?(): Value[];
  /** `keyof`. */
  keys?(): Value;
  /** What an arbitrary key holds. */
  values?(): Value;
  /** What iterating over it gives. */
  element?(): Value;
  /** The same for a list that has just been made, whose items nothing can have changed. */
  freshElement?(): Value;
  /** The same for a list as it was written, whoever holds it since. Unknown if its own file changes it. */
  writtenElement?: Lazy<Value> | undefined;
  awaited?(): Value;
  call?(call: Call): Value;
  construct?(call: Call): Value;
  /** What a call should pass. The call is missing when a function is only being matched against this type. */
  parameter?(index: number, call?: Call): Value;
  /** What the last argument is, once the call has returned, or has returned true. */
  vouches?(call: Call, needs: "return" | "true"): Value | undefined;
  /** What a method such as `includes` compares its argument with. */
  compares?(method: string): Value | undefined;
  /** A type that it exports. */
  type?(name: string, args: Lazy<Value>[]): Value | undefined;
  /** What its name means in an annotation: a class's instances, an enum's members. */
  asType?(args: Lazy<Value>[]): Value;
  /** The same, once code that is not followed can change it. `loosen` gives what a part may then hold. */
  shared?(loosen: (part: Value) => Value): Shape;
  /** The same, given each chain of calls on the variable that holds it, or on the class that extends it. */
  configured?(chains: MethodCall[][]): Value;
  /** For a schema: what passes it. */
  output?(): Value;
  /** For a schema of some strings: their enum. */
  choices?(): Enum | undefined;
  /** For a function: what its body does with a parameter. */
  usage?(index: number | "this"): Usage;
  /** For a function: what its one argument is if it returns true. */
  accepts?(): Value | undefined;
  /** For a function: the keys that it gives to the object that it returns. */
  builds?(): Value;
  /** For the type of a function: its `this`. */
  self?(): Value;
  /** What its name means in a template, where that is not the object itself. */
  unboxed?(): Value;
  /** The names under which it may hold an enum. */
  exportedNames?(): string[];
  /** Its keys at run time are just those of `keys`. */
  isSealed?: boolean;
  /** Properties outside this list are reported. */
  vocabulary?: Lazy<Vocabulary | undefined> | undefined;
  /** How it is written. Only a `Survey` tells that. */
  outline?: Outline;
  enum?: Enum | undefined;
  /** For a list: the raw strings that were written in it. */
  written?: readonly string[] | undefined;
  /** The platform's objects are what they are, even inside a helper that they are passed to. */
  isPlatform?: boolean;
  /** For a function: how many parameters it has. */
  arity?: number;
  /** For a function: whether the linted file declares it. */
  isLocal?: boolean;
  /** For a type: whether a string fits it too, as it does `Iterable<string>`. */
  admitsStrings?: boolean;
  /** For a type: whether it is a `@typedef` that lists constants. */
  isDocumentedTable?: boolean;
  /** Whether a .d.ts file describes it. */
  isDescribed?: boolean;
}

/** The keys of an enum or of a table of constants. */
export interface Vocabulary {
  owner: string | undefined;
  keys: ReadonlySet<string>;
  /** `sealed`: nothing can add to them. `listed`: only other code could. `open`: it may have more from the start. */
  closure: "sealed" | "listed" | "open";
  place?: { path: string; start: number | undefined } | undefined;
  /** For a table: whether tsc knows its keys, and whether keys of any style are constants, or only capitalised ones. */
  table?: { isTypeScript: boolean; holdsOnlyConstants: boolean };
}
export const NOTHING: Value = [];
export const UNKNOWN: Value = [{ kind: "unknown" }];
export const STRING: Value = [{ kind: "string" }];
export const OTHER: Value = [{ kind: "other" }];
/** What `false` is as written. It is told from the rest by its identity. */
export const FALSE: Value = [...OTHER];
export const INEXACT: Value = [{ kind: "note", note: "inexact" }];
export const UNCHECKED: Value = [...UNKNOWN, { kind: "note", note: "unchecked" }];
export const EXTENSIBLE: Value = [{ kind: "note", note: "extensible" }];
export const ERASED: Value = [{ kind: "note", note: "erased" }];

/** For where a value is wanted later, and nothing is known of it. */
export const unknown: Lazy<Value> = () => UNKNOWN;

export function shape(abilities: Omit<Shape, "kind">): Value {
  return [{ kind: "shape", ...abilities }];
}

export function declaredStrings(values: Iterable<string>): Value {
  return Array.from(values, (value) => ({ kind: "literal", value, declared: true }));
}

/** Gives back a lone part itself, so that what is cached by its identity is found again. */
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
export const hasNote = (value: Value, note: Note["note"]): boolean =>
  value.some((atom) => atom.kind === "note" && atom.note === note);
export const notesOf = (value: Value): Value => value.filter(({ kind }) => kind === "note");
export const shapesOf = (value: Value): Shape[] => value.filter((atom) => atom.kind === "shape");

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

export function argument(call: Call | undefined, index: number): Value {
  return call?.args[index]?.() ?? (!call || call.spreads ? UNKNOWN : NOTHING);
}

/** Whether it is nothing but the platform's strings and objects. */
export function isOfPlatform(value: Value): boolean {
  return (
    value.length > 0 && value.every((atom) => atom.kind === "platform" || (atom.kind === "shape" && atom.isPlatform))
  );
}
