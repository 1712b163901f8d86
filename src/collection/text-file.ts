import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { messageOf } from "./data.js";
import { Fault } from "./fault.js";
import { displayPath, kindOfPath } from "./paths.js";

/** Reads text as editors and PowerShell save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(file: string): string {
  let bytes;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new Fault(`Cannot read ${displayPath(file)}: ${messageOf(error)}`);
  }
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes);
}

/** A reader sees the old content or the new, never a part, even if the process dies. */
export function writeAtomically(file: string, text: string): void {
  const exists = kindOfPath(file) === "file";
  const target = exists ? realpathSync(file) : file;
  const draft = `${target}.${String(process.pid)}.tmp`;
  try {
    writeFileSync(draft, text, { mode: exists ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new Fault(`Cannot write ${displayPath(file)}: ${messageOf(error)}`);
  }
}
