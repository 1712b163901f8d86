import { existsSync } from "node:fs";
import path from "node:path";
import { configFolderOf } from "../../src/collection/model/scope.js";
import { ancestors } from "../../src/shared/paths.js";

/** The nearest file with one of these names, in `dir` or above it. */
export function findUpwards(dir: string, names: readonly string[]): string | undefined {
  return [...ancestors(dir)].flatMap((folder) => names.map((name) => path.join(folder, name))).find(existsSync);
}

/** The folder of the ESLint config that `dir` falls under, or else the folder that ESLint runs in. */
export function projectFolderOf(dir: string): string {
  return configFolderOf(dir) ?? process.cwd();
}
