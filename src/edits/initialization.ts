import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { getAncestorsAfterDeclaration } from "../summary/nodes.js";
import type { Variable } from "../summary/scope.js";
import { getStart } from "../summary/syntax.js";
import { getRoot } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import { mayBeCalledInCycle, mayCallHoistedExport, mayImportLintedFile } from "./cycles.js";
import { getSourceModule, isImportEmitted, isModuleImported } from "./elided-imports.js";
import { changesLoadOrder, isImportedFirst } from "./load-order.js";

const GLOBAL_OBJECTS = new Set(["exports", "module", "window", "globalThis"]);
const CALLS = new Set(["CallExpression", "NewExpression", "TaggedTemplateExpression"]);

/** Why a variable may lack its value when a node runs. An import that is dropped or erased counts as if it were kept. */
export function findInitializationRisk(
  analysis: Analysis,
  variable: Variable,
  node: Node,
): "early" | "cycle" | undefined {
  const around = getAncestorsAfterDeclaration(node, variable.readyAt);
  // A decorator runs with its class, and not with the method or field that it stands on.
  const decorator = around.findIndex(({ type }) => type === "Decorator");
  const decorated = around.findIndex(({ type }, at) => decorator >= 0 && at > decorator && type.startsWith("Class"));
  const outermost = around.findLastIndex((outer, at) => runsLater(outer) && (at < decorator || at > decorated));
  const deferring = around[outermost];
  const mayRunAtOnce = !deferring || around.slice(outermost).some(({ type }) => CALLS.has(type));
  const isHoisted = deferring?.type === "FunctionDeclaration";
  const { scope, usesModuleSyntax } = analysis.summary?.exports ?? {};
  // An import that is yet to be added is in no scope.
  const isTopLevel = scope?.variables?.get(variable.name) === variable || (variable.isImport && usesModuleSyntax);
  if (isHoisted && isTopLevel && mayCallHoistedExport(analysis) && !isImportedFirst(analysis, variable)) return "cycle";
  if (!isLoaded(analysis, variable, mayRunAtOnce)) return "cycle";
  if (variable.isImport) {
    // `import Size = Ui.Size`
    const aliased = variable.writes[0] && getRoot(variable.writes[0])?.variable;
    if (!aliased) return undefined;
    const isIndirect = aliased.writes.some((write) => getRoot(write));
    return isIndirect || findInitializationRisk(analysis, aliased, node) || changesLoadOrder(analysis, aliased)
      ? "early"
      : undefined;
  }
  // `if (x) { var Color = … }` may never have run, and neither may another `case`.
  if (variable.isConditional || around.at(-1)?.type === "SwitchCase") return "early";
  if (!isHoisted && getStart(deferring ?? node) >= variable.readyAt) return undefined;
  return mayRunAtOnce || mayRunCodeEarlier(analysis, variable) ? "early" : undefined;
}

function runsLater(node: Node): boolean {
  return node.type.includes("Function") || (node.type === "PropertyDefinition" && !node.static);
}

/** For a variable that comes from another module: whether that module has run. */
function isLoaded(analysis: Analysis, variable: Variable, mayRunAtOnce: boolean): boolean {
  const specifier = getSourceModule(variable.writes[0]);
  if (specifier === undefined) return true;
  const { evaluator } = analysis;
  if (!mayImportLintedFile(analysis, evaluator.graph.resolvePaths(specifier, evaluator.graph.currentPath))) return true;
  // `const { Tone } = require("./tone")` in a cycle is undefined for good, and a new import would close the cycle.
  if (!variable.isImport || !(isImportEmitted(analysis, variable) || isModuleImported(analysis, specifier)))
    return false;
  return !mayRunAtOnce && !mayBeCalledInCycle(analysis);
}

function containsFunction(term: Term): boolean {
  switch (term.kind) {
    case "object":
      return term.entries.some(({ value }) => containsFunction(value));
    case "array":
      return term.items.some(containsFunction);
    case "call":
      return containsFunction(term.callee) || term.args.some(containsFunction);
    default:
      return term.kind === "function" || term.kind === "class";
  }
}

/** Whether any function or class of the file is used before the declaration, and so may have run. */
function mayRunCodeEarlier({ sites, evaluator }: Analysis, variable: Variable): boolean {
  return evaluator.cached(mayRunCodeEarlier, variable, () =>
    sites.references.some(
      ({ start, role, name, variable: used }) =>
        start < variable.readyAt &&
        role !== "type" &&
        (used ? used.writes.some(containsFunction) : role === undefined && GLOBAL_OBJECTS.has(name)),
    ),
  );
}
