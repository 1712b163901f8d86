import type { Lazy } from "../../shared/lazy.js";
import type { FunctionTerm } from "../../summary/terms.js";
import type { Call } from "./call.js";
import { unknown, UNKNOWN } from "./shape.js";
import { union, type Value } from "./value.js";

/** What a model may ask about the project, when no import leads to what it needs. */
export interface ProjectSearch {
  /** The linted file. */
  readonly path: string;
  /** Nothing if the project is too large to search. */
  getPackage(file: string): Package | undefined;
  /** A file's calls of a function or method. Unless it is the linted file, the name must be among `searchedCalls`. */
  getCalls(name: string, file: string): Call[];
  /** Like `getCalls`, with the arguments as syntax shapes. */
  getSyntaxCalls(name: string, file: string): Call[];
  getSyntaxExports(file: string): Value;
  getSyntaxShape(written: FunctionTerm): SyntaxShape;
  /** Memoizes for this lint. */
  cached<T>(asker: object, key: unknown, make: () => T): T;
}

/** The folder of one package.json, as one of its files sees it. */
export interface Package {
  folder: string;
  dependencies: string[];
  /**
   * Its files that contain a word, and a quoted string if one is given. Test files are left out, except the one that is
   * linted.
   */
  findFiles(word: string, quoted?: string): string[];
  /** Whether there is such a file in any package of the project. */
  isInProject(word: string): boolean;
  /** Whether any file passes this string to a function of this name. */
  passes(text: string, functionName: string): boolean;
  /** Whether any class may extend the class of this name. */
  isExtended(name: string): boolean;
}

/** An object literal, a list, a class or a function as it is written, whatever its type says and whoever holds it. */
export interface SyntaxShape {
  kind: "object" | "list" | "class" | "function";
  /** The same for the same piece of code. */
  id: object;
  /** Missing for a class that each call of a function makes anew. */
  name?: string | undefined;
  /** The properties of an object, the items of a list, or the decorated fields of a class. */
  parts?(): Entry[];
  /** What a class extends, or the class of a method. */
  parent?(): Value;
}

export interface Entry {
  /** Missing where it stands for any number of properties that cannot be read. */
  key: string | undefined;
  value: Lazy<Value>;
}

const UNREADABLE: Entry = { key: undefined, value: unknown };

/** The properties of outlined objects, or the exports of a module. */
export function getParts(value: Value): Entry[] {
  return value.flatMap((atom): Entry[] => {
    if (atom.kind !== "shape") return atom.kind === "unknown" ? [UNREADABLE] : [];
    if (atom.outline) return (atom.outline.kind !== "class" && atom.outline.parts?.()) || [UNREADABLE];
    const { keys = [], closure = "open" } = atom.keyList?.() ?? {};
    const parts = Array.from(keys, (key) => ({ key, value: () => atom.get?.(key) ?? UNKNOWN }));
    return closure === "open" ? [...parts, UNREADABLE] : parts;
  });
}

/** Empty if there surely is no such property. */
export function getPart(value: Value, wanted: string): Value {
  return union(getParts(value).flatMap((part) => ((part.key ?? wanted) === wanted ? [part.value()] : [])));
}
