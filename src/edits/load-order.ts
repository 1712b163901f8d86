// Whether a new import would run code that did not run before, or run it in another order.
import { isBuiltin } from "node:module";
import type { Analysis } from "../analysis/analysis.js";
import type { ModuleGraph } from "../project/module-graph.js";
import { isInstalledPath } from "../shared/paths.js";
import { getStatements } from "../summary/components.js";
import type { Variable } from "../summary/scope.js";
import { getEnd, getStart } from "../summary/syntax.js";
import { mayRunBeforeImports } from "./cycles.js";
import { getSourceModule, isDeclarationEmitted, isImportEmitted } from "./elided-imports.js";
import { findImportDeclaration, getImports, getLeadingStatements } from "./header.js";
import type { ResolvedImport } from "./specifiers.js";

const MAX_FILES = 100;
/** What these hold depends on when and where they are read. */
const ENVIRONMENT = /\b(?:process\.env|window|document|navigator|location|localStorage|globalThis)\b[.[]/;

/** For an import that the compiler drops today, and would keep once the variable is read. */
export function changesLoadOrder(analysis: Analysis, variable: Variable): boolean {
  const specifier = getSourceModule(variable.writes[0]);
  if (specifier === undefined || !variable.isImport || isImportEmitted(analysis, variable)) return false;
  return !analysis.evaluator.cached(changesLoadOrder, variable, () => isHarmlessToKeep(analysis, variable, specifier));
}

function isHarmlessToKeep(analysis: Analysis, variable: Variable, specifier: string): boolean {
  const { graph } = analysis.evaluator;
  const resolve = (source: string): string[] => graph.resolvePaths(source, graph.currentPath);
  const own = findImportDeclaration(analysis.file.program, variable.name);
  if (!own) return hasNoEffects(graph, [specifier], new Set());
  const kept = getImports(analysis.file.program).filter((node) => isDeclarationEmitted(analysis, node));
  const [earlier = [], later = []] = [true, false].map((isEarlier) =>
    kept.filter((node) => getStart(node) < getStart(own) === isEarlier).map(({ source }) => source.value),
  );
  const loaded = new Set(earlier.flatMap(resolve));
  // A later import of the same module only moves up, past those between.
  const again = later.findIndex((source) => resolve(source).join() === resolve(specifier).join());
  return hasNoEffects(graph, [specifier], loaded) || (again >= 0 && hasNoEffects(graph, later.slice(0, again), loaded));
}

/** Whether these imports of the linted file, and all that they load in turn, plainly do nothing. */
function hasNoEffects(graph: ModuleGraph, specifiers: string[], loaded: ReadonlySet<string>): boolean {
  const seen = new Set(loaded);
  const imports = specifiers.map((specifier) => ({ specifier, importer: graph.currentPath }));
  for (const { specifier, importer } of imports) {
    const paths = graph.resolvePaths(specifier, importer);
    if (paths.length === 0 && !isBuiltin(specifier)) return false;
    for (const path of paths.filter((next) => !seen.has(next))) {
      const topLevel = graph.read(path)?.topLevel;
      if (!topLevel?.isInert || seen.add(path).size > loaded.size + MAX_FILES) return false;
      imports.push(...topLevel.loads.map((next) => ({ specifier: next, importer: path })));
    }
  }
  return true;
}

/** Whether a new import of this module goes above the others, so that a hoisted function finds it loaded. */
export const goesFirst = (analysis: Analysis, specifier: string): boolean =>
  mayRunBeforeImports(analysis) && hasNoEffects(analysis.evaluator.graph, [specifier], new Set());

/** Whether a variable comes from the file's first import, or will once it is added. */
export function isImportedFirst(analysis: Analysis, variable: Variable): boolean {
  const specifier = variable.isImport ? getSourceModule(variable.writes[0]) : undefined;
  if (specifier === undefined) return false;
  const { program } = analysis.file;
  const own = findImportDeclaration(program, variable.name);
  return own
    ? own === getStatements(program).find((node) => "source" in node && node.source)
    : goesFirst(analysis, specifier);
}

/** For a new import, which leads to the file `declaredIn`, directly or through a barrel. */
export function isHarmlessToImport(
  analysis: Analysis,
  { specifier, path: imported }: ResolvedImport,
  declaredIn: string,
): boolean {
  const { graph } = analysis.evaluator;
  if (hasNoEffects(graph, [specifier], new Set()) && !ENVIRONMENT.test(analysis.getText(declaredIn))) return true;
  if (mayRunBeforeImports(analysis)) return false;
  // Otherwise the header must have loaded the module already.
  const last = getLeadingStatements(analysis.file).at(-1);
  const header = analysis.file.text.slice(0, last ? getEnd(last) : 0);
  const isInHeader = (source: string): boolean => header.includes(`'${source}'`) || header.includes(`"${source}"`);
  const loaded = new Set([graph.currentPath]);
  for (const path of loaded) {
    if (loaded.has(imported) || loaded.size > MAX_FILES) break;
    const loads = isInstalledPath(path) ? [] : (graph.read(path)?.topLevel?.loads ?? []);
    for (const source of path === graph.currentPath ? loads.filter(isInHeader) : loads)
      for (const next of graph.resolvePaths(source, path)) loaded.add(next);
  }
  return loaded.has(imported);
}
