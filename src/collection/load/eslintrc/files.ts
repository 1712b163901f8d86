// The files that ESLint 8 read a project's settings from.
import { readdirSync, type Dirent } from "node:fs";
import path from "node:path";
import { isObject, toList } from "../../../shared/data.js";
import { ancestors, getPathKind } from "../../../shared/paths.js";
import { readUserFile } from "../../../shared/user-file.js";
import { readPackage } from "../../packages/installed.js";

/** Of several in one folder, the first counts. */
const NAMES = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((extension) => `.eslintrc${extension}`);

export function listFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // ESLint reports a folder that cannot be read, if it is asked to lint it.
    return [];
  }
}

export function findEslintrc(folder: string, entries = listFolder(folder)): string | undefined {
  const has = (name: string) => entries.some((entry) => entry.name === name && !entry.isDirectory());
  const name = NAMES.find(has) ?? (has("package.json") && hasConfigKey(folder) ? "package.json" : undefined);
  return name && path.join(folder, name);
}

function hasConfigKey(folder: string): boolean {
  try {
    return isObject(readPackage(folder)?.manifest.eslintConfig);
  } catch {
    // A fixture may be damaged on purpose.
    return false;
  }
}

/** The nearest eslintrc above a folder, within its repository. */
export function findParentEslintrc(folder: string): string | undefined {
  const folders = [...ancestors(folder)];
  const top = folders.findIndex((one) => getPathKind(path.join(one, ".git")));
  return folders
    .slice(1, top + 1)
    .map((one) => findEslintrc(one))
    .find(Boolean);
}

/** The lines of .eslintignore, or else `eslintIgnore` of package.json. */
export function readIgnorePatterns(folder: string): string[] {
  const file = path.join(folder, ".eslintignore");
  const lines =
    getPathKind(file) === "file"
      ? readUserFile(file).split(/\r\n?|\n/)
      : toList(readPackage(folder)?.manifest.eslintIgnore);
  // "./dist" matched nothing, and would match in a flat config.
  return lines.filter((line): line is string => typeof line === "string" && !/^(?:\s*$|#|!?\.\/)/.test(line));
}
