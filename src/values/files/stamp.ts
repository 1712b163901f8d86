import { statSync } from "node:fs";

export interface Stamp {
  /** Changes whenever the file does. */
  version: string;
  size: number;
  /** A clock has ticks, so a file written just now can be written again without a new version. */
  isSettled: boolean;
}

const CLOCK_TICK_MS = 2000;

export function stampOf(path: string, kind: "file" | "any" = "file"): Stamp | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || (kind === "file" && !stats.isFile())) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return { version: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, size, isSettled: Date.now() - ctimeMs > CLOCK_TICK_MS };
  } catch {
    return undefined;
  }
}
