// What a run leaves under node_modules/.cache for the next one. A cache only saves time, so no failure is reported.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../shared/data.js";
import { writeAtomically } from "../shared/text-file.js";

/** A digest of the sources, which the build puts in. */
declare const SOURCES_DIGEST: string | undefined;
const BUILD = typeof SOURCES_DIGEST === "string" ? SOURCES_DIGEST : "unbundled";

/** A folder with none of these is no project, and is left as it is. */
const PROJECT_MARKERS = ["node_modules", "package.json", ".git", ".hg", "pnpm-workspace.yaml", "rush.json"];

export interface CacheEntry {
  root: string;
  name: string;
  /** What the data depends on, beside this build. An entry that was written under another version is stale. */
  version?: string;
}

const getFolder = (root: string): string => join(root, "node_modules", ".cache", "eslint-plugin-collector");

/** The first line of a cache file. One comparison finds a file that is stale, damaged or copied from elsewhere. */
function computeChecksum({ root, name, version }: CacheEntry, json: string | Buffer): string {
  return createHash("sha256").update([BUILD, root, name, version, ""].join("\0")).update(json).digest("hex");
}

export class DiskCache {
  constructor(private readonly isEnabled: boolean) {}

  read(entry: CacheEntry): unknown {
    const bytes = this.isEnabled ? attempt(() => readFileSync(join(getFolder(entry.root), entry.name))) : undefined;
    if (!bytes) return undefined;
    const lineEnd = bytes.indexOf("\n");
    const json = bytes.subarray(lineEnd + 1);
    return bytes.toString("latin1", 0, lineEnd) === computeChecksum(entry, json)
      ? JSON.parse(json.toString())
      : undefined;
  }

  /** Threads and processes may write at the same time. The last one wins. */
  write(entry: CacheEntry, data: unknown): void {
    if (!this.isEnabled || !PROJECT_MARKERS.some((marker) => existsSync(join(entry.root, marker)))) return;
    const folder = getFolder(entry.root);
    const json = JSON.stringify(data);
    attempt(() => {
      // The project may have had no node_modules, and so no reason to ignore it.
      if (mkdirSync(folder, { recursive: true }) !== undefined) writeFileSync(join(folder, ".gitignore"), "*\n");
      writeAtomically(join(folder, entry.name), `${computeChecksum(entry, json)}\n${json}`);
    });
  }
}
