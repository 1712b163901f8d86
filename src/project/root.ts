import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { once } from "../shared/lazy.js";
import { ancestors } from "../shared/paths.js";
import { readText } from "../shared/text-file.js";
import { findIgnoredFolder } from "../shared/walk.js";
import { realPath } from "./resolve/resolver.js";
import { onceWhileStill } from "./run.js";
import { exists, getStamp } from "./stamp.js";

const TOP_MARKERS = [".git", ".hg", "pnpm-workspace.yaml", "lerna.json", "rush.json"];

/** These hold many unrelated things, even if someone keeps a repository or a package.json there. */
const commonFolders = once(
  () => new Set([homedir(), tmpdir(), "/tmp"].flatMap((folder) => [...ancestors(realPath(path.resolve(folder)))])),
);

/**
 * The nearest repository or workspace around a folder, or else the nearest package, or else the working folder.
 * A package or a working folder that the repository ignores is no part of it.
 */
export function projectRoot(folder: string, cwd: string | undefined): string | undefined {
  let nearestPackage: string | undefined;
  let workingFolder: string | undefined;
  for (const candidate of ancestors(folder)) {
    const isTop = candidate === path.dirname(candidate);
    if (isTop || commonFolders().has(candidate) || path.basename(candidate) === "node_modules") break;
    const manifest = manifestIn(candidate);
    if (manifest?.includes('"workspaces"') || TOP_MARKERS.some((marker) => exists(path.join(candidate, marker)))) {
      const own = [nearestPackage, workingFolder].filter((inner) => inner !== undefined);
      return own.find((inner) => findIgnoredAncestor(candidate, inner)) ?? candidate;
    }
    if (manifest !== undefined) nearestPackage ??= candidate;
    if (candidate === cwd) workingFolder = candidate;
  }
  return nearestPackage ?? workingFolder;
}

const ignoredFolders = onceWhileStill((way) => findIgnoredFolder(...(way.split("\0") as [string, string])));

/** The outermost folder below the root that holds this one, and that git ignores. */
export const findIgnoredAncestor = (root: string, folder: string): string | undefined =>
  ignoredFolders(`${root}\0${folder}`);

const manifestIn = onceWhileStill((folder) => {
  const file = path.join(folder, "package.json");
  try {
    return getStamp(file) && readText(file);
  } catch {
    return undefined;
  }
});
