// What takes long to learn of an installed package is kept on disk, by the package's version.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { BUILD, readCache, writeCache } from "../shared/cache-file.js";
import { getEnclosingProject } from "../shared/paths.js";
import { readJsonObject } from "./json.js";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The folder of the installed package that a path lies in. */
export const getPackageFolder = (path: string): string | undefined => PACKAGE_FOLDER.exec(path)?.[0];

/**
 * `learn` gives what JSON can hold. Each path and topic has one file, which the next version replaces.
 * So does another `proof`, by which a patch of the same version shows.
 */
export function cachedByPackage<T>(path: string, topic: string, learn: () => T, proof: unknown = ""): T {
  const folder = getPackageFolder(path);
  const version = folder && readJsonObject(join(folder, "package.json"))?.version;
  if (!folder || typeof version !== "string") return learn();
  const root = getEnclosingProject(folder);
  const name = `package-${createHash("sha256").update(`${path}\0${topic}`).digest("hex").slice(0, 16)}`;
  const key = JSON.stringify([BUILD, version, proof]);
  const kept = readCache(root, name) as { key: string; learnt: T } | undefined;
  if (kept?.key === key) return kept.learnt;
  const learnt = learn();
  writeCache(root, name, { key, learnt });
  return learnt;
}
