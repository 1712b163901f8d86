/**
 * What a file does with a string.
 * - `written`: assigns it, returns it, lists it, or does anything that no other role covers.
 * - `passed`: gives it to a function.
 * - `dispatched`: emits an event of that name.
 * - `key`: names a property with it.
 * - `declared`: lists it in a type.
 * - `tested`: compares something with it.
 * - `listened`: listens for an event of that name.
 */
export type Role = "written" | "passed" | "dispatched" | "key" | "declared" | "tested" | "listened";

export interface Mention {
  text: string;
  role: Role;
  /** The properties, variables and functions that the string is given to or compared with, innermost first. */
  names: string[];
  line: number;
}

/** All that the index keeps of one file. Plain data, so it can be saved or sent to another thread. */
export interface FileRecord {
  mentions: Mention[];
  /** The fixed start and end of each string that is put together at run time. */
  composed: [start: string, end: string][];
  /** Properties that are added to an existing object. */
  assignedKeys: string[];
  /** The names of objects that get properties whose keys cannot be read. */
  extended: string[];
}

export const emptyRecord = (): FileRecord => ({ mentions: [], composed: [], assignedKeys: [], extended: [] });

/** A name or a short phrase. Sentences, paths and addresses are not recorded. */
export const isNameLike = (text: string): boolean =>
  text.length <= 64 && /^(?!\.\.?\/|https?:\/\/)[^\s"'`<>\\]+(?: [^\s"'`<>\\]+){0,2}$/.test(text);

/** Gives the lines of offsets, quickly if they come in order. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    if (offset < lineStart) [line, lineStart, lineEnd] = [1, 0, text.indexOf("\n")];
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf("\n", (lineStart = lineEnd + 1));
    return line;
  };
}
