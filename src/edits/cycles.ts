// In a cycle of imports, one module runs before another that it imports.
import type { Analysis } from "../analysis/analysis.js";
import { getImportList } from "../project/import-lists.js";
import type { ModuleGraph } from "../project/module-graph.js";
import { JSON_FILE } from "../project/parse.js";
import { getOrCreate } from "../shared/maps.js";
import { isInstalledPath } from "../shared/paths.js";
import type { Variable } from "../summary/scope.js";

const MAX_FILES = 1000;

/** Whether one of these modules may import the linted file, directly or through others. */
export function mayImportLintedFile({ evaluator }: Analysis, paths: string[]): boolean {
  const { graph } = evaluator;
  return evaluator.cached(
    mayImportLintedFile,
    paths,
    () => collectImporters(graph, paths)?.has(graph.currentPath) ?? true,
  );
}

/** Whether a function of the linted file may be called while a cycle around the file is still loading. */
export function mayBeCalledInCycle({ evaluator }: Analysis): boolean {
  const { graph } = evaluator;
  return evaluator.cached(mayBeCalledInCycle, graph, () => {
    const importers = collectImporters(graph, [graph.currentPath]);
    if (!importers) return true;
    const cycle = new Set(importers.get(graph.currentPath));
    for (const path of cycle) {
      if (!graph.read(path)?.topLevel?.isInert) return true;
      for (const importer of importers.get(path) ?? []) cycle.add(importer);
    }
    return false;
  });
}

/** In a cycle, an exported function declaration can be called before its module has imported or declared anything. */
export function mayCallHoistedExport(analysis: Analysis): boolean {
  const isHoistedExport = ({ isExported, readyAt, writes }: Variable): boolean =>
    isExported && readyAt === 0 && writes[0]?.kind === "function";
  return analysis.evaluator.cached(mayCallHoistedExport, analysis, () => {
    const variables = [...(analysis.summary?.exports.scope.variables?.values() ?? [])];
    return variables.some(isHoistedExport) && mayBeCalledInCycle(analysis);
  });
}

/** An ES module's functions exist before its imports have run, so a new import must be its first. */
export const mayRunBeforeImports = (analysis: Analysis): boolean =>
  analysis.summary?.exports.usesModuleSyntax === true && mayCallHoistedExport(analysis);

/** Each of the project's modules that these may load, with those that import it. Nothing if there are too many. */
function collectImporters(graph: ModuleGraph, starts: string[]): Map<string, string[]> | undefined {
  const importers = new Map(starts.map((path): [string, string[]] => [path, []]));
  for (const path of importers.keys()) {
    if (isInstalledPath(path) || JSON_FILE.test(path)) continue;
    const listed = path === graph.currentPath ? undefined : getImportList(graph.project, path);
    const specifiers = listed ?? [...(graph.read(path)?.exports.scope.file.imports ?? [])];
    if (specifiers.length > MAX_FILES) return undefined;
    for (const specifier of specifiers)
      for (const next of graph.resolvePaths(specifier, path)) getOrCreate(importers, next, () => []).push(path);
    if (importers.size > MAX_FILES) return undefined;
  }
  return importers;
}
