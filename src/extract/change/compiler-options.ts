import { dirname, join } from "node:path";
import type { Project } from "../../project/project.js";
import { isObject } from "../../shared/data.js";
import { ancestors } from "../../shared/paths.js";

/** Whether any of the nearest `tsconfig*.json` files turns an option on, since each may be the one that checks the file. */
export function hasCompilerOption({ files }: Project, file: string, option: string): boolean {
  const listConfigs = (folder: string): string[] =>
    files.listFolder(folder, ".json").flatMap((name) => (name.startsWith("tsconfig") ? join(folder, name) : []));
  function read(path: string, seen: string[]): unknown {
    const { compilerOptions: options, extends: bases } = (!seen.includes(path) && files.readJson(path)) || {};
    if (isObject(options) && option in options) return options[option];
    const paths = [bases].flat().flatMap((base) => (typeof base === "string" ? getBasePaths(path, base) : []));
    return paths.map((base) => read(base, [...seen, path])).findLast((value) => value !== undefined);
  }
  const nearest = Array.from(ancestors(dirname(file)), listConfigs).find(({ length }) => length > 0);
  return nearest?.some((path) => read(path, []) === true) ?? false;
}

/** The files that `extends` may mean, the likeliest last. */
function getBasePaths(config: string, base: string): string[] {
  const folders = base.startsWith(".")
    ? [dirname(config)]
    : Array.from(ancestors(dirname(config)), (folder) => join(folder, "node_modules")).reverse();
  const names = base.endsWith(".json") ? [base] : [`${base}/tsconfig.json`, `${base}.json`];
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}
