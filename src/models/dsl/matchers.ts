import { once, type Lazy } from "../../shared/lazy.js";
import { classifyNearMiss, isMistyped } from "../../shared/near-miss.js";
import { findNearest } from "../../shared/nearest.js";
import { normalizeWord } from "../../shared/words.js";
import { words, type Strings } from "./description.js";

/** What people write for a value, in lower case, and what they mean. */
export type Confusions = Record<string, string | string[]>;

export function confusedWith(value: string, confusions: Confusions): string[] | undefined {
  const key = value.toLowerCase();
  return Object.hasOwn(confusions, key) ? [confusions[key] ?? []].flat() : undefined;
}

/** Names that are separated by spaces, split when they are first needed. */
export const namesIn = (text: string): Lazy<ReadonlySet<string>> => once(() => new Set(words(text)));

/** The candidates that differ from a string only by case. */
export function recasedAmong(value: string, candidates: Iterable<string>): string[] {
  const lower = value.toLowerCase();
  return [...candidates].filter((candidate) => candidate.toLowerCase() === lower);
}

/** The candidates that differ from a string only by case and separators. */
export function restyledAmong(value: string, candidates: Iterable<string>): string[] {
  const plain = normalizeWord(value);
  return [...candidates].filter((candidate) => normalizeWord(candidate) === plain);
}

/** The candidates that one wrong keystroke turns into a string that is no word: "resiez", but not "reside". */
export function typosAmong(value: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter((meant) => isMistyped(classifyNearMiss(value, meant)));
}

/** The candidates that a string is a typo for, or another style of. */
export function nearMissesAmong(value: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter((meant) => (classifyNearMiss(value, meant) ?? "form") !== "form");
}

/** The candidates that differ from a string only by case, or else by one slip of the hand. */
export function slipsAmong(value: string, candidates: readonly string[]): string[] {
  const lower = value.toLowerCase();
  const recased = recasedAmong(value, candidates);
  return recased.length > 0
    ? recased
    : candidates.filter((meant) => nearMissesAmong(lower, [meant.toLowerCase()]).length > 0);
}

interface List {
  /** What a wrong string is not. */
  what: string;
  /** Separated by spaces, as `rare` is. */
  values: string;
  /** What old or unusual hosts give. These pass, but are neither listed nor suggested. */
  rare?: string;
  confusions?: Confusions;
}

const sentenceOf = (values: string): string =>
  words(values)
    .map((value) => `"${value}"`)
    .join(", ");

/** A set that holds nothing else. The empty string passes, since it is what a shim or a missing feature gives. */
export function closedList({ what, values, rare = "", confusions = {} }: List): Strings {
  return {
    check(value) {
      if (value === "" || words(`${values} ${rare}`).includes(value)) return undefined;
      const suggestions = confusedWith(value, confusions) ?? findNearest(value, words(values));
      return { what, explanation: `It is one of: ${sentenceOf(values)}.`, suggestions };
    },
  };
}

/** A set that anyone may add to, so that only a near miss is wrong. */
export function openList({ what, values, rare = "", confusions = {} }: List): Strings {
  return {
    isOpen: true,
    check(value) {
      // `set NODE_ENV=test && …` on Windows keeps the space.
      if (words(`${values} ${rare}`).includes(value.trimEnd())) return undefined;
      const suggestions = confusedWith(value, confusions) ?? slipsAmong(value, words(values));
      if (suggestions.length === 0) return undefined;
      return { what, explanation: `The usual ones are: ${sentenceOf(values)}.`, suggestions, isConceivable: true };
    },
  };
}
