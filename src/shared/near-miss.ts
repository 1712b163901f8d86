// Decides whether a string that may be right is a near miss of another.
import { getOrCreate } from "./maps.js";
import { isDialectSpelling, isEnglish, normalizeWord, splitWords } from "./words.js";

/**
 * - `typo`: one keystroke spoils an English word: "shiped". Only this is a mistake that nobody would choose.
 * - `keystroke`: the same in a word that is not English, where it may make another name: "rediss".
 * - `style`: other case or separators: "In_Progress".
 * - `form`: another ending or dialect of one word: "TRACKS", "colour".
 */
export type NearMissKind = "typo" | "keystroke" | "style" | "form";

export interface NearMiss {
  meant: string;
  kind: NearMissKind;
}

const MIN_LENGTH = 3;
const MAX_GROWTH = 3;

/** Nothing for two strings that are simply different: "v1" and "v2", "get" and "set", "load" and "loan". */
export function classifyNearMiss(written: string, meant: string): NearMissKind | undefined {
  const growth = Math.abs(written.length - meant.length);
  if (growth > MAX_GROWTH || Math.min(written.length, meant.length) < MIN_LENGTH || written === meant) return undefined;
  // ".css" and "--help" are other things than the bare words.
  if (
    written.charAt(0).toLowerCase() === meant.charAt(0).toLowerCase() &&
    normalizeWord(written) === normalizeWord(meant)
  )
    return "style";
  const edit = findSingleEdit(written, meant);
  if (!edit && (growth !== 2 || !differByEnding(written, meant))) return undefined;
  const [ours, theirs] = [splitWords(written), splitWords(meant)];
  const differing = ours.flatMap((word, at) => (word === theirs[at] ? [] : [[word, theirs[at] ?? ""] as const]));
  // A keystroke at the border of two words moves that border: "userIId", "keyDwon".
  const [odd, right] = (ours.length === theirs.length && differing.length === 1 && differing[0]) || [written, meant];
  if (areFormsOfOneWord(odd, right)) return "form";
  if (!edit || isEnglish(odd) || !isKeystroke(odd, right, Math.max(written.length, meant.length))) return undefined;
  return isEnglish(right) ? "typo" : "keystroke";
}

interface Edit {
  kind: "swap" | "wrong" | "length";
  at: number;
}

/** The one edit that turns one string into the other. */
function findSingleEdit(a: string, b: string): Edit | undefined {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.length - short.length > 1 || a === b) return undefined;
  let at = 0;
  while (short[at] === long[at]) at++;
  if (short.length < long.length) return long.slice(at + 1) === short.slice(at) ? { kind: "length", at } : undefined;
  if (a.slice(at + 1) === b.slice(at + 1)) return { kind: "wrong", at };
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap ? { kind: "swap", at } : undefined;
}

/** Short names lie close together, and new ones are made by changing an end: "noauth", "xxlarge", "jsx". */
function isKeystroke(odd: string, right: string, wholeLength: number): boolean {
  const edit = findSingleEdit(odd, right);
  if (!edit || right.length < MIN_LENGTH) return false;
  const { kind, at } = edit;
  const longer = odd.length > right.length ? odd : right;
  const touched = kind === "length" ? longer.charAt(at) : odd.charAt(at) + right.charAt(at);
  if (/\P{L}/u.test(touched)) return false;
  if (kind === "swap") return wholeLength >= 4;
  if (at === 0 || (at === 1 && longer[0] === longer[1])) return false;
  const isLast = at === longer.length - 1;
  if (kind === "wrong") return wholeLength >= 6 && !isLast;
  if (longer[at] === longer[at - 1]) return true;
  return isLast ? wholeLength >= 6 && longer.length >= 5 && /[a-z][a-ce-qt-w]$/i.test(longer) : wholeLength >= 5;
}

const withoutEndings = (text: string): string => text.replace(/e?[ds](?![a-z])/gi, "");
const differByEnding = (a: string, b: string): boolean => withoutEndings(a) === withoutEndings(b);

/** "pause" and "paused", "track" and "tracks", "canceled" and "cancelled". */
function areFormsOfOneWord(odd: string, right: string): boolean {
  const [short, long] = odd.length < right.length ? [odd, right] : [right, odd];
  if (short.length > MIN_LENGTH && long.startsWith(short) && /^e?[ds]$/.test(long.slice(short.length))) return true;
  return isDialectSpelling(odd) && isDialectSpelling(right);
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const ENDINGS = ["s", "d", "es", "ed"];

/** What a word could have been meant for. */
function getVariants(word: string): string[] {
  const forms = ENDINGS.map((ending) => (word.endsWith(ending) ? word.slice(0, -ending.length) : word + ending));
  if (/\d/.test(word) || (isEnglish(word) && !isDialectSpelling(word))) return forms;
  const edited = Array.from({ length: word.length + 1 }, (_, at) => {
    const [head, here, rest] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
    const typed = LETTERS.flatMap((letter) => [head + letter + rest, head + letter + here + rest]);
    return [head + rest, head + rest.charAt(0) + here + rest.slice(1), ...typed];
  });
  return [...forms, ...edited.flat()];
}

/** With no more names than this, it is quicker to try each. */
const FEW = 200;
const MAX_NAME_LENGTH = 100;

/** Finds what a string may be a near miss of, in a time that does not grow with the number of names. */
export function createNearMissFinder(names: Iterable<string>): (written: string) => NearMiss[] {
  const all = [...new Set(names)];
  const byLetters = new Map<string, string[]>();
  if (all.length > FEW) for (const name of all) getOrCreate(byLetters, normalizeWord(name), () => []).push(name);

  function findMemberOptions(written: string): Iterable<string> {
    if (all.length <= FEW) return all;
    const letters = normalizeWord(written);
    const spellings = [letters];
    let end = 0;
    for (const word of letters.length > MAX_NAME_LENGTH ? [] : splitWords(written)) {
      const start = letters.indexOf(word, end);
      end = start + word.length;
      for (const variant of getVariants(word)) spellings.push(letters.slice(0, start) + variant + letters.slice(end));
    }
    return new Set(spellings.flatMap((spelling) => byLetters.get(spelling) ?? []));
  }

  return (written) =>
    [...findMemberOptions(written)].flatMap((meant) => {
      const kind = classifyNearMiss(written, meant);
      return kind ? [{ meant, kind }] : [];
    });
}

/** Whether it takes one wrong keystroke, as against a choice of style or form. */
export const isMistyped = (kind: NearMissKind | undefined): boolean => kind === "typo" || kind === "keystroke";
