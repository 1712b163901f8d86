import { listUnignoredFiles } from "../../shared/walk.js";
import { getStamp } from "../stamp.js";
import { isIndexed } from "./read-file.js";

/** A stamp that is too fresh to be trusted is `null`, and so never fits. */
export type Version = string | null;

/** Which files a project has. */
export interface Listing {
  paths: string[];
  /** The folders and .gitignore files that were read. While none changes, no file has come or gone. */
  sources: [path: string, version: Version][];
}

export function isCurrent({ sources }: Listing): boolean {
  return sources.every(([path, version]) => getStamp(path, "any")?.version === version);
}

/** Stops one file past the limit. */
export function listProject(folders: readonly string[], limit: number): Listing {
  const listing: Listing = { paths: [], sources: [] };
  const onRead = (path: string): void => {
    const stamp = getStamp(path, "any");
    listing.sources.push([path, stamp?.isSettled ? stamp.version : null]);
  };
  for (const folder of folders)
    for (const path of listUnignoredFiles(folder, { isWantedFile: isIndexed, onRead }))
      if (listing.paths.push(path) > limit) return listing;
  return listing;
}
