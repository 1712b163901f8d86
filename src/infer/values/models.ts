import type { Lazy } from "../../shared/lazy.js";
import type { LibraryNames } from "../../summary/sites.js";
import type { FunctionTerm, Syntax } from "../../summary/terms.js";
import type { Shape } from "./shape.js";
import type { Value } from "./value.js";

/** Knowledge of values that the files do not declare. Each hook returns nothing for what is not its own. */
export interface Models extends LibraryNames {
  /** The functions and methods whose calls a model may look for in other files. */
  searchedCalls: ReadonlySet<string>;
  /** A name that nothing in the file declares. */
  global(name: string): Value | undefined;
  globalType(name: string, args: Lazy<Value>[]): Value | undefined;
  /** What its `get` and `type` leave unanswered is looked up in the package's files. */
  module(specifier: string, importer: string): Shape | undefined;
  /** A property that is known by its name, whatever it is read from. */
  method(key: string, receiver: Lazy<Value>): Value | undefined;
  /** A property of the argument that a library passes to a function which it finds by convention. */
  ofFirstParameter(key: string, of: FunctionTerm): Value | undefined;
  /** A type that the checker found in the file at `path`, which is TypeScript's own or under @types. */
  checkedType(name: string, path: string): Value | undefined;
  syntax(form: Syntax): Value | undefined;
  /** The first argument of a function or class, going by its static properties. `field` is where a class keeps it. */
  declaredArgument(getStatic: (key: string) => Value | undefined, field?: string): Value | undefined;
  /** The functions, by name, that leave their first argument as it is. */
  readers: ReadonlySet<string>;
  /** Those of the schema that is nearest to the linted file. */
  generatedEnums(): GeneratedEnums | undefined;
  fixHazards: FixHazards;
}

/** Enums that a library makes from a schema. */
export interface GeneratedEnums {
  /** By the name under which each is exported. */
  values: ReadonlyMap<string, readonly string[]>;
  /** The specifier to import them from, or a whole path that is to be made relative. */
  module: Lazy<string | undefined>;
}

/** What libraries do that makes a member unsafe where its string was safe. Functions are known by their names. */
export interface FixHazards {
  /** Functions that serialize a callback, and run it where its closure does not exist. */
  senders: ReadonlySet<string>;
  /** Macros whose arguments are hoisted, so that they see only the file's imports. */
  hoistingMacros: ReadonlySet<string>;
  /** A module with such a directive exports references in place of values to modules without it. */
  boundaries: ReadonlySet<string>;
  /** They replace the module that their first argument names. */
  mockers: ReadonlySet<string>;
  /** They load a module, and take a table of replacements for what it imports. */
  stubLoaders: ReadonlySet<string>;
  /** They give a mock the module that it replaces. */
  originalLoaders: ReadonlySet<string>;
  /** The folder beside a module that holds its mock. */
  mocksFolder: string;
  /** They are given an enum and leave it as it is, as `readers` do. */
  enumReaders: ReadonlySet<string>;
}
