import { readFileSync } from "node:fs";

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const [first, second] = bytes;
  // Source starts with ASCII, which in UTF-16 has a zero beside it.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8").replace(/^\uFEFF/, "");
}
