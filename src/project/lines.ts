import { sizeOf, textOf } from "./disk.js";

/** The number of the line that holds an offset. Nothing for a file that is gone. */
export function lineAt(path: string, offset: number): number | undefined {
  return sizeOf(path) === undefined ? undefined : textOf(path).slice(0, offset).split("\n").length;
}
