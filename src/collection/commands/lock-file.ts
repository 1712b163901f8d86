import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import path from "node:path";
import { isObject } from "../../shared/data.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile, writeUserFile } from "../../shared/user-file.js";
import { formatErrorLine } from "../../shared/wording.js";
import type { ProjectConfig } from "./config.js";
import { FORMAT_VERSION, type Lock } from "./lock.js";

export function getLockFile({ file }: ProjectConfig): string {
  return path.join(path.dirname(file), "eslint-collector.lock.json");
}

export function readLock(file: string): Lock | undefined {
  if (!getPathKind(file)) return undefined;
  let lock: unknown;
  try {
    lock = JSON.parse(readUserFile(file));
  } catch (error) {
    throw createDamagedError(
      file,
      /^<{7}/m.test(readUserFile(file)) ? "it holds the marks of a merge conflict" : formatErrorLine(error),
    );
  }
  refuseNewer(lock, file);
  if (!isUtf8(readFileSync(file)) && readUserFile(file).includes("\uFFFD"))
    throw createDamagedError(file, "it was not saved as UTF-8");
  if (!isLock(lock)) throw createDamagedError(file, "it does not have the shape of a lock file");
  return lock;
}

/** Replaces a damaged lock, but not one in a newer format: that would lose what this version cannot write. */
export function writeLock(file: string, lock: Lock): void {
  const stated = getPathKind(file) === "file" ? /"formatVersion"\s*:\s*(\d+)/.exec(readUserFile(file))?.[1] : undefined;
  refuseNewer({ formatVersion: Number(stated) }, file);
  writeUserFile(file, `${JSON.stringify(lock, undefined, 2)}\n`);
}

function refuseNewer(lock: unknown, file: string): void {
  if (!isObject(lock) || typeof lock.formatVersion !== "number" || !(lock.formatVersion > FORMAT_VERSION)) return;
  throw new UserError(
    `${displayPath(file)} has format version ${String(lock.formatVersion)}, which is newer than the ` +
      `${String(FORMAT_VERSION)} that this eslint-plugin-collector reads. Upgrade eslint-plugin-collector.`,
  );
}

function createDamagedError(file: string, reason: string): UserError {
  return new UserError(
    `${displayPath(file)} is damaged: ${reason}. Restore it from version control, or write it anew with "eslint-collector lock".`,
  );
}

function isLock(lock: unknown): lock is Lock {
  const isValidList = (list: unknown, test: (item: unknown) => boolean) => Array.isArray(list) && list.every(test);
  const isGlob = (glob: unknown): boolean => typeof glob === "string" || isValidList(glob, isGlob);
  const isBlock = (block: unknown) =>
    isObject(block) &&
    isObject(block.rules ?? {}) &&
    isValidList(block.files ?? [], isGlob) &&
    isValidList(block.ignores ?? [], isGlob);
  const isEntry = (item: unknown) =>
    isObject(item) && typeof item.entry === "string" && isValidList(item.blocks, isBlock);
  return (
    isObject(lock) &&
    lock.formatVersion === FORMAT_VERSION &&
    isObject(lock.versions) &&
    Object.values(lock.versions).every((version) => typeof version === "string") &&
    isValidList(lock.entries, isEntry) &&
    isValidList(lock.tagged ?? [], isEntry)
  );
}
