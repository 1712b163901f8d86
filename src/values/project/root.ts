import { existsSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { once } from "../../shared/lazy.js";
import { ancestors } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { realPath } from "../files/resolve.js";

const TOP_MARKERS = [".git", ".hg", "pnpm-workspace.yaml", "lerna.json", "rush.json"];

/** These hold many unrelated things, even if someone keeps a repository or a package.json there. */
const commonFolders = once(
  () => new Set([homedir(), tmpdir(), "/tmp"].flatMap((folder) => [...ancestors(realPath(path.resolve(folder)))])),
);

/** The nearest repository or workspace around a folder, or else the nearest package, or else the working folder. */
export function projectRoot(folder: string, cwd: string | undefined): string | undefined {
  let nearestPackage: string | undefined;
  let workingFolder: string | undefined;
  for (const candidate of ancestors(folder)) {
    const isTop = candidate === path.dirname(candidate);
    if (isTop || commonFolders().has(candidate) || path.basename(candidate) === "node_modules") break;
    if (TOP_MARKERS.some((marker) => existsSync(path.join(candidate, marker)))) return candidate;
    const manifest = manifestIn(candidate);
    if (manifest?.includes('"workspaces"')) return candidate;
    if (manifest !== undefined) nearestPackage ??= candidate;
    if (candidate === cwd) workingFolder = candidate;
  }
  return nearestPackage ?? workingFolder;
}

function manifestIn(folder: string): string | undefined {
  const file = path.join(folder, "package.json");
  try {
    return existsSync(file) ? readText(file) : undefined;
  } catch {
    return undefined;
  }
}
