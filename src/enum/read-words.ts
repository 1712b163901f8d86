import { fail, type Entry } from "./definition.js";

const LONGEST_RANGE = 10_000;

// Bitwise operators give signed 32-bit results, so with a 32nd flag `(flags & Flag) === Flag` would never hold.
const HIGHEST_BIT = 0x40000000;

/**
 * The names and numbers that the arguments of `enumHash` stand for, in order, duplicates included. Throws a TypeError
 * that names a bad word.
 */
export function readWords(lists: readonly unknown[]): Entry<number>[] {
  const entries: Entry<number>[] = [];
  let prefix = "";
  let count = 0;
  let isBitmask = false;

  for (const word of lists.flat().flatMap(wordsIn)) {
    // A name may start with "=", but "=40" is a count that has lost its name.
    const [, head = word, number] = /^(?!=-?\d)(.[^=]*)(?:=(.*))?$/.exec(word) ?? refuse(word, "has no name");
    const [directive, mode, newPrefix = ""] = /^(BITMASK|ENUM)?:(.*)/.exec(head) ?? [];
    if (mode) {
      isBitmask = mode === "BITMASK";
      count = isBitmask ? 1 : 0;
    }
    if (number !== undefined) count = checkedCount(readNumber(number), isBitmask, word);
    if (directive) {
      prefix = newPrefix;
      continue;
    }
    for (const name of /[^.]\.\./.test(head) ? expandRange(head) : [head]) {
      entries.push([prefix + name, checkedCount(count, isBitmask, word)]);
      count = isBitmask ? count * 2 || 1 : count + 1;
    }
  }
  return entries;
}

function refuse(word: unknown, reason: string): never {
  fail(`Word '${String(word)}' ${reason}`);
}

function wordsIn(list: unknown): string[] {
  return typeof list === "string" ? (list.match(/\S+/g) ?? []) : refuse(list, "is not a string");
}

/** Reads a number as C and Perl do, where a leading zero means octal. */
function readNumber(text: string): number {
  const digits = text.replace(/^-|_/g, "").replace(/^0(?=[0-7]+$)/, "0o");
  const size = /^\d/.test(digits) ? Number(digits) : NaN;
  return text.startsWith("-") ? 0 - size : size;
}

function checkedCount(count: number, isBitmask: boolean, word: string): number {
  if (!Number.isSafeInteger(count)) refuse(word, "needs a safe integer");
  if (isBitmask && count > HIGHEST_BIT) refuse(word, "is past the 31 bits of a bitmask");
  if (isBitmask && (count < 0 || count & (count - 1))) refuse(word, "needs a power of two");
  return count;
}

/** Both ends are numbers, or letters of one case, after the same stem if any: `1..5`, `A..Z`, `F1..F12`. */
function expandRange(word: string): string[] {
  const [, stem = "", from = "", to = ""] =
    /^(.*?)(^-\d+|\d+)\.\.\1(-?\d+)$/.exec(word) ??
    /^(.*)([A-Z])\.\.\1([A-Z])$/.exec(word) ??
    /^(.*)([a-z])\.\.\1([a-z])$/.exec(word) ??
    refuse(word, "is not a range");
  const isNumeric = /\d/.test(from);
  const position = (end: string) => (isNumeric ? Number(end) : end.charCodeAt(0));
  const length = position(to) - position(from) + 1;
  if (length < 1) refuse(word, "is a backward range");
  if (!(length <= LONGEST_RANGE)) refuse(word, `is a range of more than ${String(LONGEST_RANGE)} names`);
  const width = from.startsWith("0") ? from.length : 0;
  return Array.from({ length }, (_, step) => {
    const at = position(from) + step;
    return stem + (isNumeric ? String(at).padStart(width, "0") : String.fromCharCode(at));
  });
}
