import { once, type Lazy } from "../../shared/lazy.js";
import { classifyNearMiss, isMistyped } from "../../shared/near-miss.js";
import { findNearest } from "../../shared/nearest.js";
import { normalizeWord } from "../../shared/words.js";
import { words, type StringSet } from "./description.js";

/** Common mistakes, in lower case, and the values that were meant. */
export type Confusions = Record<string, string | string[]>;

export function findConfusion(value: string, confusions: Confusions): string[] | undefined {
  const key = value.toLowerCase();
  return Object.hasOwn(confusions, key) ? [confusions[key] ?? []].flat() : undefined;
}

/** Names that are separated by spaces, split when they are first needed. */
export const createNameSet = (text: string): Lazy<ReadonlySet<string>> => once(() => new Set(words(text)));

/** The candidates that differ from a string only by case. */
export function findCaseVariants(value: string, candidates: Iterable<string>): string[] {
  const lower = value.toLowerCase();
  return [...candidates].filter((candidate) => candidate.toLowerCase() === lower);
}

/** The candidates that differ from a string only by case and separators. */
export function findStyleVariants(value: string, candidates: Iterable<string>): string[] {
  const plain = normalizeWord(value);
  return [...candidates].filter((candidate) => normalizeWord(candidate) === plain);
}

/** The candidates that one wrong keystroke turns into a string that is no word: "resiez", but not "reside". */
export function findTypos(value: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter((meant) => isMistyped(classifyNearMiss(value, meant)));
}

/** The candidates that a string is a typo for, or another style of. */
export function findNearMisses(value: string, candidates: Iterable<string>): string[] {
  return [...candidates].filter((meant) => (classifyNearMiss(value, meant) ?? "form") !== "form");
}

/** The candidates that differ from a string only by case, or else those that it is a near miss for. */
export function findLikelyMatches(value: string, candidates: readonly string[]): string[] {
  const lower = value.toLowerCase();
  const recased = findCaseVariants(value, candidates);
  return recased.length > 0
    ? recased
    : candidates.filter((meant) => findNearMisses(lower, [meant.toLowerCase()]).length > 0);
}

interface ListOptions {
  /** For the message: `"x" is not WHAT`. */
  what: string;
  /** Separated by spaces, as `rare` is. */
  values: string;
  /** What old or unusual hosts give. These pass, but are neither listed nor suggested. */
  rare?: string;
  confusions?: Confusions;
}

const formatValues = (values: string): string =>
  words(values)
    .map((value) => `"${value}"`)
    .join(", ");

/** A set that holds nothing else. The empty string passes, since it is what a shim or a missing feature gives. */
export function closedList({ what, values, rare = "", confusions = {} }: ListOptions): StringSet {
  return {
    check(value) {
      if (value === "" || words(`${values} ${rare}`).includes(value)) return undefined;
      const suggestions = findConfusion(value, confusions) ?? findNearest(value, words(values));
      return { what, explanation: `It is one of: ${formatValues(values)}.`, suggestions };
    },
  };
}

/** A set that anyone may add to, so that only a near miss is wrong. */
export function openList({ what, values, rare = "", confusions = {} }: ListOptions): StringSet {
  return {
    isOpen: true,
    check(value) {
      // `set NODE_ENV=test && …` on Windows keeps the space.
      if (words(`${values} ${rare}`).includes(value.trimEnd())) return undefined;
      const suggestions = findConfusion(value, confusions) ?? findLikelyMatches(value, words(values));
      if (suggestions.length === 0) return undefined;
      return { what, explanation: `The usual ones are: ${formatValues(values)}.`, suggestions, isConceivable: true };
    },
  };
}
