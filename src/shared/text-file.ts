import { isAscii } from "node:buffer";
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { getPathKind } from "./paths.js";

/** Reads text as editors and PowerShell save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const [first, second] = bytes;
  // Source starts with ASCII, which in UTF-16 has a zero beside it.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder("utf-16be").decode(bytes);
  // To copy bytes is several times quicker than to decode them.
  return isAscii(bytes) ? bytes.toString("latin1") : bytes.toString("utf8").replace(/^\uFEFF/, "");
}

/** A reader sees the old content or the new, never a part, even if the process dies. */
export function writeAtomically(file: string, text: string): void {
  const exists = getPathKind(file) === "file";
  const target = exists ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}-${threadId}.tmp`;
  try {
    writeFileSync(draft, text, { mode: exists ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
