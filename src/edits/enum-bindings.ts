import type { Analysis } from "../analysis/analysis.js";
import { findPathToEnum, type Path } from "../analysis/enum-paths.js";
import { withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import type { Scope, Variable } from "../summary/scope.js";
import { isSteady, routeFrom } from "./access-paths.js";
import { IDENTIFIER } from "./source-text.js";

/** A variable through which code can name an enum. */
export interface Holder {
  variable: Variable;
  path: Path;
}

/** Those of a scope and of the scopes around it, the most direct first. */
export function holdersOf(analysis: Analysis, scope: Scope, source: Enum): Holder[] {
  const holders: Holder[] = [];
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent)
    holders.push(...holdersIn(analysis, outer, source));
  return holders.sort((a, b) => a.path.keys.length - b.path.keys.length);
}

function holdersIn({ evaluator }: Analysis, scope: Scope, source: Enum): Holder[] {
  const search = (variable: Variable): Holder[] =>
    withBudget(() => {
      const [write] = variable.writes;
      if (!write || !IDENTIFIER.test(variable.name) || !isSteady(variable)) return [];
      // What is asked of an `import type` is what it would give as a plain import.
      const path = findPathToEnum(source, variable.isErased ? evaluator.evaluate(write) : evaluator.variable(variable));
      return path && routeFrom(evaluator, variable, path.keys, source) ? [{ variable, path }] : [];
    }) ?? [];
  return evaluator.cached(source, scope, () => {
    const namesake = scope.variables?.get(source.traits.name ?? "");
    const direct = namesake ? search(namesake) : [];
    return direct.length > 0 ? direct : [...(scope.variables?.values() ?? [])].flatMap(search);
  });
}
