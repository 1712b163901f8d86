// TypeScript drops an import that only types use. Once a member is read through it, it stays and its module runs.
import { isBuiltin } from "node:module";
import type { ImportDeclaration } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import { soleShape } from "../infer/values/value.js";
import { findConfigs, getDependencies, getPackageName } from "../project/packages.js";
import type { Variable } from "../summary/scope.js";
import { getEnd, getStart } from "../summary/syntax.js";
import type { Term } from "../summary/terms.js";
import { findImportDeclaration, getImports } from "./header.js";

const SHIPPED = ["dependencies", "peerDependencies", "optionalDependencies"];

/** The module that an import or a `require` takes a value from. */
export function getSourceModule(term: Term | undefined): string | undefined {
  return term?.kind === "member" ? getSourceModule(term.object) : term?.kind === "module" ? term.specifier : undefined;
}

/** Whether the compiled file has this import already. */
export function isImportEmitted(analysis: Analysis, variable: Variable): boolean {
  if (variable.isErased) return false;
  if (!variable.file.isTypeScript || variable.isUsedAsValue) return true;
  const declaration = findImportDeclaration(analysis.file.program, variable.name);
  return declaration !== undefined && isDeclarationEmitted(analysis, declaration);
}

/** Whether the compiled file imports this module, for whatever name. */
export function isModuleImported(analysis: Analysis, specifier: string): boolean {
  const { file, summary } = analysis;
  const loadsModule = (node: ImportDeclaration): boolean =>
    node.importKind !== "type" &&
    (summary?.exports.scope.file.isTypeScript === false || isDeclarationEmitted(analysis, node));
  return getImports(file.program).some((node) => node.source.value === specifier && loadsModule(node));
}

export function isDeclarationEmitted({ summary, evaluator, file }: Analysis, node: ImportDeclaration): boolean {
  if (node.specifiers.length === 0) return /^import\s*["']/.test(file.text.slice(getStart(node), getEnd(node)));
  return node.specifiers.some(({ local }) => {
    const variable = summary?.exports.scope.variables?.get(local.name);
    return (
      variable?.isUsedAsValue && !withBudget(() => soleShape(evaluator.variable(variable))?.enum?.traits.isInlined)
    );
  });
}

/** Whether an enum comes from a package that may be missing when the program runs, and that the file does not load. */
export function isTypesOnlyDependency(analysis: Analysis, source: Enum, specifier: string): boolean {
  const { evaluator, file } = analysis;
  const declaredIn = source.traits.place?.path.replaceAll("\\", "/") ?? "";
  const [, installedAs] = /.*\/node_modules\/(.+)/.exec(declaredIn) ?? [];
  const name = getPackageName(specifier.startsWith(".") ? (installedAs ?? "") : specifier);
  const isLoaded = getImports(file.program).some(
    (node) => getPackageName(node.source.value) === name && isDeclarationEmitted(analysis, node),
  );
  if (name === "" || isLoaded || isBuiltin(specifier)) return false;
  for (const [, manifest] of findConfigs(analysis.project, evaluator.graph.currentPath, "package.json")) {
    if (getDependencies(manifest, SHIPPED).includes(name)) return false;
    if (getDependencies(manifest, ["devDependencies"]).includes(name)) return true;
  }
  return installedAs?.startsWith("@types/") ?? false;
}
