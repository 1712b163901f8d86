// How the linted file would spell the import of a file, going by its other imports.
import { dirname, isAbsolute, join, sep } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import { getModuleSystem, isInSamePackage } from "../analysis/packages.js";
import { getAliasTargets } from "../project/resolve/aliases.js";
import { isObject } from "../shared/data.js";
import { ancestors, isInstalledPath, relativePath } from "../shared/paths.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { getImports } from "./header.js";

const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const OTHER_EXTENSION = /\.(?:json|vue|svelte|astro|s?css|less|svg|png|jpe?g|gif|webp|html|mdx?|wasm|node)(?:\?.*)?$/;

export interface ResolvedImport {
  specifier: string;
  path: string;
}

/** All that the file imports, types included. */
export function getSpecifiers({ file, summary }: Analysis): string[] {
  const declared = getImports(file.program).map(({ source }) => source.value);
  return [...new Set([...declared, ...(summary?.exports.scope.file.imports ?? [])])];
}

/** Has the alias and extension of the `models`, which are specifiers in use. The target need not exist yet. */
export function chooseSpecifier(
  analysis: Analysis,
  target: string,
  models = getSpecifiers(analysis),
): string | undefined {
  const { graph } = analysis.evaluator;
  const inUse = models.filter((specifier) => !OTHER_EXTENSION.test(specifier));
  const local = inUse.filter((specifier) => specifier.startsWith("."));
  const isNeighbour = local.length > 0 && dirname(target) === dirname(graph.currentPath);
  const aliases = isNeighbour ? [] : inUse.filter((model) => !model.startsWith("."));
  const specifier =
    aliases.flatMap((model) => applyAlias(analysis, model, target) ?? []).sort((a, b) => a.length - b.length)[0] ??
    getRelativeSpecifier(
      graph.currentPath,
      target,
      local.length > 0 ? local : getFallbackModels(analysis, target, inUse),
    );
  // `./enums` is `./enums/index`, unless there is an `enums.js` too.
  const [, folder] = /^(.+)\/index$/.exec(specifier ?? "") ?? [];
  return folder && graph.resolvePaths(folder, graph.currentPath).includes(target) ? folder : specifier;
}

/** `@/lib/db` is `src/lib/db.ts`, so `src/types.ts` may be `@/types`. */
function applyAlias(analysis: Analysis, model: string, target: string): string | undefined {
  const { graph } = analysis.evaluator;
  const [path] = model.includes("/") ? graph.resolvePaths(model, graph.currentPath) : [];
  if (path === undefined || isInstalledPath(path) || !isInSamePackage(analysis, path)) return undefined;
  const [alias, folders] = [splitModulePath(model), splitModulePath(path)];
  while (alias.length > 1 && alias.at(-1) === folders.at(-1)) [alias, folders].forEach((parts) => parts.pop());
  const rest = relativePath(folders.join(sep), target);
  if (rest.startsWith("..") || isAbsolute(rest)) return undefined;
  const specifier = copyExtension(model, `${alias.join("/")}/${rest}`);
  const found = graph.resolvePaths(specifier, graph.currentPath);
  const paths = found.length > 0 ? found : getAliasTargets(graph.project, specifier, graph.currentPath).flat();
  return paths.map(removeExtension).includes(removeExtension(target)) ? specifier : undefined;
}

const removeExtension = (path: string): string => path.replace(SCRIPT_EXTENSION, "");
const splitModulePath = (path: string): string[] =>
  removeExtension(path)
    .replace(/[\\/]index$/, "")
    .split(/[\\/]/);

/** For a file without relative imports: those of the target, or what the tsconfig allows. */
function getFallbackModels(analysis: Analysis, target: string, inUse: string[]): string[] {
  const { graph } = analysis.evaluator;
  // `require` needs no extension, and a component's bundler may not know that `a.js` means `a.ts`.
  const isTypedComponent = analysis.summary?.exports.scope.file.isTypeScript && COMPONENT_FILE.test(graph.currentPath);
  const prefersBare = isTypedComponent || getModuleSystem(analysis) === "require";
  if (prefersBare && !inUse.some((model) => SCRIPT_EXTENSION.test(model))) return ["./bare"];
  const theirs = [...(graph.read(target)?.exports.scope.file.imports ?? [])];
  const models = theirs.filter((specifier) => specifier.startsWith(".") && !OTHER_EXTENSION.test(specifier));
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

/** Has the extension of the other relative imports. There is no such path between two Windows drives. */
export function getRelativeSpecifier(from: string, to: string, inUse: string[]): string | undefined {
  const path = relativePath(dirname(from), to);
  if (isAbsolute(path)) return undefined;
  const model = inUse.find((specifier) => specifier.startsWith("."));
  return copyExtension(model, path.replace(/^(?!\.\.\/)/, "./"));
}

function copyExtension(model: string | undefined, target: string): string {
  const path = target.replace(/\.d(\.[cm]?ts)$/, "$1");
  if (model !== undefined && /\.[cm]?tsx?$/.test(model)) return path;
  const hasExtension = model === undefined || /\.[cm]?jsx?$/.test(model);
  return (hasExtension ? path : path.replace(/\.[jt]sx?$/, "")).replace(/\.([cm]?)tsx?$/, ".$1js");
}
