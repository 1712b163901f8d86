import { existsSync } from "node:fs";
import path from "node:path";
import type ignore from "ignore";
import { isInspecting, type Pattern } from "../../src/collection/model/block.js";
import { lazy } from "../../src/collection/packages/libraries.js";
import { require } from "../../src/shared/lazy.js";
import { ancestors, relativePath } from "../../src/shared/paths.js";
import { readText } from "../../src/shared/text-file.js";
import { memoizeByFile } from "./file-cache.js";
import { findUpwards, getProjectFolder } from "./project-folder.js";

const readMatcher = memoizeByFile((file) =>
  (require("ignore") as typeof ignore)({ ignorecase: false, allowRelativePaths: true }).add(readText(file)),
);

/**
 * ESLint's own `includeIgnoreFile` gives globs, which the config inspector can follow. It reads one file, once. A lint
 * needs those of all folders, in whichever project it runs.
 */
export function getGitIgnores(): Pattern[] {
  const file = path.resolve(".gitignore");
  return isInspecting() && existsSync(file)
    ? (lazy.configHelpers().includeIgnoreFile(file).ignores ?? [])
    : [isGitIgnored];
}

/** The nearest .gitignore that matches the path decides. ESLint ends a folder's path with a separator. */
function isGitIgnored(file: string): boolean {
  const dir = path.dirname(file);
  for (const folder of ancestors(dir)) {
    const matcher = readMatcher(path.join(folder, ".gitignore"));
    const verdict = matcher?.test(relativePath(folder, file) + (file.endsWith(path.sep) ? "/" : ""));
    if (matcher && verdict?.ignored) return governsProject(getProjectFolder(dir), folder, matcher);
    if (verdict?.unignored || existsSync(path.join(folder, ".git"))) break;
  }
  return false;
}

/** A .gitignore above the project counts only in a repository, and not if it ignores the whole project. */
function governsProject(project: string, folder: string, matcher: ignore.Ignore): boolean {
  if ([...ancestors(folder)].includes(project)) return true;
  return findUpwards(folder, [".git"]) !== undefined && !matcher.ignores(`${relativePath(folder, project)}/`);
}
