import type { Analysis } from "../analysis/analysis.js";
import { findPathToEnum, type Path } from "../analysis/enum-paths.js";
import { withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import type { Scope, Variable } from "../summary/scope.js";
import { isNeverReassigned, traceAccessPath } from "./access-paths.js";
import { IDENTIFIER } from "./source-text.js";

/** A variable through which code can name an enum. */
export interface EnumBinding {
  variable: Variable;
  path: Path;
}

/** Those of a scope and of the scopes around it, the most direct first. */
export function findEnumBindings(analysis: Analysis, scope: Scope, source: Enum): EnumBinding[] {
  const bindings: EnumBinding[] = [];
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent)
    bindings.push(...findBindingsInScope(analysis, outer, source));
  return bindings.sort((a, b) => a.path.keys.length - b.path.keys.length);
}

function findBindingsInScope({ evaluator }: Analysis, scope: Scope, source: Enum): EnumBinding[] {
  const search = (variable: Variable): EnumBinding[] =>
    withBudget(() => {
      const [write] = variable.writes;
      if (!write || !IDENTIFIER.test(variable.name) || !isNeverReassigned(variable)) return [];
      // An `import type` is evaluated as if it were a plain import, since an edit can make it one.
      const path = findPathToEnum(source, variable.isErased ? evaluator.evaluate(write) : evaluator.variable(variable));
      return path && traceAccessPath(evaluator, variable, path.keys, source) ? [{ variable, path }] : [];
    }) ?? [];
  return evaluator.cached(source, scope, () => {
    const namesake = scope.variables?.get(source.traits.name ?? "");
    const direct = namesake ? search(namesake) : [];
    return direct.length > 0 ? direct : [...(scope.variables?.values() ?? [])].flatMap(search);
  });
}
