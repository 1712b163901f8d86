// The packages that a config is made of, and that no line names.
import path from "node:path";
import { packageOf, readImports } from "../load/imports.js";
import { familyOf, type Details, type Member } from "../model/origin.js";
import { declaredNames, enclosingPackage, findPackage, SELF, type Package } from "../packages/installed.js";
import type { Project } from "./config.js";

function distinct(packages: readonly (Package | undefined)[]): Package[] {
  const released = packages.flatMap((one) => (one?.manifest.name && one.manifest.version ? one : []));
  return [...new Map(released.map((one) => [one.dir, one])).values()];
}

/** Whether a collection is written in the package of the config, by those who keep it. */
export function isKeptHere(details: Details, { file }: Project): boolean {
  return enclosingPackage(details.dir)?.dir === enclosingPackage(path.dirname(file))?.dir;
}

/** The packages that the config takes a collection from with `import`. One may only hand on another's. */
export function providersOf(project: Project): Package[] {
  const family = familyOf(project.collections);
  const imported = readImports(project.file)
    .specifiers.flatMap((specifier) => packageOf(specifier) ?? [])
    .map((name) => findPackage(name, path.dirname(project.file)))
    .filter((found) => declaredNames(found?.manifest, ["dependencies", "peerDependencies"]).includes(SELF));
  const owners = family.filter((details) => !isKeptHere(details, project)).map(({ dir }) => enclosingPackage(dir));
  const pinned = family.flatMap(({ members }) => members).map(({ installed }) => installed?.dir);
  return distinct([...imported, ...owners]).filter(({ dir }) => !pinned.includes(dir));
}

/** The plugins that a line's config brings. For an eslintrc, also its parsers and what it extends. */
export function broughtBy({ entry, installed, readings = [] }: Member, { claims }: Details): Package[] {
  const plugins = claims.filter(({ rank, place }) => rank === "carried" && place === entry.place);
  return distinct([...readings.flatMap(({ packages }) => packages), ...plugins.map((one) => one.installed)]).filter(
    ({ dir }) => dir !== installed?.dir,
  );
}
