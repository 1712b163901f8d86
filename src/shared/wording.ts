import { getErrorMessage, isPromise, unique } from "./data.js";
import { findNearest } from "./nearest.js";

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** What a value is, for a message that says it is the wrong thing. */
export function describe(value: unknown): string {
  if (isPromise(value)) return "a promise";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  return typeof value === "string" ? quote(value) : String(value);
}

/** The errors of `JSON.parse` quote the input, line breaks included. */
export function formatErrorLine(error: unknown): string {
  return getErrorMessage(error).replaceAll(/\s+/g, " ");
}

export function formatList(names: readonly string[], most = 30): string {
  const rest = names.length - most;
  return names.slice(0, most).join(", ") + (rest > 0 ? ` and ${String(rest)} more` : "");
}

export function count(amount: number, noun: string): string {
  return `${String(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The name that `word` is most likely a typo for, if any is near enough. */
export function findSimilarName(
  word: string,
  names: readonly string[],
  reach = Math.max(2, Math.floor(word.length / 3)),
) {
  return findNearest(word, names, reach)[0] ?? names.find((name) => name.endsWith(`/${word}`));
}

/** The remedy for a name that does not exist: the nearest that does, or else the choice. */
export function suggest(word: string, names: readonly string[]): string {
  const near = findSimilarName(word, names);
  if (near !== undefined) return `Did you mean ${quote(near)}?`;
  if (names.length === 0) return "There are none to choose from.";
  if (names.length <= 30) return `Choose from: ${formatList(unique(names))}.`;
  return `The nearest is ${quote(findNearest(word, names, Infinity)[0] ?? "")}.`;
}

/** One argument of a printed command. Double quotes are the only ones that sh, PowerShell and cmd all read. */
export function shellWord(text: string): string {
  if (/^[\w@/.:=-]+$/.test(text)) return text;
  return /["$`!\\]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`;
}
