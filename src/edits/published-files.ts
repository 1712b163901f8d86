import type ignore from "ignore";
import { findPackage } from "../project/packages.js";
import type { Project } from "../project/project.js";
import { isObject } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { relativePath } from "../shared/paths.js";

/** Whether the `files` of package.json take in an importer, and leave out a module of the same package. */
export function isPublishedWithout(project: Project, importer: string, path: string): boolean {
  const { folder = "", manifest: { files, main, bin } = {} } = findPackage(project, importer) ?? {};
  if (!Array.isArray(files) || findPackage(project, path)?.folder !== folder) return false;
  const patterns = [...(files as unknown[]), main, ...(isObject(bin) ? Object.values(bin) : [bin])]
    .filter((pattern) => typeof pattern === "string")
    .map((pattern) => pattern.replace(/^(!?)(?:\.?\/)?/, "$1/"));
  const published = project.memoize(isPublishedWithout, patterns.join(), () =>
    (require("ignore") as typeof ignore)().add(patterns),
  );
  return published.ignores(relativePath(folder, importer)) && !published.ignores(relativePath(folder, path));
}
