import { listUnignoredFiles } from "../../shared/walk.js";
import type { Files } from "../files.js";
import { isIndexed } from "./read-file.js";

/** A stamp that is too fresh to be trusted is `null`, and so never fits. */
export type Version = string | null;

/** Which files a project has. */
export interface Listing {
  paths: string[];
  /** The folders and .gitignore files that were read. While none changes, no file has come or gone. */
  sources: [path: string, version: Version][];
}

export function isCurrent(files: Files, { sources }: Listing): boolean {
  return sources.every(([path, version]) => files.getStamp(path)?.version === version);
}

/** Stops one file past the limit. */
export function listProject(files: Files, folders: readonly string[], limit: number): Listing {
  const listing: Listing = { paths: [], sources: [] };
  const onRead = (path: string): void => {
    const stamp = files.getStamp(path);
    listing.sources.push([path, stamp?.isSettled ? stamp.version : null]);
  };
  for (const folder of folders)
    for (const path of listUnignoredFiles(folder, { isWantedFile: isIndexed, onRead }))
      if (listing.paths.push(path) > limit) return listing;
  return listing;
}
