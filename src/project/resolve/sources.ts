// A package of the workspace names its build in `exports`, `imports` or `main`. The build may be missing or stale, so
// the source counts, wherever the package shows which file that is.
import { dirname, join, relative, resolve } from "node:path";
import { isObject, toList } from "../../shared/data.js";
import { ancestors, isInside, isInstalledPath } from "../../shared/paths.js";
import { DECLARATION_FILE, TYPESCRIPT_FILE } from "../../summary/summarize.js";
import { findPackage, getPackageName, type Package } from "../packages.js";
import type { Project } from "../project.js";
import { readTsconfig } from "./tsconfig.js";

/** Also `@acme/source`, as a package names it that keeps the condition to itself. */
const SOURCE_CONDITION = /(?:^|[/:-])source$/;
const BUILT_ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;

/**
 * For each set of conditions, the paths that the source may have, the likeliest first. They may lack their endings.
 * `found` is the file that the import loads, if it loads one.
 */
export function getSourceCandidates(
  project: Project,
  { specifier, importer, found }: { specifier: string; importer: string; found: string | undefined },
  conditionSets: string[][],
): string[][] {
  const owner = findOwner(project, specifier, found ?? importer);
  if (!owner || isInstalledPath(owner.folder) || (found && !isInside(owner.folder, found))) return [];
  const entry = findEntry(owner, specifier);
  return conditionSets.map((conditions) => {
    const [target, built] = [true, false].map((takesSource) => selectTarget(entry, conditions, takesSource));
    if (target === undefined) return [];
    const isSource = target !== built || (TYPESCRIPT_FILE.test(target) && !DECLARATION_FILE.test(target));
    return isSource ? [join(owner.folder, target)] : traceBuild(project, owner, join(owner.folder, target));
  });
}

function findOwner(project: Project, specifier: string, file: string): Package | undefined {
  if (isInstalledPath(file)) return undefined;
  const [name, own] = [getPackageName(specifier), findPackage(project, file)];
  if (specifier.startsWith("#") || own?.name === name) return own;
  const link = [...ancestors(dirname(file))]
    .map((above) => join(above, "node_modules", name))
    .find((one) => project.files.exists(one));
  return link === undefined ? undefined : findPackage(project, join(project.files.getRealPath(link), "package.json"));
}

/** What the manifest lists for a specifier, with the `*` filled in. */
function findEntry({ manifest }: Package, specifier: string): unknown {
  const { imports, exports, source, types, typings, main } = manifest;
  const key = specifier.startsWith("#") ? specifier : `.${specifier.slice(getPackageName(specifier).length)}`;
  const map = key.startsWith("#") ? imports : exports;
  if (map === undefined) return key === "." ? { source, types: types ?? typings, default: main } : key;
  if (!isObject(map) || !/^[.#]/.test(Object.keys(map)[0] ?? "")) return key === "." ? map : undefined;
  if (key in map) return map[key];
  for (const pattern of Object.keys(map).sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length)) {
    const [start = "", end] = pattern.split("*");
    if (end === undefined || key.length < pattern.length || !key.startsWith(start) || !key.endsWith(end)) continue;
    const middle = JSON.stringify(key.slice(start.length, key.length - end.length)).slice(1, -1);
    return JSON.parse(JSON.stringify(map[pattern]).replaceAll("*", () => middle));
  }
  return undefined;
}

function selectTarget(entry: unknown, conditions: string[], takesSource: boolean): string | undefined {
  if (typeof entry === "string") return entry;
  const holds = (name: string) => Array.isArray(entry) || name === "default" || conditions.includes(name);
  const choices = Object.entries(entry ?? {}) as [string, unknown][];
  const stated = choices.filter(([name]) => takesSource && SOURCE_CONDITION.test(name));
  return [...stated, ...choices.filter(([name]) => holds(name))]
    .map(([, inner]) => selectTarget(inner, conditions, takesSource))
    .find(Boolean);
}

/** By the built file's source map, and by the folders that each tsconfig of the package names. */
function traceBuild(project: Project, { folder }: Package, built: string): string[] {
  const { sources, sourceRoot } = project.files.readJson(`${built}.map`) ?? {};
  // The map of a bundle has many sources, and does not say which is the entry.
  const mapped =
    toList(sources).length === 1 ? [resolve(dirname(built), String(sourceRoot ?? ""), String(sources))] : [];
  const configs = project.files.listFolder(folder, ".json").filter((name) => name.startsWith("tsconfig"));
  const compiled = configs.flatMap((name) => {
    const { outDir, declarationDir, rootDir } = readTsconfig(project, join(folder, name))?.config.compilerOptions ?? {};
    const outputs = [declarationDir, outDir].flatMap((output) =>
      typeof output === "string" ? resolve(folder, output) : [],
    );
    // Without a rootDir, tsc takes the folder that all sources have in common.
    const roots = typeof rootDir === "string" ? [rootDir] : ["src", "."];
    return outputs
      .filter((output) => isInside(output, built))
      .flatMap((output) =>
        roots.map((root) => resolve(folder, root, relative(output, built).replace(BUILT_ENDING, ""))),
      );
  });
  return [...mapped, ...compiled];
}
