import { once } from "../../shared/lazy.js";
import type { Variable } from "../../summary/scope.js";
import type { ArrayTerm, ClassTerm, FunctionTerm, ObjectTerm, Term } from "../../summary/terms.js";
import { countStep } from "../values/budget.js";
import { getArgument, type Call } from "../values/call.js";
import { getLiterals } from "../values/enum.js";
import { getProperty } from "../values/operations.js";
import { getPart, getParts, type Entry, type SyntaxShape } from "../values/project-search.js";
import { NOTHING, shape, UNKNOWN } from "../values/shape.js";
import { union, type Value } from "../values/value.js";
import { Evaluator, type Bindings } from "./evaluator.js";
import { assignedStatic } from "./parameters.js";

/**
 * Finds the code that a value was written as. It passes over types, since `const cart: Module<State> = { … }` says
 * nothing of the actions in it, and it follows each call with its arguments, as mixins and factories need.
 */
export class SyntaxEvaluator extends Evaluator {
  constructor(
    private readonly plain: Evaluator,
    private readonly calls: ReadonlyMap<FunctionTerm, Call> = new Map(),
  ) {
    super(plain.graph, plain.models);
  }

  override evaluate(term: Term, bindings?: Bindings): Value {
    switch (term.kind) {
      case "cast":
      case "shared":
      case "widened":
        return this.evaluate(term.of);
      case "parameter":
        return getArgument(this.calls.get(term.of), term.index);
      case "object":
        return this.cached(SyntaxEvaluator, term, () => this.#object(term));
      case "array":
        return shape({ outline: { kind: "list", id: term, parts: () => this.#items(term) } });
      case "class":
        return this.#class(term);
      case "function":
        return shape({ outline: this.getSyntaxShape(term), call: (call) => this.#result(term, call) });
      default:
        return super.evaluate(term, bindings);
    }
  }

  override variable(variable: Variable): Value {
    const written = variable.annotation ? this.#all(variable.writes) : super.variable(variable);
    return variable.isMutated ? union([written, UNKNOWN]) : written;
  }

  getSyntaxShape(term: FunctionTerm): SyntaxShape {
    const { name, member } = term;
    return { kind: "function", id: term, name, parent: () => (member ? this.#class(member.of) : NOTHING) };
  }

  #all(terms: readonly Term[]): Value {
    return countStep(() => union(terms.map((term) => this.evaluate(term))));
  }

  #result(term: FunctionTerm, call: Call): Value {
    if (!term.results || term.isAsync) return UNKNOWN;
    return new SyntaxEvaluator(this.plain, new Map(this.calls).set(term, call)).#all(term.results);
  }

  #object(term: ObjectTerm): Value {
    const parts = once(() =>
      term.entries.flatMap(({ key, computedKey, value }): Entry[] =>
        key === undefined && !computedKey
          ? countStep(() => getParts(this.evaluate(value)))
          : [{ key: computedKey ? (key ?? this.#getKey(computedKey)) : key, value: () => this.evaluate(value) }],
      ),
    );
    const self: Value = shape({ outline: { kind: "object", id: term, parts }, get: (key) => getPart(self, key) });
    return self;
  }

  #items({ items, positional }: ArrayTerm): Entry[] {
    return items.map((item, at) => ({ key: positional ? String(at) : undefined, value: () => this.evaluate(item) }));
  }

  #getKey(computed: Term): string | undefined {
    const [literal, another] = getLiterals(this.plain.evaluate(computed));
    return literal && !another ? String(literal.value) : undefined;
  }

  #class(term: ClassTerm): Value {
    const { base, fields, statics, boundTo } = term;
    const parent = (): Value => (base ? this.evaluate(base) : NOTHING);
    const parts = (): Entry[] =>
      [...fields.values()].flatMap(({ name, isDecorated }) => (isDecorated ? { key: name, value: () => UNKNOWN } : []));
    const get = (key: string): Value => {
      const writes = statics.get(key)?.writes;
      return writes ? this.#all(writes) : (boundTo && assignedStatic(this, boundTo, key)) || getProperty(parent(), key);
    };
    const isTopLevel = boundTo && this.graph.read(term.file.path)?.exports.scope.find(boundTo.name) === boundTo;
    // A declaration file leaves the decorators out.
    return term.file.isDeclaration
      ? UNKNOWN
      : shape({
          outline: { kind: "class", id: term, name: isTopLevel ? boundTo?.name : undefined, parts, parent },
          get,
        });
  }
}
