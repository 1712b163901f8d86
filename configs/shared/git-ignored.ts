import { existsSync } from "node:fs";
import path from "node:path";
import type ignore from "ignore";
import { require } from "../../src/shared/lazy.js";
import { ancestors, relativePath } from "../../src/shared/paths.js";
import { readText } from "../../src/shared/text-file.js";
import { cachedByFile } from "./file-cache.js";
import { findUpwards, projectFolderOf } from "./project-folder.js";

const matcherOf = cachedByFile((file) =>
  (require("ignore") as typeof ignore)({ ignorecase: false, allowRelativePaths: true }).add(readText(file)),
);

/** Whether the nearest .gitignore with a word on a path ignores it. ESLint ends a folder's path with a separator. */
export function isGitIgnored(file: string): boolean {
  const dir = path.dirname(file);
  for (const folder of ancestors(dir)) {
    const matcher = matcherOf(path.join(folder, ".gitignore"));
    const verdict = matcher?.test(relativePath(folder, file) + (file.endsWith(path.sep) ? "/" : ""));
    if (matcher && verdict?.ignored) return speaksFor(projectFolderOf(dir), folder, matcher);
    if (verdict?.unignored || existsSync(path.join(folder, ".git"))) break;
  }
  return false;
}

/** A .gitignore above the project counts only in a repository, and not if it ignores the whole project. */
function speaksFor(project: string, folder: string, matcher: ignore.Ignore): boolean {
  if ([...ancestors(folder)].includes(project)) return true;
  return findUpwards(folder, [".git"]) !== undefined && !matcher.ignores(`${relativePath(folder, project)}/`);
}
