import { existsSync } from "node:fs";
import path from "node:path";
import { findConfigFolder } from "../../src/collection/model/scope.js";
import { ancestors } from "../../src/shared/paths.js";

export function findUpwards(dir: string, names: readonly string[]): string | undefined {
  return [...ancestors(dir)].flatMap((folder) => names.map((name) => path.join(folder, name))).find(existsSync);
}

/** The folder of the ESLint config that `dir` falls under, or else the folder that ESLint runs in. */
export function getProjectFolder(dir: string): string {
  return findConfigFolder(dir) ?? process.cwd();
}
