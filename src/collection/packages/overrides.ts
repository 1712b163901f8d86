// npm refuses to install a package beside a version that its peer range excludes, unless `overrides` says otherwise.
// pnpm, Yarn and Bun only warn.
import path from "node:path";
import { isObject } from "../../shared/data.js";
import { getPathKind } from "../../shared/paths.js";
import { readUserFile } from "../../shared/user-file.js";
import {
  findEnclosingPackage,
  findNearestPackage,
  findPackage,
  getDeclaredNames,
  SELF,
  type Package,
} from "./installed.js";
import { lazy } from "./libraries.js";

export interface PackageRequest {
  name: string;
  range: string;
  /** It may have been written for an older ESLint. */
  mayBeOld?: boolean;
}

export interface Override {
  /** The keys below `overrides`. */
  keys: string[];
  value: string;
}

/** npm reads `overrides` only at the root of a workspace. */
export function findOverridesRoot(dir: string): Package | undefined {
  return findNearestPackage(dir, ({ manifest }) => manifest.workspaces !== undefined) ?? findNearestPackage(dir);
}

/** Compares the newest part of the range, which npm would install. "latest" is taken to exceed any upper bound. */
function refuses(peerRange: string, range: string): boolean {
  const { validRange, intersects } = lazy.semver();
  if (validRange(peerRange) === null || range === "*") return false;
  if (range === "latest") return !intersects(peerRange, ">=9999");
  return validRange(range) !== null && !intersects(peerRange, range.split("||").at(-1) ?? range);
}

/** Whether a package, or a part of the linter that it brings, refuses that version of a peer. */
function hasPeerConflict(found: Package | undefined, peer: PackageRequest, seen = new Set<string>()): boolean {
  if (!found || seen.has(found.dir)) return false;
  seen.add(found.dir);
  const { dependencies, peerDependencies } = found.manifest;
  if (dependencies?.[peer.name] !== undefined) return false;
  if (refuses(peerDependencies?.[peer.name] ?? "*", peer.range)) return true;
  return getDeclaredNames(found.manifest, ["dependencies"])
    .filter((name) => name.includes("eslint"))
    .some((name) => hasPeerConflict(findPackage(name, found.dir), peer, seen));
}

/** The packages of the project that refuse that version of a peer. npm installs their own peers beside them. */
export function findPeerConflicts(peer: PackageRequest, dir: string): string[] {
  const names = new Set(getDeclaredNames(findEnclosingPackage(dir)?.manifest));
  const refusers = [];
  for (const name of names) {
    const found = name === peer.name || name === SELF ? undefined : findPackage(name, dir);
    if (hasPeerConflict(found, peer)) refusers.push(name);
    for (const other of getDeclaredNames(found?.manifest, ["peerDependencies"])) {
      if (other.includes("eslint") && !found?.manifest.peerDependenciesMeta?.[other]?.optional) names.add(other);
    }
  }
  return refusers;
}

/** The entries that package.json lacks for npm to accept the project, once `wanted` is installed too. */
export function findMissingOverrides(dir: string, wanted: readonly PackageRequest[] = []): Override[] {
  const root = findOverridesRoot(dir);
  if (!root || ignoresPeers(root.dir)) return [];
  const installed = findPackage("eslint", dir)?.manifest.version;
  const newEslint = wanted.find(({ name }) => name === "eslint");
  const eslint = newEslint ?? { name: "eslint", range: installed ?? "*" };
  const isReplaced = (name: string) => wanted.some((one) => one.name === name && !one.mayBeOld);
  const declared = getDeclaredNames(findEnclosingPackage(dir)?.manifest);

  const overrides = [eslint, ...wanted.filter((one) => one !== eslint)].flatMap((peer) => {
    const isOwn = getDeclaredNames(root.manifest).includes(peer.name);
    const value = isOwn ? `$${peer.name}` : peer.range === "latest" ? "*" : peer.range;
    // A package that is not installed yet has no known peer range.
    const isUnknown = (name: string) =>
      /eslint-|-eslint/.test(name) && name !== SELF && !isReplaced(name) && !findPackage(name, dir);
    const isUpgraded = isReplaced(peer.name) && peer.range !== "*" && declared.includes(peer.name);
    if (newEslint && isUpgraded && declared.some(isUnknown)) return { keys: [peer.name], value };
    const old = peer === eslint ? wanted.flatMap(({ name, mayBeOld }) => (mayBeOld ? name : [])) : [];
    const names = new Set([...findPeerConflicts(peer, dir).filter((name) => !isReplaced(name)), ...old]);
    return [...names].map((name) => ({ keys: [name, peer.name], value }));
  });
  return overrides.filter(({ keys }) => !isOverridden(root, keys));
}

function isOverridden({ manifest: { overrides } }: Package, [name = "", peer = name]: string[]): boolean {
  return Object.entries(isObject(overrides) ? overrides : {}).some(([key, value]) => {
    const subject = key.replace(/(?<=.)@.*/, "");
    if (!isObject(value)) return subject === peer;
    return subject === peer ? "." in value : subject === name && peer in value;
  });
}

function ignoresPeers(dir: string): boolean {
  const file = path.join(dir, ".npmrc");
  return getPathKind(file) === "file" && /^\s*(?:legacy-peer-deps|force)\s*=\s*true\b/m.test(readUserFile(file));
}
