import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { once } from "../shared/lazy.js";
import { ancestors, getRealPath } from "../shared/paths.js";
import { findIgnoredFolder } from "../shared/walk.js";
import { readUntracked } from "./index/indexed-file.js";
import type { Project } from "./project.js";

const TOP_MARKERS = [".git", ".hg", "pnpm-workspace.yaml", "lerna.json", "rush.json"];

/** These hold many unrelated things, even if someone keeps a repository or a package.json there. */
const commonFolders = once(
  () => new Set([homedir(), tmpdir(), "/tmp"].flatMap((folder) => [...ancestors(getRealPath(path.resolve(folder)))])),
);

/**
 * The nearest repository or workspace around a folder, or else the nearest package, or else the working folder.
 * A package or a working folder that the repository ignores is no part of it.
 */
export function findRoot(project: Project, folder: string, cwd: string | undefined): string | undefined {
  return project.memoizeForRun(findRoot, `${folder}\0${cwd}`, () => searchRoot(project, folder, cwd));
}

function searchRoot(project: Project, folder: string, cwd: string | undefined): string | undefined {
  const { files } = project;
  let nearestPackage: string | undefined;
  let workingFolder: string | undefined;
  for (const candidate of ancestors(folder)) {
    const isTop = candidate === path.dirname(candidate);
    if (isTop || commonFolders().has(candidate) || path.basename(candidate) === "node_modules") break;
    const manifest = readUntracked(project, path.join(candidate, "package.json"));
    if (manifest.includes('"workspaces"') || TOP_MARKERS.some((marker) => files.exists(path.join(candidate, marker)))) {
      const own = [nearestPackage, workingFolder].filter((inner) => inner !== undefined);
      return own.find((inner) => findIgnoredAncestor(project, candidate, inner)) ?? candidate;
    }
    if (manifest !== "") nearestPackage ??= candidate;
    if (candidate === cwd) workingFolder = candidate;
  }
  return nearestPackage ?? workingFolder;
}

/** The outermost folder below the root that holds this one, and that git ignores. */
export const findIgnoredAncestor = (project: Project, root: string, folder: string): string | undefined =>
  project.memoizeForRun(findIgnoredAncestor, `${root}\0${folder}`, () => findIgnoredFolder(root, folder));
