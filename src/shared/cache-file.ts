// What a run leaves under node_modules/.cache for the next one. A cache only saves time, so no failure is reported.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { once, require } from "./lazy.js";
import { writeAtomically } from "./text-file.js";

const getVersion = once(() => (require("eslint-plugin-collector/package.json") as { version: string }).version);

/** A digest of the sources, which the build puts in. What a cache holds changes with them, not only with releases. */
declare const SOURCES_DIGEST: string | undefined;
export const BUILD = typeof SOURCES_DIGEST === "string" ? SOURCES_DIGEST : "unbundled";

/** A folder with none of these is no project, and is left as it is. */
const SIGNS_OF_PROJECT = ["node_modules", "package.json", ".git", ".hg", "pnpm-workspace.yaml", "rush.json"];

let isAllowed = true;

/** For this thread. Without leave, no cache is read or written. */
export function allowCaches(allows: boolean): void {
  isAllowed = allows;
}

export const usesCaches = (): boolean => isAllowed;

const getFolder = (root: string): string => path.join(root, "node_modules", ".cache", "eslint-plugin-collector");

/** The first line of a cache file. It fits only if this release wrote these very bytes, for this project. */
function computeChecksum(root: string, name: string, json: string | Buffer): string {
  return createHash("sha256").update(`${getVersion()}\0${root}\0${name}\0`).update(json).digest("hex");
}

/** What `writeCache` was given. Nothing if the file is missing, damaged or foreign. */
export function readCache(root: string, name: string): unknown {
  if (!isAllowed) return undefined;
  try {
    const bytes = readFileSync(path.join(getFolder(root), name));
    const lineEnd = bytes.indexOf("\n");
    const json = bytes.subarray(lineEnd + 1);
    return bytes.toString("latin1", 0, lineEnd) === computeChecksum(root, name, json)
      ? JSON.parse(json.toString())
      : undefined;
  } catch {
    return undefined;
  }
}

/** Threads and processes may write at the same time. The last one wins. */
export function writeCache(root: string, name: string, data: unknown): void {
  if (!isAllowed || !SIGNS_OF_PROJECT.some((sign) => existsSync(path.join(root, sign)))) return;
  const folder = getFolder(root);
  const json = JSON.stringify(data);
  try {
    // The project may have had no node_modules, and so no reason to ignore it.
    if (mkdirSync(folder, { recursive: true }) !== undefined) writeFileSync(path.join(folder, ".gitignore"), "*\n");
    writeAtomically(path.join(folder, name), `${computeChecksum(root, name, json)}\n${json}`);
  } catch {
    // The disk is full or read-only.
  }
}
