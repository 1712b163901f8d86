import { getText, sizeOf } from "./disk.js";

/** The number of the line that holds an offset. Nothing for a file that is gone. */
export function getLineNumber(path: string, offset: number): number | undefined {
  return sizeOf(path) === undefined ? undefined : getText(path).slice(0, offset).split("\n").length;
}
