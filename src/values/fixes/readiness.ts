import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Project } from "../files/project.js";
import { isInstalled } from "../files/resolve.js";
import type { Exports, Variable } from "../summary/scope.js";
import { endOf, parentOf, startOf } from "../summary/syntax.js";
import type { Term } from "../summary/terms.js";

const MAX_FILES_FOR_A_CYCLE = 500;
const CODE_HOLDERS = new Set(["exports", "module", "window", "globalThis"]);
const CALLS = new Set(["CallExpression", "NewExpression", "TaggedTemplateExpression"]);

/** Whether a variable surely has its value by the time a node runs. */
export function isReadyAt(analysis: Analysis, variable: Variable, node: Node): boolean {
  const around = ancestorsUpTo(node, variable.readyAt);
  const outermost = around.findLastIndex(runsLater);
  const deferring = around[outermost];
  const mayRunAtOnce = !deferring || around.slice(outermost).some(({ type }) => CALLS.has(type));
  if (variable.isImport) return isImportReady(analysis, variable, mayRunAtOnce || isCalledAtLoad(analysis, deferring));
  // `if (x) { var Color = … }` may never have run.
  if (variable.isConditional) return false;
  const isHoisted = deferring?.type === "FunctionDeclaration";
  if (!isHoisted && startOf(deferring ?? node) >= variable.readyAt) return true;
  return !mayRunAtOnce && !runsCodeBefore(analysis, variable);
}

/** The nodes around one, as far as those that also hold the declaration. */
function ancestorsUpTo(node: Node, offset: number): Node[] {
  const ancestors: Node[] = [];
  for (let outer = parentOf(node); outer && outer.type !== "Program"; outer = parentOf(outer)) {
    if (startOf(outer) < offset && offset < endOf(outer)) break;
    ancestors.push(outer);
  }
  return ancestors;
}

function runsLater(node: Node): boolean {
  return node.type.includes("Function") || (node.type === "PropertyDefinition" && !node.static);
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

/** Whether top-level code uses the declaration that a function belongs to. */
function isCalledAtLoad({ sites, evaluator }: Analysis, deferring: Node): boolean {
  const atLoad = evaluator.cached(isCalledAtLoad, sites, () =>
    sites.references.some((use) => use.isAtLoad && use.calledBy && use.variable?.writes.some(holdsCode)),
  );
  return atLoad && deferring.type !== "PropertyDefinition";
}

/**
 * In a cycle of imports the enum may not exist yet. And TypeScript drops an import that only types use,
 * so a first use as a value would close the cycle.
 */
function isImportReady({ evaluator, sites, summary }: Analysis, variable: Variable, mayRunAtLoad: boolean): boolean {
  const specifier = specifierOf(variable.writes[0]);
  if (specifier === undefined) return true;
  const { project } = evaluator;
  const module = project.imported(specifier, project.currentPath);
  const isLoadedAlready = (): boolean =>
    !variable.file.isTypeScript ||
    sites.references.some(
      (use) => use.role !== "type" && use.variable?.isImport && specifierOf(use.variable.writes[0]) === specifier,
    );
  const runsAfterLoading = !mayRunAtLoad && !module?.scope.file.callsImports;
  if (runsAfterLoading && evaluator.cached(isImportReady, variable, isLoadedAlready)) return true;
  return !evaluator.cached(reaches, module, () => reaches(project, module, summary?.exports));
}

function specifierOf(term: Term | undefined): string | undefined {
  return term?.kind === "member" ? specifierOf(term.object) : term?.kind === "module" ? term.specifier : undefined;
}

/** True as well when there are too many files to tell. */
function reaches(project: Project, from: Exports | undefined, to: Exports | undefined): boolean {
  const seen = new Set(from ? [from] : []);
  for (const exports of seen) {
    const { path, imports } = exports.scope.file;
    if (isInstalled(path)) continue;
    for (const specifier of imports) {
      const next = project.imported(specifier, path);
      if (next === to || seen.size > MAX_FILES_FOR_A_CYCLE) return true;
      if (next) seen.add(next);
    }
  }
  return false;
}
