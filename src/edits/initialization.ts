import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { getAncestorsAfterDeclaration } from "../summary/nodes.js";
import type { Variable } from "../summary/scope.js";
import { getStart } from "../summary/syntax.js";
import { getRoot } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import { leadsBack, mayBeCalledInCycle, mayCallHoistedExport } from "./cycles.js";
import { isKept, loadsAlready, specifierOf } from "./dropped-imports.js";
import { loadsMore } from "./load-order.js";

const CODE_HOLDERS = new Set(["exports", "module", "window", "globalThis"]);
const CALLS = new Set(["CallExpression", "NewExpression", "TaggedTemplateExpression"]);

/** Why a variable may lack its value when a node runs. An import that is dropped or erased counts as if it were kept. */
export function unreadinessAt(analysis: Analysis, variable: Variable, node: Node): "early" | "cycle" | undefined {
  const around = getAncestorsAfterDeclaration(node, variable.readyAt);
  // A decorator runs with its class, and not with the method or field that it stands on.
  const decorator = around.findIndex(({ type }) => type === "Decorator");
  const decorated = around.findIndex(({ type }, at) => decorator >= 0 && at > decorator && type.startsWith("Class"));
  const outermost = around.findLastIndex((outer, at) => runsLater(outer) && (at < decorator || at > decorated));
  const deferring = around[outermost];
  const mayRunAtOnce = !deferring || around.slice(outermost).some(({ type }) => CALLS.has(type));
  const isHoisted = deferring?.type === "FunctionDeclaration";
  const isTopLevel = analysis.summary?.exports.scope.variables?.get(variable.name) === variable;
  if (isHoisted && isTopLevel && mayCallHoistedExport(analysis)) return "cycle";
  if (!isLoaded(analysis, variable, mayRunAtOnce)) return "cycle";
  if (variable.isImport) {
    // `import Size = Ui.Size`
    const aliased = variable.writes[0] && getRoot(variable.writes[0])?.variable;
    if (!aliased) return undefined;
    const isIndirect = aliased.writes.some((write) => getRoot(write));
    return isIndirect || unreadinessAt(analysis, aliased, node) || loadsMore(analysis, aliased) ? "early" : undefined;
  }
  // `if (x) { var Color = … }` may never have run, and neither may another `case`.
  if (variable.isConditional || around.at(-1)?.type === "SwitchCase") return "early";
  if (!isHoisted && getStart(deferring ?? node) >= variable.readyAt) return undefined;
  return mayRunAtOnce || runsCodeBefore(analysis, variable) ? "early" : undefined;
}

function runsLater(node: Node): boolean {
  return node.type.includes("Function") || (node.type === "PropertyDefinition" && !node.static);
}

/** For a variable that comes from another module: whether that module has run. */
function isLoaded(analysis: Analysis, variable: Variable, mayRunAtOnce: boolean): boolean {
  const specifier = specifierOf(variable.writes[0]);
  if (specifier === undefined) return true;
  const { evaluator } = analysis;
  if (!leadsBack(analysis, evaluator.graph.resolvePaths(specifier, evaluator.graph.currentPath))) return true;
  // `const { Tone } = require("./tone")` in a cycle is undefined for good, and a new import would close the cycle.
  if (!variable.isImport || !(isKept(analysis, variable) || loadsAlready(analysis, specifier))) return false;
  return !mayRunAtOnce && !mayBeCalledInCycle(analysis);
}

function holdsCode(term: Term): boolean {
  switch (term.kind) {
    case "object":
      return term.entries.some(({ value }) => holdsCode(value));
    case "array":
      return term.items.some(holdsCode);
    case "call":
      return holdsCode(term.callee) || term.args.some(holdsCode);
    default:
      return term.kind === "function" || term.kind === "class";
  }
}

/** Whether any function or class of the file is used before the declaration, and so may have run. */
function runsCodeBefore({ sites, evaluator }: Analysis, variable: Variable): boolean {
  return evaluator.cached(runsCodeBefore, variable, () =>
    sites.references.some(
      ({ start, role, name, variable: used }) =>
        start < variable.readyAt &&
        role !== "type" &&
        (used ? used.writes.some(holdsCode) : role === undefined && CODE_HOLDERS.has(name)),
    ),
  );
}
