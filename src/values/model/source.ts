import type { Lazy } from "../../shared/lazy.js";
import type { ComparedArguments } from "../summary/sites.js";
import type { FunctionTerm, Syntax } from "../summary/terms.js";
import type { Shape } from "./shape.js";
import type { Value } from "./value.js";

/** Knowledge of values that the files do not declare. Each hook returns nothing for what is not its own. */
export interface Sources {
  /** A name that nothing in the file declares. */
  global(name: string): Value | undefined;
  globalType(name: string, args: Lazy<Value>[]): Value | undefined;
  /** What its `get` and `type` leave unanswered is looked up in the package's files. */
  module(specifier: string, importer: string): Shape | undefined;
  /** A property that is known by its name, whatever it is read from. */
  method(key: string, receiver: Lazy<Value>): Value | undefined;
  /** A property of what a library passes to a function that is not handed to it where it is written. */
  ofFirstParameter(key: string, of: FunctionTerm): Value | undefined;
  /** A type that the checker found in the file at `path`, which is TypeScript's own or under @types. */
  checkedType(name: string, path: string): Value | undefined;
  syntax(form: Syntax): Value | undefined;
  /** The first argument of a function or class, going by its static properties. `field` is where a class keeps it. */
  declaredArgument(staticOf: (key: string) => Value | undefined, field?: string): Value | undefined;
  /** The functions, by name, that leave their first argument as it is. */
  readers: ReadonlySet<string>;
  comparingMethods: ReadonlyMap<string, ComparedArguments>;
}
