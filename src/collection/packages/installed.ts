import { realpathSync } from "node:fs";
import Module from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isObject } from "../../shared/data.js";
import { require } from "../../shared/lazy.js";
import { ancestors, displayPath, getPathKind, isInstalledPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile } from "../../shared/user-file.js";
import { formatErrorLine } from "../../shared/wording.js";
import { lazy } from "./libraries.js";

export const SELF = "eslint-plugin-collector";

export const readOwnManifest = () => require(`${SELF}/package.json`) as { name: string; version: string };

export const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"] as const;
export type Section = (typeof SECTIONS)[number];

export interface Manifest extends Partial<Record<Section, Record<string, string>>> {
  name?: string;
  version?: string;
  exports?: unknown;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [key: string]: unknown;
}

export interface Package {
  dir: string;
  manifest: Manifest;
}

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
  resolveRequest(request: string, issuer: string, options: { conditions: Set<string> }): string | null;
}

/** Yarn Plug'n'Play has no node_modules to search; it adds this look-up to Node instead. */
export function getPnpApi(dir: string): PnpApi | undefined {
  return (Module as { findPnpApi?: (file: string) => PnpApi | null }).findPnpApi?.(dir + path.sep) ?? undefined;
}

export function readPackage(dir: string): Package | undefined {
  const file = path.join(dir, "package.json");
  if (getPathKind(file) !== "file") return undefined;
  try {
    const manifest: unknown = JSON.parse(readUserFile(file));
    if (!isObject(manifest)) throw new TypeError("it does not hold an object");
    return { dir: realpathSync(dir), manifest };
  } catch (error) {
    throw new UserError(
      `${displayPath(file)} is damaged: ${formatErrorLine(error)}. Mend it, or install the package again.`,
    );
  }
}

/** The nearest package.json in `dir` or above it that passes the test. */
export function findNearestPackage(
  dir: string,
  test?: (found: Package, folder: string) => boolean,
): Package | undefined {
  for (const folder of ancestors(dir)) {
    const found = readPackage(folder);
    if (found && (!test || test(found, folder))) return found;
  }
  return undefined;
}

/** Skips the package.json that a published package puts in a build folder only to set its `type`. */
export function findEnclosingPackage(dir: string): Package | undefined {
  return findNearestPackage(
    dir,
    ({ manifest }, folder) => !isInstalledPath(folder) || Object.keys(manifest).join() !== "type",
  );
}

/** Finds a package on disk, without importing it and whatever its `exports` hide. */
export function findPackage(name: string, dir: string): Package | undefined {
  const pnp = getPnpApi(dir);
  if (pnp) {
    try {
      const folder = pnp.resolveToUnqualified(name, dir + path.sep);
      return folder === null ? undefined : readPackage(folder);
    } catch {
      return undefined;
    }
  }
  const own = findEnclosingPackage(dir);
  if (own?.manifest.name === name && own.manifest.exports !== undefined) return own;
  for (const folder of ancestors(dir)) {
    const found = readPackage(path.join(folder, "node_modules", name));
    if (found) return found;
  }
  return undefined;
}

/** A shared collection may not see ESLint itself, but this package always does: it is a peer. */
export function findEslint(dir: string): Package | undefined {
  return findPackage("eslint", dir) ?? findPackage("eslint", path.dirname(fileURLToPath(import.meta.url)));
}

export function getDeclaredNames(manifest: Manifest | undefined, sections: readonly Section[] = SECTIONS): string[] {
  return sections.flatMap((section) => Object.keys(manifest?.[section] ?? {}));
}

export function meetsRange(version: string | null | undefined, range: string): boolean {
  return range === "*" || lazy.satisfies()(version ?? "", range, { includePrerelease: true });
}

export function supportsEslint({ manifest }: Package, dir: string): boolean {
  const range = manifest.peerDependencies?.eslint;
  // A workspace may write "catalog:" or the like, which says nothing about versions.
  if (range === undefined || lazy.validRange()(range) === null) return true;
  return meetsRange(findEslint(dir)?.manifest.version, range);
}

/** Whether the peer range names the running ESLint. One without an end, such as `>=5`, was written before it. */
export function isMadeForEslint(installed: Package, dir: string): boolean {
  const range = installed.manifest.peerDependencies?.eslint ?? "*";
  return supportsEslint(installed, dir) && !meetsRange("9999.0.0", range);
}
