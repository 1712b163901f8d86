import { readdirSync } from "node:fs";
import path from "node:path";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { findSimilarName, quote } from "../../shared/wording.js";
import type { Entry, Pin } from "../model/entry.js";
import type { CollectionModule } from "../model/types.js";
import {
  findEnclosingPackage,
  findEslint,
  findPackage,
  getDeclaredNames,
  meetsRange,
  readPackage,
  type Package,
} from "../packages/installed.js";
import { formatInstallCommand } from "../packages/package-manager.js";
import { resolveLocal } from "./resolve.js";

export function checkPin(entry: Entry, dir: string): Pin {
  const { name, range } = entry;
  const { exists, installed } = lookUp(entry, dir);
  const version = name === "node" ? process.versions.node : (installed?.manifest.version ?? null);
  const status = !exists ? "missing" : meetsRange(version, range) ? "ok" : "mismatch";
  return { name, range, version, status, entry, installed };
}

function lookUp({ name, isLocal }: Entry, dir: string): { exists: boolean; installed?: Package } {
  if (name === "node") return { exists: true };
  if (isLocal) return { exists: Boolean(resolveLocal(name, dir)), installed: readPackage(path.resolve(dir, name)) };
  const installed = name === "eslint" ? findEslint(dir) : findPackage(name, dir);
  return { exists: Boolean(installed), installed };
}

export function explainUnmetPin({ name, range, version, status, entry }: Pin, dir: string): string {
  if (entry.isLocal) {
    if (status === "missing") return explainMissingPath(path.resolve(dir, name));
    return `${name} has ${version === null ? "no version" : `version ${version}`}, not ${range}. Write * as its range.`;
  }
  const mismatch = `${name} ${version ?? "without a version"} is installed, but the collection needs ${range}.`;
  if (name === "node") return `${mismatch} Switch to such a version of Node, or change the range.`;
  const command = formatInstallCommand(dir, [{ name, range, mayBeOld: entry.compat }]);
  if (status === "mismatch") return `${mismatch} Change the range, or run: ${command}`;
  const declared = getDeclaredNames(findEnclosingPackage(dir)?.manifest);
  const near = getPathKind(path.join(dir, name))
    ? `./${name}`
    : findSimilarName(name, declared.includes(name) ? [] : declared, 2);
  return `${name} is not installed. ${near === undefined ? "Run" : `Did you mean ${quote(near)}? If not, run`}: ${command}`;
}

function explainMissingPath(target: string): string {
  const folder = path.dirname(target);
  const near = findSimilarName(path.basename(target), getPathKind(folder) === "folder" ? readdirSync(folder) : []);
  const remedy = near === undefined ? `A path is relative to the file in "from".` : `Did you mean ${quote(near)}?`;
  return `${displayPath(target)} does not exist. ${remedy}`;
}

/** One row for each package and range. A `*` adds nothing to another range of the same package. */
export function dedupePins<T extends CollectionModule>(pins: readonly T[]): T[] {
  return pins.filter((pin) => {
    const alike = pins.filter(({ name, version }) => name === pin.name && version === pin.version);
    if (pin.range === "*" && alike.some(({ range }) => range !== "*")) return false;
    return alike.find(({ range }) => range === pin.range) === pin;
  });
}

export function toModules(pins: readonly CollectionModule[]): CollectionModule[] {
  return dedupePins(pins).map(({ name, range, version, status }) => ({ name, range, version, status }));
}
