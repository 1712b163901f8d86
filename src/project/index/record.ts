/**
 * What a file does with a string.
 * - `written`: assigns it, returns it, lists it, or does anything that no other role covers.
 * - `passed`: gives it to a function.
 * - `dispatched`: emits an event of that name.
 * - `key`: names a property with it.
 * - `declared`: lists it in a type or an enum.
 * - `asserted`: expects it in a test.
 * - `tested`: compares something with it.
 * - `listened`: listens for an event of that name.
 */
export type Role = "written" | "passed" | "dispatched" | "key" | "declared" | "asserted" | "tested" | "listened";

export interface Mention {
  text: string;
  role: Role;
  /** The properties, variables and functions that the string is given to or compared with, innermost first. */
  names: string[];
  /** For an event, the name of the object that emits it or is listened to. */
  channel?: string;
  line: number;
}

export interface FileMention extends Mention {
  file: string;
}

export const isTestOrListener = ({ role }: Mention): boolean => role === "tested" || role === "listened";

/** What one file does with its strings. */
export interface FileRecord {
  mentions: Mention[];
  /** The fixed start and end of each string that is put together at run time. */
  composed: [start: string, end: string][];
}

/** Gives the lines of offsets, quickly if they come in order. */
export function createLineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    if (offset < lineStart) [line, lineStart, lineEnd] = [1, 0, text.indexOf("\n")];
    for (; lineEnd >= 0 && lineEnd < offset; line++) lineEnd = text.indexOf("\n", (lineStart = lineEnd + 1));
    return line;
  };
}
