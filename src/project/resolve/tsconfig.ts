// What a project's tsconfig.json, and the files like it, say about resolving.
import { dirname, join } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { attempt, isObject } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";
import type { Project } from "../project.js";

export const tsconfig = once(() => require("get-tsconfig") as typeof Tsconfig);

export const CONFIG_FILES = ["jsconfig.json", "tsconfig.json", "tsconfig.app.json"];

/** With what it extends, if that can be read. */
export function readTsconfig(project: Project, path: string): Tsconfig.TsConfigResult | undefined {
  return project.memoizeForRun(readTsconfig, path, () => {
    const own = project.files.readJson(path);
    const whole = own?.extends === undefined ? own : (attempt(() => tsconfig().parseTsconfig(path)) ?? own);
    return whole && { path, config: whole };
  });
}

/** Those of the nearest folder that has any. */
export function findTsconfigs(project: Project, folder: string): Tsconfig.TsConfigResult[] {
  return project.memoizeForRun(findTsconfigs, folder, () => {
    const own = CONFIG_FILES.flatMap((name) => readTsconfig(project, join(folder, name)) ?? []);
    const isTop = dirname(folder) === folder || project.files.exists(join(folder, ".git"));
    return own.length > 0 || isTop ? own : findTsconfigs(project, dirname(folder));
  });
}

/** The conditions under which tsc looks for a package's types, beside `types` and `import` or `require`. */
export function getTypeConditions(project: Project, folder: string): string[] {
  const options = findTsconfigs(project, folder)
    .map(({ config }) => config.compilerOptions)
    .filter(isObject);
  const isBundled = options.some((one) => /^(?:bundler|preserve)$/i.test(String(one.moduleResolution ?? one.module)));
  const custom = options.flatMap((one) => one.customConditions ?? []).filter((name) => typeof name === "string");
  return [...(isBundled ? [] : ["node", "module-sync"]), ...custom];
}
