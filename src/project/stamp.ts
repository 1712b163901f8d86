import { statSync } from "node:fs";
import { onceWhileStill } from "./run.js";

export interface Stamp {
  /** Changes whenever the file does. */
  version: string;
  size: number;
  isFile: boolean;
  /** A clock has ticks, so a file written just now can be written again without a new version. */
  isSettled: boolean;
}

const CLOCK_TICK_MS = 2000;

const stampAt = onceWhileStill((path): Stamp | undefined => {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    const isSettled = Date.now() - ctimeMs > CLOCK_TICK_MS;
    return { version: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, size, isFile: stats.isFile(), isSettled };
  } catch {
    return undefined;
  }
});

export function getStamp(path: string, kind: "file" | "any" = "file"): Stamp | undefined {
  const stamp = stampAt(path);
  return kind === "any" || stamp?.isFile ? stamp : undefined;
}

export const exists = (path: string): boolean => stampAt(path) !== undefined;
