// What one file does with its strings. Plain data, so that no tree stays alive while the next file is read.
import type { ModuleFormat } from "../../edits/module-format.js";

/** Something that holds a string: a variable, a property, a parameter, or what a function returns. */
export interface Slot {
  /** The same wherever the code surely means the same thing. */
  key: string;
  /** "status", for `order.status`. In lower case, with spaces between its words. Empty if it has none that tells. */
  name: string;
  /** "order", for `order.status`. Spelt in the same way. */
  receiver: string;
  /** Whether a package fills it or reads it. */
  isForeign: boolean;
}

/** A string that is tested or written, raw or as a member of an enum. */
export interface Use {
  role: "test" | "write";
  value: string;
  slot: Slot;
  path: string;
  /** Missing for a member, which needs no change. */
  start: number | undefined;
  /** For a test: whether the string, taken alone, seems no word of the project's own. */
  isOdd?: boolean;
  /** The `id` of a member's enum. */
  enumId?: string | undefined;
}

/** What the evaluator knows that a tested slot may hold. */
export interface Contents {
  slot: Slot;
  /** Where each string comes from, as `placeKey` spells it. */
  literals: { value: string; place: string; isDeclared: boolean }[];
  enumIds: string[];
  /** Whether it can hold nothing else. */
  isClosed: boolean;
}

export interface KnownEnum {
  id: string;
  name: string;
  path: string;
  start: number;
  style: "object" | "enum" | "define" | "plain";
  members: [key: string, value: string][];
}

/** A union of strings in a type. */
export interface Union {
  path: string;
  /** From its first string to its last. */
  range: [number, number];
  values: string[];
  /** The name of the top-level alias that is nothing but this union. */
  alias: string | undefined;
}

export interface FileFacts {
  path: string;
  format: ModuleFormat;
  isTypeScript: boolean;
  /** Whether it has no statement. */
  isEmpty: boolean;
  uses: Use[];
  contents: Contents[];
  /** Pairs of slots, of which the first is given what the second holds. */
  flows: [to: Slot, from: Slot][];
  /** Those that it declares or meets. */
  enums: KnownEnum[];
  /** Where it declares enums outside its functions, so that other code can name them. */
  enumStarts: number[];
  unions: Union[];
  /** What it declares or imports outside its functions, and the type aliases inside them. */
  names: string[];
  /** Those that name both a type and a value of its own, as a component may be called after its union. */
  doubleNames: string[];
  imports: string[];
  /** The modules that it mocks or takes as one object, and that so must not get another export. */
  takenWhole: string[];
  /** The package for lack of which a component's template was left out. */
  missingParser: string | undefined;
}

export const placeKey = (path: string, start: number): string => `${path}:${start}`;

/** Each once, though every file that meets an enum lists it. */
export const enumsIn = (files: Iterable<FileFacts>): KnownEnum[] => [
  ...new Map([...files].flatMap(({ enums }) => enums).map((known) => [known.id, known])).values(),
];
