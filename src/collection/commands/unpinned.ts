// The packages that a config is made of, and that no line names.
import path from "node:path";
import { getImportedPackage, readImports } from "../load/imports.js";
import { flattenCollections, type CollectionInfo, type PinnedEntry } from "../model/origin.js";
import { findEnclosingPackage, findPackage, getDeclaredNames, SELF, type Package } from "../packages/installed.js";
import type { ProjectConfig } from "./config.js";

function distinct(packages: readonly (Package | undefined)[]): Package[] {
  const released = packages.flatMap((one) => (one?.manifest.name && one.manifest.version ? one : []));
  return [...new Map(released.map((one) => [one.dir, one])).values()];
}

/** Whether the collection is in the same package as the config. */
export function isOwnCollection(details: CollectionInfo, { file }: ProjectConfig): boolean {
  return findEnclosingPackage(details.dir)?.dir === findEnclosingPackage(path.dirname(file))?.dir;
}

/** The packages that the config imports a collection from, including those that only re-export one. */
export function getProviders(project: ProjectConfig): Package[] {
  const family = flattenCollections(project.collections);
  const imported = readImports(project.file)
    .specifiers.flatMap((specifier) => getImportedPackage(specifier) ?? [])
    .map((name) => findPackage(name, path.dirname(project.file)))
    .filter((found) => getDeclaredNames(found?.manifest, ["dependencies", "peerDependencies"]).includes(SELF));
  const owners = family
    .filter((details) => !isOwnCollection(details, project))
    .map(({ dir }) => findEnclosingPackage(dir));
  const pinned = family.flatMap(({ members }) => members).map(({ installed }) => installed?.dir);
  return distinct([...imported, ...owners]).filter(({ dir }) => !pinned.includes(dir));
}

/** The plugins that a line's config brings. For an eslintrc, also its parsers and what it extends. */
export function getIndirectPackages(
  { entry, installed, readings = [] }: PinnedEntry,
  { claims }: CollectionInfo,
): Package[] {
  const plugins = claims.filter(({ rank, place }) => rank === "carried" && place === entry.place);
  return distinct([...readings.flatMap(({ packages }) => packages), ...plugins.map((one) => one.installed)]).filter(
    ({ dir }) => dir !== installed?.dir,
  );
}
