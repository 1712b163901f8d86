import { dirname, join } from "node:path";
import { createMatcher } from "../../edits/published-files.js";
import type { Project } from "../../project/project.js";
import { isObject } from "../../shared/data.js";
import { ancestors } from "../../shared/paths.js";

/** Whether any of the nearest `tsconfig*.json` files turns an option on, since each may be the one that checks the file. */
export const hasCompilerOption = (project: Project, file: string, option: string): boolean =>
  getNearestConfigs(project, file).some((config) => readOption(project, config, option) === true);

/** A composite project refuses a module that its `include` lacks. */
export function findConfigWithout(project: Project, importer: string, path: string): string | undefined {
  return getNearestConfigs(project, importer).find((config) => {
    const { include, files } = project.files.readJson(config) ?? {};
    const isListed = createMatcher(project, dirname(config), [include, files].flat());
    return readOption(project, config, "composite") === true && isListed(importer) && !isListed(path);
  });
}

function getNearestConfigs({ files }: Project, file: string): string[] {
  for (const folder of ancestors(dirname(file))) {
    const names = files.listFolder(folder, ".json").filter((name) => name.includes("tsconfig"));
    if (names.length > 0) return names.map((name) => join(folder, name));
  }
  return [];
}

function readOption(project: Project, config: string, option: string, seen: string[] = []): unknown {
  const { compilerOptions: options, extends: bases } = (!seen.includes(config) && project.files.readJson(config)) || {};
  if (isObject(options) && option in options) return options[option];
  const paths = [bases].flat().flatMap((base) => (typeof base === "string" ? getBasePaths(config, base) : []));
  return paths
    .map((base) => readOption(project, base, option, [...seen, config]))
    .findLast((value) => value !== undefined);
}

/** The files that `extends` may mean, the likeliest last. */
function getBasePaths(config: string, base: string): string[] {
  const folders = base.startsWith(".")
    ? [dirname(config)]
    : Array.from(ancestors(dirname(config)), (folder) => join(folder, "node_modules")).reverse();
  const names = base.endsWith(".json") ? [base] : [`${base}/tsconfig.json`, `${base}.json`];
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}
