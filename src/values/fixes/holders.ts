import type { Analysis } from "../analysis/analysis.js";
import { searchExports } from "../evaluate/shapes/barrels.js";
import type { Project } from "../files/project.js";
import type { Enum } from "../model/enum.js";
import { ask, step } from "../model/work.js";
import type { Exports, Scope, Variable } from "../summary/scope.js";
import type { Term } from "../summary/terms.js";
import { pathTo, type Path } from "../analysis/enum-paths.js";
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
    ask(() => {
      const [write] = variable.writes;
      if (!write || !IDENTIFIER.test(variable.name) || !isSteady(variable)) return [];
      // What is asked of an `import type` is what it would give as a plain import.
      const path = pathTo(source, variable.isErased ? evaluator.evaluate(write) : evaluator.variable(variable));
      return path && new Route(evaluator.project, source).fromVariable(variable, path.keys) ? [{ variable, path }] : [];
    }) ?? [];
  return evaluator.cached(source, scope, () => {
    const namesake = scope.variables?.get(source.traits.name ?? "");
    const direct = namesake ? search(namesake) : [];
    return direct.length > 0 ? direct : [...(scope.variables?.values() ?? [])].flatMap(search);
  });
}

/** Whether a variable keeps its first value, and is no parameter. */
function isSteady({ writes, isConstant }: Variable): boolean {
  return (isConstant || writes.length === 1) && writes.every(({ kind }) => kind !== "parameter");
}

/**
 * Follows what the code wrote, from a name to an enum's declaration. A value's type is not enough: an optional
 * parameter, or what a Map gives, has the enum's type and may be missing.
 */
class Route {
  constructor(
    private readonly project: Project,
    private readonly source: Enum,
  ) {}

  fromVariable(variable: Variable | undefined, keys: string[]): boolean {
    if (!variable || !isSteady(variable)) return false;
    // `normalize(column)` may replace `column.enum`.
    const mayChange = keys.length > 0 && (variable.isMutated || variable.passedTo !== undefined);
    return variable.writes.some(
      (write) => !(mayChange && write.kind === "object" && !write.fixed) && step(() => this.#from(write, keys)),
    );
  }

  #from(term: Term | undefined, keys: string[]): boolean {
    const [key = "", ...rest] = keys;
    switch (term?.kind) {
      case "enum":
        return true;
      case "object":
        return keys.length === 0 || this.#fromEntries(term.entries, keys);
      case "call": {
        const { place } = this.source.traits;
        const makesIt = !place || place.start === term.givenName?.start;
        return makesIt || (term.args[0]?.kind === "object" && this.#from(term.args[0], keys));
      }
      case "name":
        return this.fromVariable(term.variable, keys);
      case "member":
        return this.#from(term.object, [term.key, ...keys]);
      case "class":
        return this.fromVariable(term.statics.get(key), rest);
      case "namespace":
        return this.#fromExports(term.exports, keys);
      case "module": {
        const exports = this.project.imported(term.specifier, term.file.path, term.style);
        // What a library's declarations or its model promise is taken on trust.
        return !exports || exports.scope.file.isDeclaration || this.#fromExports(exports, keys);
      }
      case "cast":
      case "widened":
      case "shared":
      case "awaited":
      case "promise":
        return this.#from(term.of, keys);
      default:
        return false;
    }
  }

  #fromEntries(entries: { key: string | undefined; value: Term }[], keys: string[]): boolean {
    const entry = entries.findLast(({ key }) => key === keys[0]);
    if (entry) return this.#from(entry.value, keys.slice(1));
    return entries.some(({ key, value }) => key === undefined && this.#from(value, keys));
  }

  #fromExports(exports: Exports, keys: string[]): boolean {
    const [key = "", ...rest] = keys;
    const isNamed = searchExports(this.project, exports, key, ({ exports: { names, scope, includesAll } }) => {
      const variable = scope.variables?.get(names.get(key)?.local ?? (includesAll ? key : ""));
      return variable && this.fromVariable(variable, rest);
    });
    if (isNamed !== undefined) return isNamed;
    const [assigned] = exports.assigned;
    const isCommonJsDefault = key === "default" && !exports.usesModuleSyntax;
    return step(() => (isCommonJsDefault ? this.#fromExports(exports, rest) : this.#from(assigned, keys)));
  }
}
