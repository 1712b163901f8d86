// Which of a project's files the linted one may import.
import { dirname, join } from "node:path";
import { readJsonObject } from "../project/json.js";
import { isInstalled } from "../project/resolve/resolver.js";
import { isObject } from "../shared/data.js";
import { ancestors, isTestFile } from "../shared/paths.js";
import { COMPONENT_FILE } from "../summary/components.js";
import type { LoadStyle } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;

interface Package {
  folder: string;
  name: string | undefined;
  dependencies: ReadonlySet<string>;
}

/** A package.json that only sets `type` starts no package. */
export function packageAround({ evaluator }: Analysis, path: string): Package | undefined {
  for (const folder of ancestors(dirname(path))) {
    const found = evaluator.cached(packageAround, folder, () => readPackage(folder));
    if (found) return found;
  }
  return undefined;
}

function readPackage(folder: string): Package | undefined {
  const manifest = readJsonObject(join(folder, "package.json"));
  if (!manifest || Object.keys(manifest).join() === "type") return undefined;
  const lists = Object.entries(manifest).flatMap(([field, list]) => (/ependencies$/.test(field) ? [list] : []));
  const name = typeof manifest.name === "string" ? manifest.name : undefined;
  return { folder, name, dependencies: new Set(lists.filter(isObject).flatMap(Object.keys)) };
}

export function isInOwnPackage(analysis: Analysis, path: string): boolean {
  return packageAround(analysis, path) === packageAround(analysis, analysis.evaluator.graph.currentPath);
}

/** The name of the package around a file, if the linted file's package depends on it. */
export function getDependencyName(analysis: Analysis, path: string): string | undefined {
  const { name = "" } = packageAround(analysis, path) ?? {};
  return packageAround(analysis, analysis.evaluator.graph.currentPath)?.dependencies.has(name) ? name : undefined;
}

/** Nothing for a classic script, which an import would turn into something else. */
export function getModuleSystem(analysis: Analysis): LoadStyle | undefined {
  return analysis.evaluator.cached(getModuleSystem, analysis, () => findModuleSystem(analysis));
}

function findModuleSystem({ file, summary }: Analysis): LoadStyle | undefined {
  const variables = [...(summary?.exports.scope.variables?.values() ?? [])];
  const hasImport = variables.some(({ isImport }) => isImport) || /\bimport\s*["']/.test(file.text);
  if (hasImport || summary?.exports.usesModuleSyntax) return "import";
  if (/\brequire\(|\bexports\b/.test(file.text) || /\.cjs$/i.test(file.path)) return "require";
  if (COMPONENT_FILE.test(file.path) || /\.m[jt]s$/i.test(file.path)) return "import";
  const manifests = Array.from(ancestors(dirname(file.path)), (folder) => readJsonObject(join(folder, "package.json")));
  return manifests.find(Boolean)?.type === "module" ? "import" : undefined;
}

/** Whether the linted file could import a file of the project as it does others. */
export function mayImport(analysis: Analysis, path: string): boolean {
  const { graph } = analysis.evaluator;
  if (path === graph.currentPath) return true;
  const system = getModuleSystem(analysis);
  if (!system || !(isInOwnPackage(analysis, path) || getDependencyName(analysis, path))) return false;
  const folder = packageAround(analysis, path)?.folder ?? analysis.file.cwd;
  if (isTestFile(folder, path) && !isTestFile(folder, graph.currentPath)) return false;
  if (isInOwnPackage(analysis, path) && !isInSameBuild(analysis, path)) return false;
  return system === "import" || graph.read(path)?.exports.usesModuleSyntax !== true;
}

/** Node runs a script's JavaScript as it is, and another tsconfig.json is another program. An import shows otherwise. */
function isInSameBuild({ evaluator: { graph }, summary }: Analysis, path: string): boolean {
  const imported = (): string[] =>
    [...(summary?.exports.scope.file.imports ?? [])]
      .flatMap((specifier) => graph.resolvePaths(specifier, graph.currentPath))
      .filter((each) => !isInstalled(each));
  const needsCompiler = TYPESCRIPT_FILE.test(path) && /\.[cm]?js$/i.test(graph.currentPath);
  if (needsCompiler && !imported().some((each) => TYPESCRIPT_FILE.test(each))) return false;
  const getProgram = (file: string): string | undefined =>
    [...ancestors(dirname(file))].find((folder) => readJsonObject(join(folder, "tsconfig.json")));
  const theirs = getProgram(path);
  return theirs === getProgram(graph.currentPath) || imported().some((each) => getProgram(each) === theirs);
}
