import semver from "semver";
import type { Tag } from "../../../configs/tags/tag.js";
import { dedupePins } from "../../collection/load/pins.js";
import { getCollectionInfo } from "../../collection/model/origin.js";
import type { Collection } from "../../collection/model/types.js";
import {
  findEnclosingPackage,
  findPackage,
  getDeclaredNames,
  meetsRange,
  SECTIONS,
} from "../../collection/packages/installed.js";
import { findPeerConflicts, type PackageRequest } from "../../collection/packages/overrides.js";
import { resolveCatalog } from "../../collection/packages/package-manager.js";

/**
 * What the project must add or upgrade for the tags: the peers of the collection's package, and that package itself.
 * The project is asked, and not the collection, which under `npx` has an ESLint of its own.
 */
export function listMissingPackages(standard: Collection, tags: readonly Tag[], dir: string): PackageRequest[] {
  const { members, dir: home } = getCollectionInfo(standard);
  const bundled = getDeclaredNames(findEnclosingPackage(home)?.manifest, ["dependencies"]);
  const manifest = findEnclosingPackage(dir)?.manifest;
  const picked = ["default", ...tags.map(({ name }) => name)];
  const pins = dedupePins(
    members.filter(({ name, entry }) => entry.tags.some((tag) => picked.includes(tag)) && !bundled.includes(name)),
  );
  const ranges = new Map(pins.map(({ name, range }) => [name, range]));

  const declaredRange = (name: string) =>
    SECTIONS.flatMap((section) => manifest?.[section]?.[name] ?? []).map((range) =>
      resolveCatalog(dir, name, range),
    )[0];

  function isMet(name: string, range: string): boolean {
    const declared = declaredRange(name);
    const installed = findPackage(name, dir)?.manifest.version;
    if (declared === undefined || (installed !== undefined && !meetsRange(installed, range))) return false;
    return semver.validRange(declared) === null || semver.intersects(declared, range, { includePrerelease: true });
  }

  const isEslintKept = (range: string) => meetsRange(findPackage("eslint", dir)?.manifest.version, range);
  const supported = ranges.get("eslint") ?? "*";
  const eslint = isMet("eslint", supported) ? supported : chooseEslintRange(supported, dir);
  ranges.set("eslint", eslint);
  const getVersion = (name: string) => {
    if (name === "node") return process.versions.node;
    if (name === "eslint" && !isEslintKept(eslint)) return semver.minVersion(eslint.split("||").at(-1) ?? "")?.version;
    return findPackage(name, dir)?.manifest.version ?? semver.coerce(declaredRange(name))?.version;
  };
  for (const [name, range] of tags.flatMap(({ installs }) => Object.entries(installs?.(getVersion) ?? {}))) {
    ranges.set(name, range);
  }
  return [...ranges].flatMap(([name, range]) => (isMet(name, range) ? [] : { name, range }));
}

/** The newest supported ESLint that the peer ranges of the project's plugins accept. */
function chooseEslintRange(supported: string, dir: string): string {
  const choices = supported.split("||").map((range) => range.trim());
  const accepted = choices.findLast((range) => findPeerConflicts({ name: "eslint", range }, dir).length === 0);
  return accepted === undefined || accepted === choices.at(-1) ? supported : accepted;
}
