import type { Call, MethodCall } from "../../infer/values/call.js";
import type { PlatformViolation } from "../../infer/values/platform-set.js";
import type { ProjectSearch, SyntaxShape } from "../../infer/values/project-search.js";
import type { Value } from "../../infer/values/value.js";
import type { Project } from "../../project/project.js";
import type { Lazy } from "../../shared/lazy.js";
import type { ComparedArguments } from "../../summary/sites.js";

/** A `PlatformSet`, before it is given the name of its family. */
export interface StringSet {
  check(value: string): Violation | undefined;
  isOpen?: boolean;
  isLetterCase?: boolean;
}

/** `family` is set when a conversion passes on another family's violation. */
export type Violation = Omit<PlatformViolation, "family"> & { family?: string };

/** What a property holds: the object of this name, some strings, or a value that is built from other descriptions. */
export type Description = string | StringSet | ((resolve: Resolve, context: Context) => Value);
/** Evaluates a description in the current context, with `changes` applied to that context. */
export type Resolve = (description: Description, changes?: Context) => Value;

/** What a description can refer to. */
export interface Context {
  /** Given with `importer`. */
  project?: Project;
  /** The nearest call around it. */
  call?: Call | undefined;
  /** The object whose property it describes. */
  self?: Value;
  /** The contents of that object, as given to `holding` or `makes`. */
  held?: Lazy<Value>;
  /** For a builder: the calls that have set it up. */
  steps?: readonly MethodCall[];
  /** The field or item that is being converted. */
  part?: Value;
  /** The file that imports the library. */
  importer?: string;
  /** The rest of the project. Missing outside a lint. */
  search?: ProjectSearch | undefined;
}

export type Properties = Record<string, Description>;

/** What is known of a library, or of a part of the platform. Models that name the same object or module add to it. */
export interface Model {
  /** A module is named by its specifier in quotes, without `node:`. The globals are the properties of `Global`. */
  objects?: Record<string, Properties>;
  /** The modules that go by many specifiers. */
  specifiers?: Record<string, RegExp>;
  /** The object whose properties each of these inherits. */
  bases?: Record<string, string>;
  /** What the properties that an object does not list hold. For a module, that is otherwise read from its files. */
  others?: Record<string, Description>;
  /** Properties that are known by their name, whatever they are read from. */
  methods?: Record<string, (resolve: Resolve, receiver: Value) => Value | undefined>;
  /** Properties of a function's first parameter, if the function turns out to be one that the library calls. */
  firstParameters?: Record<string, (of: SyntaxShape, search: ProjectSearch) => Description | undefined>;
  /** Static properties that declare a function's first argument, which a class keeps in `field`. The static is `held`. */
  statics?: Record<string, { argument: Description; field: string }>;
  /** Functions, by name, that are given a list or an enum and leave it as it is. `name[]`: the items of its second argument. */
  readers?: string;
  /** Functions and methods whose calls the model looks up through `ProjectSearch`. Every summary keeps those calls. */
  searchedCalls?: string;
  /** Methods that compare their arguments with the strings that their object's `compares` gives. */
  comparingMethods?: Record<string, ComparedArguments>;
  /** Keys that show an object literal to be the library's. `Syntax` describes it as `object with KEY`. */
  markingKeys?: string[];
  /** The option that turns its strings off. */
  family?: string;
  isPlatform?: boolean;
}

/** Strings that one option turns off, and the properties that hold them. */
export interface Family extends Model {
  /** For the option's schema. */
  summary: string;
}

/** Reserved keys, with which a model describes the object itself and not one of its properties. */
export const SELF = {
  /** What the object itself can do, such as being called. */
  abilities: "(abilities)",
  /** For a schema: what passes it. */
  output: "(output)",
  /** For a module: an object with the exports whose names depend on the project. */
  exports: "(exports)",
} as const;

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** `each("a b", x)` is `{ a: x, b: x }`. */
export function each<T>(names: string, entry: T): Record<string, T> {
  return Object.fromEntries(words(names).map((name) => [name, entry]));
}
