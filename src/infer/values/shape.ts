import type { Lazy } from "../../shared/lazy.js";
import type { Call, MethodCall, UsageInfo } from "./call.js";
import { Enum } from "./enum.js";
import type { SyntaxShape } from "./project-search.js";
import type { Value } from "./value.js";

/**
 * An object, a function, a class or a module, described by the operations that it supports. A missing operation gives
 * unknown.
 */
export interface Shape extends AsObject, AsContainer, AsFunction, AsType, AsSchema {
  kind: "shape";
  /** The same, once code that is not followed can change it. `loosen` gives what a part may then hold. */
  shared?(loosen: (part: Value) => Value): Shape;
  /** How it is written. Only a `ProjectSearch` sets this. */
  outline?: SyntaxShape;
  /** A platform object keeps its model when it is passed to a helper. */
  isPlatform?: boolean;
}

interface AsObject {
  /** Nothing if it surely has no such property. */
  get?(key: string): Value | undefined;
  /** `shape[key]`, where that is more than `get` and `values` say. */
  index?(key: Value): Value;
  /** What an object literal was given, whatever is assigned later. */
  initial?(key: string): Value | undefined;
  /** What an object literal spreads into itself, where those keys cannot be listed. */
  spreads?(): Value[];
  /** Whether its type lets a property be missing, `undefined` or `null`. */
  isOptional?(key: string): boolean;
  /** For a constant with a dictionary's type: the object that it was given. */
  initializer?(): Value;
  /** `keyof`. */
  keys?(): Value;
  /** What an arbitrary key holds. */
  values?(): Value;
  /** Its keys at run time are just those of `keys`. */
  isSealed?: boolean;
  /** Properties outside this list are reported. */
  keyList?: Lazy<KeyList | undefined> | undefined;
  /** The names under which it may hold an enum. */
  exportedNames?(): string[];
  enum?: Enum | undefined;
}

interface AsContainer {
  /** What iterating over it gives. */
  element?(): Value;
  /** The same for a list that has just been made, whose items nothing can have changed. */
  freshElement?(): Value;
  /** The same for a list as it was written, whoever holds it since. Unknown if its own file changes it. */
  writtenElement?: Lazy<Value> | undefined;
  /** For a list: the raw strings that were written in it. */
  written?: readonly string[] | undefined;
  /** What a method such as `includes` compares its argument with. */
  compares?(method: string): Value | undefined;
  awaited?(): Value;
  /** What its name means in a template, where that is not the object itself. */
  unboxed?(): Value;
}

interface AsFunction {
  call?(call: Call): Value;
  construct?(call: Call): Value;
  /** What a call should pass. The call is missing when a function is only being matched against this type. */
  parameter?(index: number, call?: Call): Value;
  /** What the last argument is, once the call has returned, or has returned true. */
  narrows?(call: Call, needs: "return" | "true"): Value | undefined;
  /** What its one argument is if it returns true. */
  accepts?(): Value | undefined;
  /** The keys that it gives to the object that it returns. */
  builds?(): Value;
  /** What its body does with a parameter. */
  usage?(index: number | "this"): UsageInfo;
  /** For a wrapper: which argument of the function that it returns reaches this parameter of its callback at `index`. */
  relays?(index: number, parameter: number): number | undefined;
  /** For the type of a function: its `this`. */
  self?(): Value;
  /** How many parameters it has. */
  arity?: number;
  /** Whether the linted file declares it. */
  isLocal?: boolean;
}

interface AsType {
  /** A type that it exports. */
  type?(name: string, args: Lazy<Value>[]): Value | undefined;
  /** What its name means in an annotation: a class's instances, an enum's members. */
  asType?(args: Lazy<Value>[]): Value;
  /** Whether a string fits it too, as it does `Iterable<string>`. */
  admitsStrings?: boolean;
  /** Whether it is a `@typedef` that lists constants. */
  isDocumentedTable?: boolean;
  /** Whether a .d.ts file describes it. */
  isDescribed?: boolean;
  /** Whether an installed package's .d.ts file does. */
  isOfPackage?: boolean;
}

interface AsSchema {
  /** What passes it. */
  output?(): Value;
  /** For a schema of some strings: their enum. */
  choices?(): Enum | undefined;
  /** The same, given each chain of calls on the variable that holds it, or on the class that extends it. */
  configured?(chains: MethodCall[][]): Value;
}

/** The keys of an enum or of a table of constants. */
export interface KeyList {
  owner: string | undefined;
  keys: ReadonlySet<string>;
  /** `sealed`: nothing can add to them. `listed`: only other code could. `open`: it may have more from the start. */
  closure: "sealed" | "listed" | "open";
  place?: { path: string; start: number | undefined } | undefined;
  /** For a table: whether tsc knows its keys, and whether keys of any style are constants, or only capitalised ones. */
  table?: { isTypeScript: boolean; holdsOnlyConstants: boolean };
  /** The enum whose members are its computed keys. */
  keyedBy?: Enum | undefined;
  /** Whether its own file gives it to a function that may add to it. */
  isHandedOn?: boolean;
}
export const NOTHING: Value = [];
export const UNKNOWN: Value = [{ kind: "unknown" }];
export const STRING: Value = [{ kind: "string" }];
export const ADDED_KEYS: Value = [{ kind: "string", standsFor: "added keys" }];
export const INDEXED_KEYS: Value = [{ kind: "string", standsFor: "any key" }];
/** Unknown, with its own identity: the result of an operation that a type surely does not support. */
export const LACKING: Value = [{ kind: "unknown" }];
/** An object of which nothing more is known. */
export const OPAQUE: Value = [{ kind: "shape" }];
export const OTHER: Value = [{ kind: "other" }];
/** The literal `false`, recognised by its identity. */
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
