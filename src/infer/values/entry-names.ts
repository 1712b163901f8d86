// What the spelling of an object's entry says: `Dark: "dark"` names its value, and `DEFAULT_THEME: "dark"` does not.
import { wordsOf } from "../../shared/words.js";

const SETTING_WORDS = new Set(["default", "initial", "fallback", "current", "preferred"]);

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** `InProgress: "in-progress"`, `ADD: "todos/add"`, `Small: "s"`. */
export function echoes(key: string, value: string): boolean {
  const lastPart = value.split(/[/.:]/).at(-1) ?? "";
  const repeats = (text: string): boolean => lettersOf(text) !== "" && lettersOf(key).startsWith(lettersOf(text));
  return (repeats(value) || repeats(lastPart)) && !namesSetting(key, value);
}

/** Those, and also `STATUS_OPEN: "open"`, `Left: "ArrowLeft"`, `Esc: "Escape"`, `Large: "lg"`. */
export function resembles(key: string, value: string): boolean {
  if (echoes(key, value)) return true;
  if (/\s/.test(value) || namesSetting(key, value)) return false;
  const [long = "", short = ""] = [lettersOf(key), lettersOf(value)].sort((a, b) => b.length - a.length);
  return abbreviates(short, long) || hasWordsOf(key, value) || hasWordsOf(value, key);
}

function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return short[0] === long[0] && found === short.length;
}

function hasWordsOf(whole: string, part: string): boolean {
  const [words, wanted] = [wordsOf(whole), wordsOf(part)];
  return wanted.length > 0 && wanted.every((word) => words.includes(word));
}

/** `DEFAULT_ORDER: "desc"` says what the value is for, and someone may give it another. */
export function namesSetting(key: string, value: string): boolean {
  return wordsOf(key).some((word) => SETTING_WORDS.has(word) && !lettersOf(value).includes(word));
}

/** `save: "Save"` is text to show. */
export function isCaption(key: string, value: string): boolean {
  return /^\p{Ll}/u.test(key) && /^\p{Lu}\p{Ll}|\s/u.test(value);
}
