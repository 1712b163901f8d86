// TypeScript drops an import that only types use. To name a member through it makes it real, and its module runs.
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import type { ImportDeclaration } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import { soleShape } from "../infer/values/value.js";
import type { ModuleGraph } from "../project/module-graph.js";
import { isObject } from "../shared/data.js";
import { ancestors } from "../shared/paths.js";
import type { Variable } from "../summary/scope.js";
import { getEnd, getStart } from "../summary/syntax.js";
import { importsOf } from "./import-edits.js";

const MAX_FILES = 100;
const SHIPPED = ["dependencies", "peerDependencies", "optionalDependencies"];

/** Whether the compiled file has this import already. */
export function isKept(analysis: Analysis, variable: Variable): boolean {
  if (variable.isErased) return false;
  if (!variable.file.isTypeScript || variable.isUsedAsValue) return true;
  const declaration = declarationOf(analysis, variable);
  return declaration !== undefined && keeps(analysis, declaration);
}

/** Whether the compiled file imports this module, for whatever name. */
export function loadsAlready(analysis: Analysis, specifier: string): boolean {
  const { file, summary } = analysis;
  const isKeptWhole = (node: ImportDeclaration): boolean =>
    node.importKind !== "type" && (summary?.exports.scope.file.isTypeScript === false || keeps(analysis, node));
  return importsOf(file.program).some((node) => node.source.value === specifier && isKeptWhole(node));
}

function declarationOf({ file }: Analysis, { name }: Variable): ImportDeclaration | undefined {
  return importsOf(file.program).find(({ specifiers }) => specifiers.some(({ local }) => local.name === name));
}

function keeps({ summary, evaluator, file }: Analysis, node: ImportDeclaration): boolean {
  if (node.specifiers.length === 0) return /^import\s*["']/.test(file.text.slice(getStart(node), getEnd(node)));
  return node.specifiers.some(({ local }) => {
    const variable = summary?.exports.scope.variables?.get(local.name);
    return (
      variable?.isUsedAsValue && !withBudget(() => soleShape(evaluator.variable(variable))?.enum?.traits.isInlined)
    );
  });
}

/** Whether to keep a dropped import runs no code that did not run before, and none in another order. */
export function isHarmlessToKeep(analysis: Analysis, variable: Variable, specifier: string): boolean {
  const { graph } = analysis.evaluator;
  const pathsOf = (source: string): string[] => graph.resolvePaths(source, graph.currentPath);
  const own = declarationOf(analysis, variable);
  if (!own) return hasNoEffects(graph, [specifier], new Set());
  const kept = importsOf(analysis.file.program).filter((node) => keeps(analysis, node));
  const [earlier = [], later = []] = [true, false].map((isEarlier) =>
    kept.filter((node) => getStart(node) < getStart(own) === isEarlier).map(({ source }) => source.value),
  );
  const loaded = new Set(earlier.flatMap(pathsOf));
  // A later import of the same module only moves up, past those between.
  const again = later.findIndex((source) => pathsOf(source).join() === pathsOf(specifier).join());
  return hasNoEffects(graph, [specifier], loaded) || (again >= 0 && hasNoEffects(graph, later.slice(0, again), loaded));
}

/** Whether these imports of the linted file, and all that they load in turn, plainly do nothing. */
export function hasNoEffects(graph: ModuleGraph, specifiers: string[], loaded: ReadonlySet<string>): boolean {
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

/** Whether an enum comes from a package that may be missing when the program runs, and that the file does not load. */
export function onlyLendsTypes(analysis: Analysis, source: Enum, specifier: string): boolean {
  const { evaluator, file } = analysis;
  const home = source.traits.place?.path.replaceAll("\\", "/") ?? "";
  const [, installedAs] = /.*\/node_modules\/(.+)/.exec(home) ?? [];
  const name = packageOf(specifier.startsWith(".") ? (installedAs ?? "") : specifier);
  const isLoaded = importsOf(file.program).some(
    (node) => packageOf(node.source.value) === name && keeps(analysis, node),
  );
  if (name === "" || isLoaded || isBuiltin(specifier)) return false;
  for (const folder of ancestors(dirname(evaluator.graph.currentPath))) {
    const manifest = analysis.project.files.readJson(join(folder, "package.json"));
    const lists = (field: string): boolean => isObject(manifest?.[field]) && Object.hasOwn(manifest[field], name);
    if (SHIPPED.some(lists)) return false;
    if (lists("devDependencies")) return true;
  }
  return installedAs?.startsWith("@types/") ?? false;
}

const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? "";
