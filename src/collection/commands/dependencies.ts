import { isUtf8 } from "node:buffer";
import { readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import semver from "semver";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile, writeUserFile } from "../../shared/user-file.js";
import type { Entry } from "../model/entry.js";
import { formatLocation } from "../model/problem.js";
import { isConfigFile } from "../model/scope.js";
import {
  findEnclosingPackage,
  findPackage,
  getDeclaredNames,
  readOwnManifest,
  SECTIONS,
  SELF,
  type Package,
  type Section,
} from "../packages/installed.js";
import { findMissingOverrides, findOverridesRoot, type Override } from "../packages/overrides.js";
import { usesNpm } from "../packages/package-manager.js";
import { setString } from "./manifest-text.js";

export interface Dependency {
  name: string;
  range: string;
}

export interface Edit extends Dependency {
  section: Section;
  /** `null` for a package that was not declared. */
  previous: string | null;
}

/** One range for each package, which meets all of its lines. */
export function getDependencies(entries: readonly Entry[]): Dependency[] {
  const packages = entries.filter(({ isLocal, name }) => !isLocal && name !== "node");
  return [...groupBy(packages, ({ name }) => name)].map(([name, group]) => {
    const range = unique(group.map((entry) => entry.range)).reduce((a, b) => {
      const both = intersect(a, b);
      if (both !== undefined) return both;
      const lines = group.map(({ place }) => `  ${formatLocation(place)}`).join("\n");
      throw new UserError(`No version of ${name} meets all of its ranges. Make these agree:\n${lines}`);
    });
    return { name, range };
  });
}

function intersect(a: string, b: string): string | undefined {
  if (b === "*" || semver.subset(a, b)) return a;
  if (a === "*" || semver.subset(b, a)) return b;
  const choices = (range: string) =>
    range.split("||").map((part) => (part.includes(" - ") ? new semver.Range(part).range : part.trim()));
  const pairs = choices(a).flatMap((x) => choices(b).flatMap((y) => (semver.intersects(x, y) ? `${x} ${y}` : [])));
  return pairs.length > 0 ? pairs.join(" || ") : undefined;
}

/** Brings the package.json around `file` in line with the dependencies, and changes nothing else in it. */
export function writeDependencies(
  file: string,
  dependencies: readonly Dependency[],
): { file: string; edits: Edit[]; lacksCommand: boolean } {
  const owner = findEnclosingPackage(path.dirname(file));
  if (!owner) throw new UserError(`There is no package.json above ${displayPath(file)}. Create one with "npm init".`);
  const { dir, manifest } = owner;
  const isShared = isSharedCollection(file, owner);
  const isEntry = isShared && isPackageEntryPoint(owner, file);
  const own = isShared && !dependencies.some(({ name }) => name === SELF) ? [{ name: SELF, range: "*" }] : [];
  const edits = [...dependencies, ...own]
    .filter(({ name }) => name !== manifest.name)
    .flatMap<Edit>(({ name, range }) => {
      const sections = SECTIONS.filter((section) => manifest[section]?.[name] !== undefined);
      const updates = sections.flatMap((section) => {
        const previous = manifest[section]?.[name] ?? "";
        const next = alignRange(previous, range);
        return next === previous ? [] : { name, range: next, section, previous };
      });
      // Those who install a shared collection do not get its devDependencies.
      if (sections.some((section) => !isEntry || section !== "devDependencies")) return updates;
      const section = !isShared ? "devDependencies" : name === "eslint" ? "peerDependencies" : "dependencies";
      return [
        ...updates,
        {
          name,
          range: name === SELF && range === "*" ? `^${readOwnManifest().version}` : range,
          section,
          previous: null,
        },
      ];
    });

  const target = path.join(dir, "package.json");
  setStrings(
    target,
    edits.map(({ section, name, range }) => ({ keys: [section, name], value: range })),
  );
  return { file: target, edits, lacksCommand: isEntry && manifest.bin === undefined };
}

/** Lets npm install the packages of the `-compat` lines beside this ESLint. Returns the entries that it added. */
export function writeOverrides(file: string, entries: readonly Entry[]): Override[] {
  const dir = path.dirname(file);
  const [root, adapted] = [findOverridesRoot(dir), entries.filter(({ compat }) => compat)];
  if (!root || adapted.length === 0 || !usesNpm(dir)) return [];
  // An installed package shows by its peer range whether it needs an entry.
  const unseen = adapted.filter(({ name, isLocal }) => !isLocal && !findPackage(name, dir));
  const overrides = findMissingOverrides(
    dir,
    unseen.map(({ name }) => ({ name, range: "*", mayBeOld: true })),
  );
  setStrings(
    path.join(root.dir, "package.json"),
    overrides.map(({ keys, value }) => ({ keys: ["overrides", ...keys], value })),
  );
  return overrides;
}

function setStrings(file: string, edits: readonly { keys: string[]; value: string }[]): void {
  if (edits.length === 0) return;
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) {
    throw new UserError(`${displayPath(file)} is not UTF-8, and writing it would change its text. Save it as UTF-8.`);
  }
  const mark = bytes.toString().startsWith("\ufeff") ? "\ufeff" : "";
  const text = edits.reduce((draft, { keys, value }) => setString(draft, keys, value), readUserFile(file));
  writeUserFile(file, mark + text);
}

/** A narrower range stays, as does what is no range: `workspace:*`, `catalog:`, a URL. An alias keeps its target. */
function alignRange(declared: string, range: string): string {
  const [, alias = "", current = ""] = /^(npm:.[^@]*@)?(.*)$/s.exec(declared) ?? [];
  // To a pin, a prerelease is a version like any other.
  const isSubset = () =>
    [false, true].some((includePrerelease) => semver.subset(current, range, { includePrerelease }));
  const isInLine = range === "*" || semver.validRange(current) === null || isSubset();
  return isInLine ? declared : alias + range;
}

/** A project needs its linters only for development. A shared collection needs them wherever it is installed. */
function isSharedCollection(file: string, owner: Package): boolean {
  const { manifest } = owner;
  if (isConfigFile(file)) return false;
  if (
    isPackageEntryPoint(owner, file) ||
    getDeclaredNames(manifest, ["dependencies", "peerDependencies"]).includes(SELF)
  )
    return true;
  const isPublished = manifest.exports !== undefined || manifest.main !== undefined;
  return isPublished && manifest.devDependencies?.[SELF] === undefined;
}

function isPackageEntryPoint({ dir, manifest }: Package, file: string): boolean {
  const targets = (value: unknown): unknown[] =>
    typeof value === "object" && value ? Object.values(value).flatMap(targets) : [value];
  return targets([manifest.exports, manifest.main]).some(
    (target) => typeof target === "string" && path.resolve(dir, target) === realpathSync(file),
  );
}
