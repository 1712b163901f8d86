import path from "node:path";
import { readPackage } from "../../src/collection/packages/installed.js";
import { getErrorMessage, isObject, toList } from "../../src/shared/data.js";
import { require } from "../../src/shared/lazy.js";
import { displayPath, getPathKind } from "../../src/shared/paths.js";
import { readText } from "../../src/shared/text-file.js";
import { UserError } from "../../src/shared/user-error.js";

/** The folders of the packages of the workspace whose root is `dir`. */
export function listWorkspaceFolders(dir: string): string[] {
  const globs = [readPackage(dir)?.manifest.workspaces, readPnpmWorkspace(dir)]
    .flatMap((field) => toList(isObject(field) ? field.packages : field))
    .flatMap((glob) => (typeof glob === "string" ? `${glob.replace(/\/$/, "")}/package.json` : []));
  if (globs.length === 0) return [];
  const { globSync } = require("tinyglobby") as typeof import("tinyglobby");
  return globSync(globs, { cwd: dir, ignore: "**/node_modules/**", expandDirectories: false })
    .sort()
    .map((file) => path.resolve(dir, file, ".."));
}

function readPnpmWorkspace(dir: string): unknown {
  const file = path.join(dir, "pnpm-workspace.yaml");
  if (getPathKind(file) !== "file") return undefined;
  try {
    return (require("yaml") as typeof import("yaml")).parse(readText(file));
  } catch (error) {
    throw new UserError(`${displayPath(file)} is damaged: ${getErrorMessage(error)}`);
  }
}
