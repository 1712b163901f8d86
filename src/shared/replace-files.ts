// Replaces the user's own files, which may be their only copy.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { attempt, getErrorMessage } from "./data.js";
import { displayPath, getRealPath } from "./paths.js";
import { readText } from "./text-file.js";

export interface Replacement {
  path: string;
  /** The text that the edits were made to, as `readText` gave it. Missing for a new file. */
  before: string | undefined;
  after: string;
}

/** A file that could not be replaced. */
export class ReplaceError extends Error {
  constructor(
    readonly path: string,
    readonly reason: string,
  ) {
    super(`${displayPath(path)} was not written: ${reason}`);
  }
}

interface TempFile {
  path: string;
  /** With links resolved. */
  target: string;
  tempPath: string;
  old: Buffer | undefined;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const CHANGED = "it changed meanwhile";
const NOT_ASCII = /\P{ASCII}+/gu;

/**
 * Writes every file or none, each in one step, with the encoding, line endings, mode and owner that it has.
 * Throws a `ReplaceError`. Ctrl-C takes effect once no file is half done. A kill leaves each file old or new, and
 * the first ones are replaced first.
 */
export async function replaceFiles(replacements: readonly Replacement[]): Promise<void> {
  let signal: NodeJS.Signals | undefined;
  const postpone = (received: NodeJS.Signals): void => void (signal = received);
  // A signal is delivered between two turns of the event loop.
  const hearSignals = (): Promise<void> => setImmediate().then(() => setImmediate());
  const tempFiles: TempFile[] = [];
  const newFolders: string[] = [];
  let isDone = false;
  for (const name of SIGNALS) process.on(name, postpone);
  try {
    for (const replacement of replacements)
      attributeErrors(replacement, () => prepare(replacement, tempFiles, newFolders));
    await hearSignals();
    if (signal) throw new ReplaceError(replacements[0]?.path ?? ".", "the run was interrupted");
    commit(tempFiles);
    isDone = true;
  } finally {
    for (const { tempPath } of tempFiles) fs.rmSync(tempPath, { force: true });
    if (!isDone) for (const folder of newFolders) fs.rmSync(folder, { recursive: true, force: true });
    await hearSignals();
    for (const name of SIGNALS) process.off(name, postpone);
    if (signal) process.kill(process.pid, signal);
  }
}

/** Removes what a killed run left in the folders of these files. */
export function removeStaleTempFiles(paths: Iterable<string>): void {
  for (const folder of new Set(Array.from(paths, (path) => dirname(getRealPath(path)))))
    for (const name of attempt(() => fs.readdirSync(folder)) ?? []) {
      const [, pid] = /\.collector-(\d+)\.tmp$/.exec(name) ?? [];
      if (pid !== undefined && !isRunning(Number(pid))) attempt(() => fs.rmSync(join(folder, name)));
    }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function attributeErrors({ path }: { path: string }, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new ReplaceError(path, getErrorMessage(error));
  }
}

function prepare({ path, before, after }: Replacement, tempFiles: TempFile[], newFolders: string[]): void {
  const old = readBytes(path);
  if ((old && readText(path)) !== before) throw new Error(before === undefined ? "it exists already" : CHANGED);
  const target = old ? fs.realpathSync(path) : path;
  const tempPath = `${target}.collector-${process.pid}.tmp`;
  if (!old || before === undefined) {
    const folder = fs.mkdirSync(dirname(path), { recursive: true });
    if (folder !== undefined) newFolders.push(folder);
    tempFiles.push({ path, target, tempPath, old });
    return fs.writeFileSync(tempPath, after, { flush: true });
  }
  fs.accessSync(target, fs.constants.W_OK);
  tempFiles.push({ path, target, tempPath, old });
  writeWithSameMode(target, tempPath, encodeAsOriginal(old, before, after));
}

function commit(tempFiles: TempFile[]): void {
  for (const { path, old } of tempFiles) {
    const now = readBytes(path);
    if (now && old ? !now.equals(old) : now !== old) throw new ReplaceError(path, CHANGED);
  }
  const done: TempFile[] = [];
  try {
    for (const each of tempFiles) {
      attributeErrors(each, () => fs.renameSync(each.tempPath, each.target));
      done.push(each);
    }
  } catch (error) {
    // Frees space for the old contents, in case the disk is full.
    for (const { tempPath } of tempFiles) fs.rmSync(tempPath, { force: true });
    done.forEach(undo);
    throw error;
  }
}

function undo({ target, tempPath, old }: TempFile): void {
  if (!old) return fs.rmSync(target);
  writeWithSameMode(target, tempPath, old);
  fs.renameSync(tempPath, target);
}

const readBytes = (path: string): Buffer | undefined => (fs.existsSync(path) ? fs.readFileSync(path) : undefined);

function writeWithSameMode(model: string, path: string, bytes: Buffer): void {
  const { mode, uid, gid } = fs.statSync(model);
  fs.writeFileSync(path, bytes, { mode, flush: true });
  if (process.getuid?.() === 0) fs.chownSync(path, uid, gid);
  // The umask has taken bits away.
  fs.chmodSync(path, mode);
}

/** The bytes of a new text, in the encoding in which `old` spells the text before. */
function encodeAsOriginal(old: Buffer, before: string, after: string): Buffer {
  const hasOnlyCrLf = before.includes("\r\n") && !/(?<!\r)\n/.test(before);
  const text = hasOnlyCrLf ? after.replace(/(?<!\r)\n/g, "\r\n") : after;
  const encoders = [
    (whole: string) => Buffer.from(whole, "utf8"),
    (whole: string) => Buffer.from(whole, "utf16le"),
    (whole: string) => Buffer.from(whole, "utf16le").swap16(),
  ];
  for (const encode of encoders)
    for (const mark of ["", "\uFEFF"]) if (encode(mark + before).equals(old)) return encode(mark + text);

  // Latin-1 or the like. Its letters were lost in reading, so each run of them gets its old bytes back.
  const getRuns = (whole: string): string[] => whole.match(NOT_ASCII) ?? [];
  const oldRuns = getRuns(old.toString("latin1"));
  if (old.toString("utf8") !== before || getRuns(text).join() !== getRuns(before).join())
    throw new Error("it is neither UTF-8 nor UTF-16, and the change needs letters outside ASCII");
  return Buffer.from(
    text.replace(NOT_ASCII, () => oldRuns.shift() ?? ""),
    "latin1",
  );
}
