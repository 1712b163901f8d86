// Traces an expression such as `ui.Color.Red` to its declaration. A value's type is not enough: an optional
// parameter, or what a Map gives, has the enum's type and may be missing.
import type { Evaluator } from "../infer/evaluate/evaluator.js";
import { searchExports, type ReexportedModule } from "../infer/evaluate/shapes/barrels.js";
import { countStep, withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import type { Exports, Variable } from "../summary/scope.js";
import type { ObjectTerm, Term } from "../summary/terms.js";

/** An object that an access path reads a property of. */
export interface PropertyStep {
  /** Missing for `module.exports`. */
  name: string | undefined;
  key: string;
  path: string;
  /** What keeps other code from assigning to the property. */
  guard: "frozen" | "types" | "nothing";
}

export interface AccessPath {
  /** The declaration, or a library's module, which is not looked into. */
  end: Term;
  /** The modules that it passes, by their paths, and the specifiers that lead to them. */
  modules: string[];
  specifiers: string[];
  steps: PropertyStep[];
}

/** Nothing unless every step is sure. `source` is the enum that a call on the way may make. */
export function traceAccessPath(
  evaluator: Evaluator,
  variable: Variable,
  keys: string[],
  source?: Enum,
): AccessPath | undefined {
  return withBudget(() => new AccessPathTracer(evaluator, source).traceVariable(variable, keys));
}

/** Whether a variable keeps its first value, and is no parameter. */
export function isNeverReassigned({ writes, isConstant }: Variable): boolean {
  return (isConstant || writes.length === 1) && writes.every(({ kind }) => kind !== "parameter");
}

const createPath = (end: Term): AccessPath => ({ end, modules: [], specifiers: [], steps: [] });

function extendPath(traced: AccessPath | undefined, passed: Partial<Omit<AccessPath, "end">>): AccessPath | undefined {
  traced?.modules.push(...(passed.modules ?? []));
  traced?.specifiers.push(...(passed.specifiers ?? []));
  traced?.steps.push(...(passed.steps ?? []));
  return traced;
}

function traceFirst<T>(items: readonly T[], follow: (item: T) => AccessPath | undefined): AccessPath | undefined {
  for (const item of items) {
    const traced = countStep(() => follow(item));
    if (traced) return traced;
  }
  return undefined;
}

class AccessPathTracer {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly source: Enum | undefined,
  ) {}

  traceVariable(variable: Variable | undefined, keys: string[]): AccessPath | undefined {
    if (!variable || !isNeverReassigned(variable)) return undefined;
    const { readers, fixHazards } = this.evaluator.models;
    // `normalize(column)` may replace `column.enum`.
    const isPassed = variable.passedTo?.some((name) => !readers.has(name) && !fixHazards.enumReaders.has(name));
    const mayChange = keys.length > 0 && (variable.isMutated || isPassed === true);
    return traceFirst(variable.writes, (write) =>
      mayChange && write.kind === "object" && !write.fixed ? undefined : this.#trace(write, keys),
    );
  }

  #trace(term: Term | undefined, keys: string[]): AccessPath | undefined {
    const [key = "", ...rest] = keys;
    const toSteps = (name: string | undefined, path: string, guard: PropertyStep["guard"]) => ({
      steps: keys.length > 0 ? [{ name, key, path, guard }] : [],
    });
    switch (term?.kind) {
      case "literal":
      case "function":
        return keys.length === 0 ? createPath(term) : undefined;
      case "enum": {
        const { initializer } = term.members.find((member) => member.key === keys[0]) ?? {};
        const traced = initializer ? countStep(() => this.#trace(initializer, rest)) : createPath(term);
        return extendPath(traced, toSteps(term.name, term.file.path, term.isConst ? "frozen" : "types"));
      }
      case "object": {
        const traced = keys.length === 0 ? createPath(term) : this.#traceEntries(term.entries, keys);
        return extendPath(traced, toSteps(term.name, term.file.path, getGuard(term)));
      }
      case "call": {
        const { place } = this.source?.traits ?? {};
        if (this.source && (!place || place.start === term.givenName?.start))
          return extendPath(createPath(term), place ? toSteps(term.givenName?.name, place.path, "types") : {});
        return term.args[0]?.kind === "object" ? this.#trace(term.args[0], keys) : undefined;
      }
      case "name": {
        const { variable, start } = term;
        // A `var` is undefined until its declaration has run.
        const mayBeUnset = !variable || variable.isConditional || variable.readyAt > start;
        return mayBeUnset && !variable?.isConstant ? undefined : this.traceVariable(variable, keys);
      }
      case "member":
        return this.#trace(term.object, [term.key, ...keys]);
      case "class":
        return extendPath(
          this.traceVariable(term.statics.get(key), rest),
          toSteps(term.boundTo?.name, term.file.path, "types"),
        );
      case "namespace":
        return this.#traceExports(term.exports, keys);
      case "module": {
        const exports = this.evaluator.graph.imported(term.specifier, term.file.path, term.style);
        // A library is assumed to export what its declarations or its model say.
        const traced =
          !exports || exports.scope.file.isDeclaration ? createPath(term) : this.#traceExports(exports, keys);
        return extendPath(traced, { specifiers: [term.specifier], modules: exports ? [exports.scope.file.path] : [] });
      }
      case "cast":
      case "widened":
      case "shared":
      case "awaited":
      case "promise":
        return this.#trace(term.of, keys);
      default:
        return undefined;
    }
  }

  #traceEntries(entries: ObjectTerm["entries"], keys: string[]): AccessPath | undefined {
    const entry = entries.findLast(({ key }) => key === keys[0]);
    if (entry) return this.#trace(entry.value, keys.slice(1));
    return traceFirst(entries, ({ key, value }) => (key === undefined ? this.#trace(value, keys) : undefined));
  }

  #traceExports(exports: Exports, keys: string[]): AccessPath | undefined {
    const [key = "", ...rest] = keys;
    const named = searchExports(this.evaluator.graph, exports, key, (within) => {
      const { names, scope, includesAll, usesModuleSyntax, lostNames } = within.exports;
      if (lostNames.has(key)) return undefined;
      const variable = scope.variables?.get(names.get(key)?.local ?? (includesAll ? key : ""));
      // Whoever requires a module can assign to its exports.
      const step: PropertyStep = { name: undefined, key, path: scope.file.path, guard: "nothing" };
      const passed = { modules: getBarrelChain(within), steps: usesModuleSyntax ? [] : [step] };
      return variable && { traced: extendPath(this.traceVariable(variable, rest), passed) };
    });
    if (named) return named.traced;
    if (key === "default" && !exports.usesModuleSyntax) return countStep(() => this.#traceExports(exports, rest));
    // Any of several `module.exports = …` may be the last to run.
    const traced = exports.assigned.map((term) => countStep(() => this.#trace(term, keys)));
    return traced.every(Boolean) ? traced.at(-1) : undefined;
  }
}

function getGuard({ fixed, boundTo, file }: ObjectTerm): PropertyStep["guard"] {
  if (fixed === "frozen" || (boundTo?.isFrozen && !boundTo.isMutated)) return "frozen";
  return fixed && file.isTypeScript ? "types" : "nothing";
}

const getBarrelChain = ({ exports, via }: ReexportedModule): string[] => [
  exports.scope.file.path,
  ...(via ? getBarrelChain(via.barrel) : []),
];
