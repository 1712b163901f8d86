import { freezeEnum } from "./definition.js";
import type { HashKeys } from "./hash-keys.js";
import { readWords } from "./read-words.js";

/**
 * A frozen record of names and numbers, counted from 0.
 *
 * @example
 * enumHash("Sun Mon Forty=40 :Letter_ A..B"); // { Sun: 0, Mon: 1, Forty: 40, Letter_A: 41, Letter_B: 42 }
 * enumHash("BITMASK: Read Write Run"); // { Read: 1, Write: 2, Run: 4 }
 */
export function enumHash<const Lists extends readonly (string | readonly string[])[]>(
  ...lists: Lists
): { readonly [Key in HashKeys<Lists> & string]: number };
export function enumHash(...lists: unknown[]): object {
  return freezeEnum(readWords(lists));
}
