// How the linted file would spell the import of a file, going by its other imports.
import { dirname, isAbsolute, join, sep } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import { getModuleSystem, isInSamePackage } from "../analysis/packages.js";
import { getAliasTargets } from "../project/resolve/aliases.js";
import { isObject } from "../shared/data.js";
import { ancestors, isInstalledPath, relativePath } from "../shared/paths.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { getImports } from "./header.js";

const SCRIPT_ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;
const OTHER_ENDING = /\.(?:json|vue|svelte|astro|s?css|less|svg|png|jpe?g|gif|webp|html|mdx?|wasm|node)(?:\?.*)?$/;

export interface ResolvedImport {
  specifier: string;
  path: string;
}

/** All that the file imports, types included. */
export function specifiersIn({ file, summary }: Analysis): string[] {
  const declared = getImports(file.program).map(({ source }) => source.value);
  return [...new Set([...declared, ...(summary?.exports.scope.file.imports ?? [])])];
}

/** With an alias if the file uses one, or else relative. The target need not exist yet. */
export function specifierFor(analysis: Analysis, target: string, models = specifiersIn(analysis)): string | undefined {
  const { graph } = analysis.evaluator;
  const inUse = models.filter((specifier) => !OTHER_ENDING.test(specifier));
  const local = inUse.filter((specifier) => specifier.startsWith("."));
  const isNeighbour = local.length > 0 && dirname(target) === dirname(graph.currentPath);
  const aliases = isNeighbour ? [] : inUse.filter((model) => !model.startsWith("."));
  const specifier =
    aliases.map((model) => withAliasOf(analysis, model, target)).find(Boolean) ??
    relativeSpecifier(graph.currentPath, target, local.length > 0 ? local : modelsNear(analysis, target));
  // `./enums` is `./enums/index`, unless there is an `enums.js` too.
  const [, folder] = /^(.+)\/index$/.exec(specifier ?? "") ?? [];
  return folder && graph.resolvePaths(folder, graph.currentPath).includes(target) ? folder : specifier;
}

/** `@/lib/db` is `src/lib/db.ts`, so `src/types.ts` may be `@/types`. */
function withAliasOf(analysis: Analysis, model: string, target: string): string | undefined {
  const { graph } = analysis.evaluator;
  const [path] = model.includes("/") ? graph.resolvePaths(model, graph.currentPath) : [];
  if (path === undefined || isInstalledPath(path) || !isInSamePackage(analysis, path)) return undefined;
  const alias = model
    .replace(SCRIPT_ENDING, "")
    .replace(/\/index$/, "")
    .split("/");
  const folders = path
    .replace(SCRIPT_ENDING, "")
    .replace(/[\\/]index$/, "")
    .split(sep);
  while (alias.length > 1 && alias.at(-1) === folders.at(-1)) [alias, folders].forEach((parts) => parts.pop());
  const rest = relativePath(folders.join(sep), target);
  if (rest.startsWith("..") || isAbsolute(rest)) return undefined;
  const specifier = endingLike(model, `${alias.join("/")}/${rest}`);
  const found = graph.resolvePaths(specifier, graph.currentPath);
  const paths = found.length > 0 ? found : getAliasTargets(graph.project, specifier, graph.currentPath).flat();
  return paths.some((each) => each.replace(SCRIPT_ENDING, "") === target.replace(SCRIPT_ENDING, ""))
    ? specifier
    : undefined;
}

/** For a file without relative imports: those of the target, or what the tsconfig allows. */
function modelsNear(analysis: Analysis, target: string): string[] {
  const { graph } = analysis.evaluator;
  // `require` needs no ending, and a component's bundler may not know that `a.js` means `a.ts`.
  const isTypedComponent = analysis.summary?.exports.scope.file.isTypeScript && COMPONENT_FILE.test(graph.currentPath);
  if (isTypedComponent || getModuleSystem(analysis) === "require") return ["./bare"];
  const theirs = [...(graph.read(target)?.exports.scope.file.imports ?? [])];
  const models = theirs.filter((specifier) => specifier.startsWith(".") && !OTHER_ENDING.test(specifier));
  if (models.length > 0 || !/\.tsx?$/.test(target)) return models;
  for (const folder of ancestors(dirname(graph.currentPath))) {
    const { compilerOptions: options } = graph.project.files.readJson(join(folder, "tsconfig.json")) ?? {};
    const mode = isObject(options) ? (options.moduleResolution ?? options.module) : undefined;
    // A bundler may not know that `a.js` means `a.ts`.
    if (typeof mode === "string") return /^node(?:next|1[68]|2\d)$/i.test(mode) ? [] : ["./bare"];
    const manifest = graph.project.files.readJson(join(folder, "package.json"));
    if (manifest) return manifest.type === "module" || options === undefined ? [] : ["./bare"];
  }
  return [];
}

/** Ends as the file's other relative imports do. Nothing leads from one Windows drive to another. */
export function relativeSpecifier(from: string, to: string, inUse: string[]): string | undefined {
  const path = relativePath(dirname(from), to);
  if (isAbsolute(path)) return undefined;
  const model = inUse.find((specifier) => specifier.startsWith("."));
  return endingLike(model, path.replace(/^(?!\.\.\/)/, "./"));
}

function endingLike(model: string | undefined, target: string): string {
  const path = target.replace(/\.d(\.[cm]?ts)$/, "$1");
  if (model !== undefined && /\.[cm]?tsx?$/.test(model)) return path;
  const hasEnding = model === undefined || /\.[cm]?jsx?$/.test(model);
  return (hasEnding ? path : path.replace(/\.[jt]sx?$/, "")).replace(/\.([cm]?)tsx?$/, ".$1js");
}
