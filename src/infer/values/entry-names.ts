// What the spelling of an object's entry says: `Dark: "dark"` names its value, and `DEFAULT_THEME: "dark"` does not.
import { splitWords } from "../../shared/words.js";

const SETTING_WORDS = new Set(["default", "initial", "fallback", "current", "preferred"]);

const getLetters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** `InProgress: "in-progress"`, `ADD: "todos/add"`, `Small: "s"`. */
export function keyRepeatsValue(key: string, value: string): boolean {
  const lastPart = value.split(/[/.:]/).at(-1) ?? "";
  const repeats = (text: string): boolean => getLetters(text) !== "" && getLetters(key).startsWith(getLetters(text));
  return (repeats(value) || repeats(lastPart)) && !isSettingKey(key, value);
}

/** Those, and also `STATUS_OPEN: "open"`, `Left: "ArrowLeft"`, `Esc: "Escape"`, `Large: "lg"`. */
export function keyResemblesValue(key: string, value: string): boolean {
  if (keyRepeatsValue(key, value)) return true;
  if (/\s/.test(value) || isSettingKey(key, value)) return false;
  const [long = "", short = ""] = [getLetters(key), getLetters(value)].sort((a, b) => b.length - a.length);
  return abbreviates(short, long) || containsWords(key, value) || containsWords(value, key);
}

function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return short[0] === long[0] && found === short.length;
}

function containsWords(whole: string, part: string): boolean {
  const [words, wanted] = [splitWords(whole), splitWords(part)];
  return wanted.length > 0 && wanted.every((word) => words.includes(word));
}

/** `DEFAULT_ORDER: "desc"` says what the value is for, and someone may give it another. */
export function isSettingKey(key: string, value: string): boolean {
  return splitWords(key).some((word) => SETTING_WORDS.has(word) && !getLetters(value).includes(word));
}

/** `save: "Save"` is text to show. */
export function isCaption(key: string, value: string): boolean {
  return /^\p{Ll}/u.test(key) && /^\p{Lu}\p{Ll}|\s/u.test(value);
}
