import type { ModuleGraph } from "../../project/module-graph.js";
import type { Lazy } from "../../shared/lazy.js";
import { Memo } from "../../shared/maps.js";
import { FALSE_TERM } from "../../summary/make-terms.js";
import { Variable, type TypeDeclaration } from "../../summary/scope.js";
import type { FunctionTerm, Term } from "../../summary/terms.js";
import { countStep } from "../values/budget.js";
import type { Call } from "../values/call.js";
import type { Models } from "../values/models.js";
import { FALSE, NOTHING, OTHER, STRING, UNKNOWN } from "../values/shape.js";
import type { Value } from "../values/value.js";
import { markSettingTerm, markSettingVariable } from "./lone-constants.js";
import { computeTerm } from "./terms.js";
import { computeVariable } from "./variables.js";

/** The sets that the user's config gives to names. */
export interface DeclaredSetLookup {
  named(name: string): Value | undefined;
  apply(term: Term, found: Value): Value | undefined;
}

/** The value of each type parameter, and the results that were computed with those values. */
export class Bindings {
  readonly results = new Map<Term | Variable, Value>();

  constructor(private readonly types: ReadonlyMap<TypeDeclaration, Lazy<Value>> = new Map()) {}

  get(parameter: TypeDeclaration): Value | undefined {
    return this.types.get(parameter)?.();
  }

  with(types: readonly (readonly [TypeDeclaration, Lazy<Value>])[]): Bindings {
    return types.length === 0 ? this : new Bindings(new Map([...this.types, ...types]));
  }
}

/** Works out the values of terms. It lives for one lint of one file, so its results are never stale. */
export class Evaluator {
  readonly root = new Bindings();
  /** The names that values have as types, for messages. */
  readonly names = new Map<Value, string>();
  /** For the value of a type parameter: the strings that a call picks from it, as `on("close", …)` does. */
  readonly picks = new Map<Value, Lazy<Value | undefined>>();
  readonly #memo = new Memo();

  declaredSets: DeclaredSetLookup | undefined;
  /** Set in an evaluator that follows one call of one function. */
  followedCall: { of: FunctionTerm; call: Call } | undefined;

  constructor(
    readonly graph: ModuleGraph,
    readonly models: Models,
  ) {}

  evaluate(term: Term, bindings = this.root): Value {
    switch (term.kind) {
      case "unknown":
        return UNKNOWN;
      case "nothing":
        return NOTHING;
      case "string":
        return STRING;
      case "other":
        return term === FALSE_TERM ? FALSE : OTHER;
      case "literal":
        // Bytes of another encoding were lost in reading.
        return typeof term.value === "string" && term.value.includes("\uFFFD") ? STRING : [term];
      // These keep their identity under any bindings.
      case "name":
      case "enum":
      case "object":
      case "module":
      case "namespace":
        return this.root.results.get(term) ?? this.#remember(term, this.root);
      default:
        return bindings.results.get(term) ?? this.#remember(term, bindings);
    }
  }

  /** Memoizes for this lint. */
  cached<T>(owner: object, key: unknown, make: () => T): T {
    return this.#memo.get(owner, key, make);
  }

  /** Another evaluator, in which a function's parameters are the arguments of this call. */
  following(of: FunctionTerm, call: Call): Evaluator {
    return Object.assign(new Evaluator(this.graph, this.models), { followedCall: { of, call } });
  }

  later(terms: readonly Term[], bindings: Bindings): Lazy<Value>[] {
    return terms.map((term) => () => this.evaluate(term, bindings));
  }

  variable(variable: Variable): Value {
    return this.root.results.get(variable) ?? this.#remember(variable, this.root);
  }

  #remember(key: Term | Variable, bindings: Bindings): Value {
    const { results } = bindings;
    // A term that depends on itself evaluates to unknown.
    results.set(key, UNKNOWN);
    try {
      const value = countStep(() =>
        key instanceof Variable
          ? markSettingVariable(this, key, computeVariable(this, key))
          : markSettingTerm(this, key, computeTerm(this, key, bindings)),
      );
      results.set(key, value);
      return value;
    } catch (error) {
      results.delete(key);
      throw error;
    }
  }
}
