// From which module, and under which name, the linted file could import an enum.
import { isAbsolute } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import { findPathToEnum } from "../analysis/enum-paths.js";
import { getDependencyName, getModuleSystem, isInSamePackage } from "../analysis/packages.js";
import { getGeneratedModule } from "../analysis/project-enums.js";
import { namespaceShape, requiredValue } from "../infer/evaluate/shapes/modules.js";
import { withBudget } from "../infer/values/budget.js";
import type { Enum } from "../infer/values/enum.js";
import { isInstalledPath } from "../shared/paths.js";
import { memberTerm } from "../summary/make-terms.js";
import { Variable, type Exports } from "../summary/scope.js";
import type { Term } from "../summary/terms.js";
import type { Edit } from "./edit.js";
import { insertImport, type ImportRequest } from "./imports.js";
import { getModuleName } from "./mutated-enums.js";
import { isNameUsed } from "./name-conflicts.js";
import { IDENTIFIER } from "./source-text.js";
import { chooseSpecifier, getRelativeSpecifier, getSpecifiers } from "./specifiers.js";

export interface AddedImport {
  request: ImportRequest;
  /** As it will be once the edits are made. */
  variable: Variable;
  /** The properties that lead from the variable to the enum. */
  keys: string[];
  edits: Edit[] | undefined;
  /** Whether it imports from another package by a relative path, as no import of the file does yet. */
  leavesPackage: boolean;
}

/** Nothing if no module that the file can import exports the enum. */
export function findEnumImport(analysis: Analysis, source: Enum): AddedImport | undefined {
  return analysis.evaluator.cached(findEnumImport, source, () => searchEnumImport(analysis, source));
}

/** The import of one export, or without `exported` of all that a CommonJS module exports. */
export function createImport(
  analysis: Analysis,
  specifier: string,
  name: string,
  exported?: string,
): AddedImport | undefined {
  const file = analysis.summary?.exports.scope.file;
  if (!file || !IDENTIFIER.test(name)) return undefined;
  const module: Term = { kind: "module", specifier, file, style: getModuleSystem(analysis) ?? "import" };
  // Before the edits it does not exist at run time, like the import of a type.
  const variable = Object.assign(new Variable(name, file), { isConstant: true, isImport: true, isErased: true });
  variable.write(exported === undefined ? module : memberTerm(module, exported));
  const request: ImportRequest = { name, specifier, kind: exported === name ? "named" : "default" };
  const isTaken = analysis.summary?.exports.scope.types?.has(name) || isNameUsed(analysis.file, name);
  const edits = isTaken ? undefined : [insertImport(analysis, request)];
  return { request, variable, keys: [], edits, leavesPackage: false };
}

function searchEnumImport(analysis: Analysis, source: Enum): AddedImport | undefined {
  const { evaluator } = analysis;
  const { name = "" } = source.traits;
  const generated = getGeneratedModule(analysis, source);
  if (generated !== undefined) {
    const model = /\.\w+$/.test(generated) ? "./a.js" : "./a";
    const specifier = isAbsolute(generated)
      ? getRelativeSpecifier(evaluator.graph.currentPath, generated, [model])
      : generated;
    return specifier === undefined ? undefined : createImport(analysis, specifier, name, name);
  }
  const isCommonJs = getModuleSystem(analysis) === "require";
  for (const { specifier, module, leavesPackage = false } of getCandidateModules(analysis, source)) {
    const path =
      module &&
      withBudget(() =>
        findPathToEnum(source, isCommonJs ? requiredValue(evaluator, module) : [namespaceShape(evaluator, module)]),
      );
    if (!path || path.isErased) continue;
    const [exported = isCommonJs ? undefined : "default", ...keys] = path.keys;
    const isWhole = exported === undefined || exported === "default";
    // `export default { Color, Size }`
    const own = isWhole && keys.length === 0 ? name : isWhole ? getDefaultName(module) : exported;
    const added = isCommonJs && exported === "default" ? undefined : createImport(analysis, specifier, own, exported);
    if (added) return { ...added, keys, leavesPackage };
  }
  return undefined;
}

function getDefaultName({ names, scope }: Exports): string {
  const local = names.get("default")?.local ?? "";
  return IDENTIFIER.test(local) ? local : getModuleName(scope.file.path);
}

interface CandidateModule {
  specifier: string;
  module: Exports | undefined;
  leavesPackage?: boolean;
}

/** The modules that may export the enum, the best first. A package that the file does not import may be no dependency. */
function getCandidateModules(analysis: Analysis, source: Enum): CandidateModule[] {
  const { graph } = analysis.evaluator;
  const declaredIn = source.traits.place?.path;
  if (declaredIn === undefined || declaredIn === graph.currentPath) return [];
  const declaring = graph.read(declaredIn)?.exports;
  const toCandidate = (specifier: string): CandidateModule => ({
    specifier,
    module: graph.imported(specifier, graph.currentPath),
  });
  const inUse = getSpecifiers(analysis).map(toCandidate);
  const direct = inUse.filter(({ module }) => module === declaring);
  const specifier = isInstalledPath(declaredIn) ? undefined : chooseSpecifier(analysis, declaredIn);
  if (specifier === undefined) return [...direct, ...inUse];
  const byPath = { specifier, module: declaring };
  if (isInSamePackage(analysis, declaredIn)) return [...direct, byPath, ...inUse];
  const name = getDependencyName(analysis, declaredIn);
  const importsThatPackage = ({ specifier: used, module }: CandidateModule): boolean =>
    used.startsWith(".") && !!module && isInSamePackage(analysis, module.scope.file.path, declaredIn);
  const leavesPackage = !inUse.some(importsThatPackage);
  return [...direct, ...inUse, ...(name === undefined ? [] : [toCandidate(name)]), { ...byPath, leavesPackage }];
}
