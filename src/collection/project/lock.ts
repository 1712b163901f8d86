import path from "node:path";
import { fileURLToPath } from "node:url";
import { type Block, describePattern, isBare, type Pattern, settingsOf, splitSetting } from "../block.js";
import { packageNameOf } from "../compose/registry.js";
import { groupBy, isObject, unique } from "../data.js";
import { Fault } from "../fault.js";
import { familyOf, originOf } from "../origin.js";
import { displayPath, kindOfPath, relativePath } from "../paths.js";
import { readText, writeAtomically } from "../text-file.js";
import { inOneLine } from "../wording.js";
import type { Project } from "./config.js";

const FORMAT_VERSION = 1;

export interface LockedBlock {
  basePath?: string;
  files?: (string | string[])[];
  ignores?: string[];
  language?: string;
  /** A severity, or a list of it and the options. Absent from a block of global ignores. */
  rules?: Record<string, unknown>;
}

export interface Lock {
  formatVersion: number;
  /** Several versions of one package are joined with commas. */
  versions: Record<string, string>;
  /** In the order of the config, where a later entry wins. */
  entries: { entry: string; blocks: LockedBlock[] }[];
}

export function lockFileOf({ file }: Project): string {
  return path.join(path.dirname(file), "eslint-collector.lock.json");
}

/** By code unit, since the order must not depend on the machine's locale. */
function sortedRecord<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function takeLock({ file, blocks, collections }: Project): Lock {
  const root = path.dirname(file);
  // Node's version, and whatever an unpicked tag needs, differ between machines that lint alike.
  const pinned = familyOf(collections)
    .flatMap(({ members }) => members)
    .flatMap(({ name, version, isPicked, entry }) =>
      isPicked && version !== null && name !== "node" && !entry.isLocal ? { name, version } : [],
    );
  const carried = collections
    .flatMap(({ registered }) => registered)
    .flatMap((claim) =>
      claim.rank === "carried" && claim.installed?.manifest.version
        ? { name: packageNameOf(claim), version: claim.installed.manifest.version }
        : [],
    );
  const versions = [...groupBy([...pinned, ...carried], ({ name }) => name)].map(
    ([name, group]) =>
      [
        name,
        unique(group.map(({ version }) => version))
          .sort()
          .join(", "),
      ] as const,
  );

  const keyed = blocks.flatMap((block) => {
    const origin = originOf(block);
    if (!origin?.trail.length || !(block.rules ?? block.files ?? isBare(block))) return [];
    const key = [origin.collection.name ?? [], origin.trail.map((step) => step.key)].flat().join(" > ");
    return { key: key.replaceAll(root.replaceAll("\\", "/"), "<root>"), block: lockBlock(block, root) };
  });
  const entries = [...groupBy(keyed, ({ key }) => key)].map(([entry, group]) => ({
    entry,
    blocks: group.map(({ block }) => block),
  }));
  return { formatVersion: FORMAT_VERSION, versions: sortedRecord(versions), entries };
}

function lockBlock(block: Block, root: string): LockedBlock {
  const { basePath, files, ignores, language } = block;
  const text = (pattern: Pattern) => portable(describePattern(pattern), root) as string;
  const rules = settingsOf(block).map(([id, setting]) => {
    const { severity, options } = splitSetting(setting);
    return [
      id,
      options.length > 0 ? [severity, ...options.map((option) => portable(option, root))] : severity,
    ] as const;
  });
  return {
    ...(basePath !== undefined && { basePath: relativePath(root, path.resolve(root, basePath)) }),
    ...(files && { files: files.map((pattern) => (Array.isArray(pattern) ? pattern.map(text) : text(pattern))) }),
    ...(ignores && { ignores: ignores.map(text) }),
    ...(language !== undefined && { language }),
    ...(!isBare(block) && { rules: sortedRecord(rules) }),
  };
}

/** A rule option as JSON that is the same in every checkout. */
function portable(value: unknown, root: string): unknown {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...value].map((item) => portable(item, root));
  if (value instanceof URL) return portable(value.href, root);
  if (typeof value === "string") return portablePath(value, root);
  if (typeof value === "function") return `${value.name || "function"}()`;
  if (value instanceof RegExp || typeof value === "bigint" || value === Infinity || value === -Infinity)
    return String(value);
  if (!isObject(value)) return value ?? null;
  const defined = Object.entries(value).filter(([, item]) => item !== undefined);
  return sortedRecord(defined.map(([key, item]) => [portablePath(key, root), portable(item, root)]));
}

/** An option may also be a route such as "/api", so only what shares a folder with the project counts as a path. */
function portablePath(text: string, root: string): string {
  const file = pathOfUrl(text) ?? text;
  if (!path.isAbsolute(file)) return text;
  const relative = relativePath(root, file);
  const common = path.resolve(root, /^(?:\.\.(?:\/|$))*/.exec(relative)?.[0] ?? "");
  const isPath = common !== path.parse(root).root && !path.isAbsolute(relative);
  return isPath ? `<root>/${relative}` : text;
}

/** Nothing for a URL that names no path here, as one without a drive does on Windows. */
function pathOfUrl(text: string): string | undefined {
  try {
    return text.startsWith("file:///") ? fileURLToPath(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The lock on disk, or `undefined` if there is none. */
export function readLock(file: string): Lock | undefined {
  if (!kindOfPath(file)) return undefined;
  let lock: unknown;
  try {
    lock = JSON.parse(readText(file));
  } catch (error) {
    throw damaged(file, /^<{7}/m.test(readText(file)) ? "it holds the marks of a merge conflict" : inOneLine(error));
  }
  refuseNewer(lock, file);
  if (!isLock(lock)) throw damaged(file, "it does not have the shape of a lock file");
  return lock;
}

/** Replaces a damaged lock, but not one in a newer format: that would lose what this version cannot write. */
export function writeLock(file: string, lock: Lock): void {
  const stated = kindOfPath(file) === "file" ? /"formatVersion"\s*:\s*(\d+)/.exec(readText(file))?.[1] : undefined;
  refuseNewer({ formatVersion: Number(stated) }, file);
  writeAtomically(file, `${JSON.stringify(lock, undefined, 2)}\n`);
}

function refuseNewer(lock: unknown, file: string): void {
  if (!isObject(lock) || typeof lock.formatVersion !== "number" || !(lock.formatVersion > FORMAT_VERSION)) return;
  throw new Fault(
    `${displayPath(file)} has format version ${String(lock.formatVersion)}, which is newer than the ` +
      `${String(FORMAT_VERSION)} that this eslint-plugin-collector reads. Upgrade eslint-plugin-collector.`,
  );
}

function damaged(file: string, reason: string): Fault {
  return new Fault(
    `${displayPath(file)} is damaged: ${reason}. Restore it from version control, or write it anew with "eslint-collector lock".`,
  );
}

function isLock(lock: unknown): lock is Lock {
  const isListOf = (list: unknown, test: (item: unknown) => boolean) => Array.isArray(list) && list.every(test);
  const isGlob = (glob: unknown): boolean => typeof glob === "string" || isListOf(glob, isGlob);
  const isBlock = (block: unknown) =>
    isObject(block) &&
    isObject(block.rules ?? {}) &&
    isListOf(block.files ?? [], isGlob) &&
    isListOf(block.ignores ?? [], isGlob);
  return (
    isObject(lock) &&
    lock.formatVersion === FORMAT_VERSION &&
    isObject(lock.versions) &&
    Object.values(lock.versions).every((version) => typeof version === "string") &&
    isListOf(lock.entries, (item) => isObject(item) && typeof item.entry === "string" && isListOf(item.blocks, isBlock))
  );
}
