// What one file does with its strings. Plain data, so that no tree stays alive while the next file is read.
import type { ModuleFormat } from "../../edits/module-format.js";

/** An abstract location, which holds a string: a variable, a property, a parameter, or what a function returns. */
export interface Location {
  /** The same wherever the code surely means the same thing. */
  key: string;
  /** "status", for `order.status`. In lower case, with spaces between its words. Empty if the name means nothing. */
  name: string;
  /** "order", for `order.status`. Spelt in the same way. */
  receiver: string;
  /** Whether a package fills it or reads it. */
  isExternal: boolean;
}

/** A string that is tested or written, raw or as a member of an enum. */
export interface Use {
  role: "test" | "write";
  value: string;
  location: Location;
  path: string;
  /** Missing for a member, which needs no change. */
  start: number | undefined;
  /** For a test: whether the string does not look like a word that the project defined. */
  looksExternal?: boolean;
  /** Whether it is in a test or a tool's config, whose strings do not show what the product knows. */
  isAuxiliary?: boolean;
  /** The `id` of a member's enum. */
  enumId?: string | undefined;
}

/** What the evaluator knows that a tested location may hold. */
export interface Contents {
  location: Location;
  /** Where each string comes from, as `getPlaceKey` spells it. */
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
  /** Whether a library makes it from the schema at `path`. */
  isGenerated?: boolean;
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
  /** Whether only package.json makes it a module. */
  isBare: boolean;
  /** The files that it names other than to import them, as `new Worker("work.js")` does. */
  scriptNames: string[];
  uses: Use[];
  contents: Contents[];
  /** Pairs of locations, of which the first is given what the second holds. */
  flows: [to: Location, from: Location][];
  /** Those that it declares or meets. */
  enums: KnownEnum[];
  /** Where it declares enums outside its functions, so that other code can name them. */
  enumStarts: number[];
  unions: Union[];
  /** What it declares or imports outside its functions, and the type aliases inside them. */
  names: string[];
  /** Those that name both a type and a value of its own, as a component may be called after its union. */
  typeAndValueNames: string[];
  imports: string[];
  /** The modules that it mocks or uses as one object. A new export of theirs could change what it does. */
  namespaceImports: string[];
  /** The folders whose every file it may load. */
  loadedFolders: string[];
  /** The missing package without which a component's template was not read. */
  missingParser: string | undefined;
}

export const SCRIPT_NAME = /(?<![\w.-])[\w.-]+\.js\b/g;

const toCamelCase = (words: string): string => words.replace(/ (.)/g, (_, first: string) => first.toUpperCase());

/** How the output and `--skip` call a location: "order.status". */
export const getSubject = ({ receiver, name }: Location): string =>
  [receiver, name || "?"].filter(Boolean).map(toCamelCase).join(".");

export const getPlaceKey = (path: string, start: number): string => `${path}:${start}`;

/** Each once, though every file that meets an enum lists it. */
export const getKnownEnums = (files: Iterable<FileFacts>): KnownEnum[] => [
  ...new Map([...files].flatMap(({ enums }) => enums).map((known) => [known.id, known])).values(),
];
