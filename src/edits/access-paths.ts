// Follows what the code wrote, from a name to a declaration. A value's type is not enough: an optional parameter, or
// what a Map gives, has the enum's type and may be missing.
import type { Evaluator } from "../infer/evaluate/evaluator.js";
import { searchExports, type ReexportedModule } from "../infer/evaluate/shapes/barrels.js";
import { countStep, withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import type { Exports, Variable } from "../summary/scope.js";
import type { ObjectTerm, Term } from "../summary/terms.js";

/** An object that a route reads a property of. */
export interface Stop {
  /** Missing for one that a module exports whole. */
  name: string | undefined;
  key: string;
  path: string;
  /** What keeps other code from assigning to the property. */
  guard: "frozen" | "types" | "nothing";
}

export interface Route {
  /** The declaration, or a module that is taken on trust. */
  end: Term;
  /** The modules that it passes, by their paths, and the specifiers that lead to them. */
  modules: string[];
  specifiers: string[];
  stops: Stop[];
}

/** Nothing unless every step is sure. `source` is the enum that a call on the way may make. */
export function routeFrom(evaluator: Evaluator, variable: Variable, keys: string[], source?: Enum): Route | undefined {
  return withBudget(() => new Tracer(evaluator, source).fromVariable(variable, keys));
}

/** Whether a variable keeps its first value, and is no parameter. */
export function isSteady({ writes, isConstant }: Variable): boolean {
  return (isConstant || writes.length === 1) && writes.every(({ kind }) => kind !== "parameter");
}

const endingAt = (end: Term): Route => ({ end, modules: [], specifiers: [], stops: [] });

function passing(route: Route | undefined, passed: Partial<Omit<Route, "end">>): Route | undefined {
  route?.modules.push(...(passed.modules ?? []));
  route?.specifiers.push(...(passed.specifiers ?? []));
  route?.stops.push(...(passed.stops ?? []));
  return route;
}

function firstOf<T>(items: readonly T[], follow: (item: T) => Route | undefined): Route | undefined {
  for (const item of items) {
    const route = countStep(() => follow(item));
    if (route) return route;
  }
  return undefined;
}

class Tracer {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly source: Enum | undefined,
  ) {}

  fromVariable(variable: Variable | undefined, keys: string[]): Route | undefined {
    if (!variable || !isSteady(variable)) return undefined;
    const { readers, fixHazards } = this.evaluator.models;
    // `normalize(column)` may replace `column.enum`.
    const isPassed = variable.passedTo?.some((name) => !readers.has(name) && !fixHazards.enumReaders.has(name));
    const mayChange = keys.length > 0 && (variable.isMutated || isPassed === true);
    return firstOf(variable.writes, (write) =>
      mayChange && write.kind === "object" && !write.fixed ? undefined : this.#from(write, keys),
    );
  }

  #from(term: Term | undefined, keys: string[]): Route | undefined {
    const [key = "", ...rest] = keys;
    const at = (name: string | undefined, path: string, guard: Stop["guard"]) => ({
      stops: keys.length > 0 ? [{ name, key, path, guard }] : [],
    });
    switch (term?.kind) {
      case "literal":
      case "function":
        return keys.length === 0 ? endingAt(term) : undefined;
      case "enum": {
        const { initializer } = term.members.find((member) => member.key === keys[0]) ?? {};
        const route = initializer ? countStep(() => this.#from(initializer, rest)) : endingAt(term);
        return passing(route, at(term.name, term.file.path, term.isConst ? "frozen" : "types"));
      }
      case "object": {
        const route = keys.length === 0 ? endingAt(term) : this.#fromEntries(term.entries, keys);
        return passing(route, at(term.name, term.file.path, guardOf(term)));
      }
      case "call": {
        const { place } = this.source?.traits ?? {};
        if (this.source && (!place || place.start === term.givenName?.start))
          return passing(endingAt(term), place ? at(term.givenName?.name, place.path, "types") : {});
        return term.args[0]?.kind === "object" ? this.#from(term.args[0], keys) : undefined;
      }
      case "name": {
        const { variable, start } = term;
        // A `var` is undefined until its declaration has run.
        const mayBeUnset = !variable || variable.isConditional || variable.readyAt > start;
        return mayBeUnset && !variable?.isConstant ? undefined : this.fromVariable(variable, keys);
      }
      case "member":
        return this.#from(term.object, [term.key, ...keys]);
      case "class":
        return passing(this.fromVariable(term.statics.get(key), rest), at(term.holder?.name, term.file.path, "types"));
      case "namespace":
        return this.#fromExports(term.exports, keys);
      case "module": {
        const exports = this.evaluator.graph.imported(term.specifier, term.file.path, term.style);
        // What a library's declarations or its model promise is taken on trust.
        const route = !exports || exports.scope.file.isDeclaration ? endingAt(term) : this.#fromExports(exports, keys);
        return passing(route, { specifiers: [term.specifier], modules: exports ? [exports.scope.file.path] : [] });
      }
      case "cast":
      case "widened":
      case "shared":
      case "awaited":
      case "promise":
        return this.#from(term.of, keys);
      default:
        return undefined;
    }
  }

  #fromEntries(entries: ObjectTerm["entries"], keys: string[]): Route | undefined {
    const entry = entries.findLast(({ key }) => key === keys[0]);
    if (entry) return this.#from(entry.value, keys.slice(1));
    return firstOf(entries, ({ key, value }) => (key === undefined ? this.#from(value, keys) : undefined));
  }

  #fromExports(exports: Exports, keys: string[]): Route | undefined {
    const [key = "", ...rest] = keys;
    const named = searchExports(this.evaluator.graph, exports, key, (within) => {
      const { names, scope, includesAll, usesModuleSyntax } = within.exports;
      const variable = scope.variables?.get(names.get(key)?.local ?? (includesAll ? key : ""));
      // Whoever requires a module can assign to its exports.
      const stops: Stop[] = usesModuleSyntax ? [] : [{ name: undefined, key, path: scope.file.path, guard: "nothing" }];
      return variable && { route: passing(this.fromVariable(variable, rest), { modules: modulesUpTo(within), stops }) };
    });
    if (named) return named.route;
    const [assigned] = exports.assigned;
    const isCommonJsDefault = key === "default" && !exports.usesModuleSyntax;
    return countStep(() => (isCommonJsDefault ? this.#fromExports(exports, rest) : this.#from(assigned, keys)));
  }
}

function guardOf({ fixed, holder, file }: ObjectTerm): Stop["guard"] {
  if (fixed === "frozen" || (holder?.isFrozen && !holder.isMutated)) return "frozen";
  return fixed && file.isTypeScript ? "types" : "nothing";
}

const modulesUpTo = ({ exports, via }: ReexportedModule): string[] => [
  exports.scope.file.path,
  ...(via ? modulesUpTo(via.barrel) : []),
];
