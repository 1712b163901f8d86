// Which of a project's files the linted one may import.
import { dirname } from "node:path";
import { findConfigs, findPackage, getDependencies, isInModulePackage, type Package } from "../project/packages.js";
import { isInstalledPath, isTestFile } from "../shared/paths.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { TYPESCRIPT_FILE } from "../summary/summarize.js";
import type { LoadStyle } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

const getPackage = ({ evaluator, project }: Analysis, path: string): Package | undefined =>
  evaluator.cached(getPackage, dirname(path), () => findPackage(project, path));

export function isInSamePackage(
  analysis: Analysis,
  path: string,
  other = analysis.evaluator.graph.currentPath,
): boolean {
  return getPackage(analysis, path)?.folder === getPackage(analysis, other)?.folder;
}

/** The name of the package around a file, if the linted file's package depends on it. */
export function getDependencyName(analysis: Analysis, path: string): string | undefined {
  const { name = "" } = getPackage(analysis, path) ?? {};
  const own = getPackage(analysis, analysis.evaluator.graph.currentPath);
  return getDependencies(own?.manifest).includes(name) ? name : undefined;
}

/** Nothing for a classic script, which an import would turn into something else. */
export function getModuleSystem(analysis: Analysis): LoadStyle | undefined {
  return analysis.evaluator.cached(getModuleSystem, analysis, () => findModuleSystem(analysis));
}

function findModuleSystem({ project, file, summary }: Analysis): LoadStyle | undefined {
  const variables = [...(summary?.exports.scope.variables?.values() ?? [])];
  const hasImport = variables.some(({ isImport }) => isImport) || /\bimport\s*["']/.test(file.text);
  if (hasImport || summary?.exports.usesModuleSyntax) return "import";
  if (/\brequire\(|\bexports\b/.test(file.text) || /\.cjs$/i.test(file.path)) return "require";
  const isModule =
    COMPONENT_FILE.test(file.path) || /\.m[jt]s$/i.test(file.path) || isInModulePackage(project, file.path);
  return isModule ? "import" : undefined;
}

/** Whether the linted file could import a file of the project as it does others. */
export function mayImport(analysis: Analysis, path: string): boolean {
  const { graph } = analysis.evaluator;
  if (path === graph.currentPath) return true;
  const system = getModuleSystem(analysis);
  if (!system || !(isInSamePackage(analysis, path) || getDependencyName(analysis, path))) return false;
  const folder = getPackage(analysis, path)?.folder ?? analysis.file.cwd;
  if (isTestFile(folder, path) && !isTestFile(folder, graph.currentPath)) return false;
  if (isInSamePackage(analysis, path) && !isInSameBuild(analysis, path)) return false;
  return system === "import" || graph.read(path)?.exports.usesModuleSyntax !== true;
}

/**
 * Plain JavaScript cannot import TypeScript, and another tsconfig.json is another build, unless the file has such an
 * import already.
 */
function isInSameBuild({ project, evaluator: { graph }, summary }: Analysis, path: string): boolean {
  const imported = (): string[] =>
    [...(summary?.exports.scope.file.imports ?? [])]
      .flatMap((specifier) => graph.resolvePaths(specifier, graph.currentPath))
      .filter((each) => !isInstalledPath(each));
  const needsCompiler = TYPESCRIPT_FILE.test(path) && /\.[cm]?js$/i.test(graph.currentPath);
  if (needsCompiler && !imported().some((each) => TYPESCRIPT_FILE.test(each))) return false;
  const getProgram = (file: string): string | undefined => [...findConfigs(project, file, "tsconfig.json")][0]?.[0];
  const theirs = getProgram(path);
  return theirs === getProgram(graph.currentPath) || imported().some((each) => getProgram(each) === theirs);
}
