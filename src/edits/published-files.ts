import type ignore from "ignore";
import { findPackage } from "../project/packages.js";
import type { Project } from "../project/project.js";
import { isObject } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { isInside, relativePath } from "../shared/paths.js";

/** Whether the `files` of package.json take in an importer, and leave out a module of the same package. */
export function isPublishedWithout(project: Project, importer: string, path: string): boolean {
  const { folder = "", manifest: { files, main, bin } = {} } = findPackage(project, importer) ?? {};
  if (!Array.isArray(files) || findPackage(project, path)?.folder !== folder) return false;
  const isListed = createMatcher(project, folder, [files, main, isObject(bin) ? Object.values(bin) : bin].flat());
  return isListed(importer) && !isListed(path);
}

/** Tests a file against a list of paths and globs that start at a folder. */
export function createMatcher(project: Project, folder: string, list: unknown[]): (file: string) => boolean {
  const patterns = list
    .filter((pattern) => typeof pattern === "string")
    .map((pattern) => pattern.replace(/^(!?)(?:\.?\/)?/, "$1/"));
  const matcher = project.memoize(createMatcher, patterns.join(), () =>
    (require("ignore") as typeof ignore)().add(patterns),
  );
  return (file) => isInside(folder, file) && matcher.ignores(relativePath(folder, file));
}
