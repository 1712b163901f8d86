// How much the difference between two strings looks like a slip of the hand, in points.
import { editOf, isRealWord } from "../../shared/near-miss.js";
import { areFormsOfOneWord, isOfOneDialect, wordsOf } from "./words.js";

const MIN_LENGTH = 4;
const LONG_WORD = 6;

type WordTest = (word: string) => boolean;

/** All but the letters: "a-a" for "user-drafts". */
const styleOf = (text: string): string => text.replace(/[a-z]+/g, "a").replace(/[A-Z]+/g, "A");
/** ".css", "--help" and "https:" are other things than the bare words. */
const edgesOf = (text: string): string => text.replace(/[a-z\d](?:.*[a-z\d])?/i, " ");

/** Rules out most strings before the project is read: "done" is no slip for anything. */
export function mayBeSlip(text: string): boolean {
  return text.length >= MIN_LENGTH && /[a-z]{2}/i.test(text) && !(/^[a-z]+$/.test(text) && isRealWord(text));
}

/** From 0 to 5. Nothing for two strings that are simply different. */
export function likeness(written: string, meant: string, isWord: WordTest): number | undefined {
  if (edgesOf(written) !== edgesOf(meant)) return undefined;
  const [ours, theirs] = [wordsOf(written), wordsOf(meant)];
  if (ours.join("") === theirs.join("")) return ofStyle(written, meant);
  if (styleOf(written) !== styleOf(meant) || ours.length !== theirs.length) return undefined;
  const at = ours.findIndex((word, index) => word !== theirs[index]);
  const [odd = "", right = ""] = [ours[at], theirs[at]];
  if (/\d/.test(odd + right)) return undefined;
  if (isOfOneDialect(odd)) return 2;
  // A plural or a past tense is a word of its own, but in a long name it is easy to forget.
  if (areFormsOfOneWord(odd, right) && odd.length > right.length) return undefined;
  if (areFormsOfOneWord(odd, right) && isWord(odd)) return ours.length > 1 ? 1 : undefined;
  return isWord(odd) ? undefined : ofTypo(odd, right, isWord);
}

function ofStyle(written: string, meant: string): number | undefined {
  const differIn = (pattern: RegExp): boolean => pattern.test(written) !== pattern.test(meant);
  // Programs convert to capitals all the time, and each standard spells "utf-8" in its own way.
  if (differIn(/[a-z]/) || /^[a-z]+[_-]?\d+$/i.test(written)) return undefined;
  // A label for people, or a standard's word such as "Backspace", is often spelt like a value of the project.
  if (differIn(/ /) || [written, meant].every((text) => wordsOf(text).length === 1)) return 0;
  return differIn(/^[A-Z]/) ? 1 : 2;
}

function ofTypo(odd: string, right: string, isWord: WordTest): number | undefined {
  const edit = editOf(odd, right);
  if (!edit || right.length < 3) return undefined;
  const longer = odd.length > right.length ? odd : right;
  // Short names lie close together: "yaml" and "yml", "mssql" and "mysql".
  const [isLong, spoilsWord] = [longer.length >= LONG_WORD, isWord(right)];
  const ofWord = (isLong ? 2 : 0) + Number(spoilsWord);
  if (edit.slip === "swap") return ofWord + 2;
  // New names are made by changing a word's first or last letter: "noauth", "xbutton", "rgbw".
  if (edit.at === 0 || (edit.at === 1 && longer[0] === longer[1])) return undefined;
  const isDoubled = odd === longer && /([^s])\1$/.test(odd);
  if (edit.at === longer.length - 1) return (isLong || isDoubled) && spoilsWord ? 2 : undefined;
  return edit.slip === "wrong" ? ofWord || undefined : ofWord + 1;
}
