import type { Tag } from "../../../configs/tags/tag.js";
import { detailsOf } from "../../collection/model/origin.js";
import type { Collection } from "../../collection/model/types.js";
import { declaredNames, enclosingPackage, findEslint, findPackage } from "../../collection/packages/installed.js";
import { distinctPins } from "../../collection/packages/pins.js";

/** What the project must add for the tags: the peers of the collection's package, and that package itself. */
export function packagesToInstall(
  standard: Collection,
  tags: readonly Tag[],
  dir: string,
): { name: string; range: string }[] {
  const { members, dir: home } = detailsOf(standard);
  const bundled = declaredNames(enclosingPackage(home)?.manifest, ["dependencies"]);
  const declared = declaredNames(enclosingPackage(dir)?.manifest);
  const picked = ["default", ...tags.map(({ name }) => name)];
  const pins = distinctPins(
    members.filter(({ name, entry }) => entry.tags.some((tag) => picked.includes(tag)) && !bundled.includes(name)),
  );

  const versionOf = (name: string) =>
    name === "node"
      ? process.versions.node
      : (name === "eslint" ? findEslint(dir) : findPackage(name, dir))?.manifest.version;
  const ranges = new Map([
    ...pins.map(({ name, range }) => [name, range] as const),
    ...tags.flatMap(({ installs }) => Object.entries(installs?.(versionOf) ?? {})),
  ]);
  const isMismatch = (name: string) => pins.some((pin) => pin.name === name && pin.status === "mismatch");
  return [...ranges].flatMap(([name, range]) => (!declared.includes(name) || isMismatch(name) ? { name, range } : []));
}
