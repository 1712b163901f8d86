import { FileCache } from "./file-cache.js";

const texts = new FileCache((_, text) => text);

/** The number of the line that holds an offset. Nothing for a file that is gone. */
export function lineAt(path: string, offset: number): number | undefined {
  return texts.get(path)?.slice(0, offset).split("\n").length;
}
