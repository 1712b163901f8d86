import { normalizeWord } from "./words.js";

/** How many edits turn one string into the other, or Infinity if more than `limit`. A swap of neighbours is one. */
function countEdits(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  const at = (row: number[], index: number) => row[index] ?? Infinity;
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    let fewest = i + 1;
    for (let j = 0; j < b.length; j++) {
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? at(before, j - 1) + 1 : Infinity;
      const edits = Math.min(at(last, j) + Number(a[i] !== b[j]), at(last, j + 1) + 1, at(row, j) + 1, swap);
      row.push(edits);
      fewest = Math.min(fewest, edits);
    }
    if (fewest > limit) return Infinity;
    [before, last] = [last, row];
  }
  return at(last, b.length) <= limit ? at(last, b.length) : Infinity;
}

/** One bit for each character that a word has. Characters may share a bit. */
const getBits = (word: string): number =>
  [...word].reduce((bits, character) => bits | (1 << character.charCodeAt(0)), 0);

/** Each character that only one word has takes an edit. That rules out most candidates at little cost. */
function hasMoreBits(bits: number, limit: number): boolean {
  return bits !== 0 && (limit === 0 || hasMoreBits(bits & (bits - 1), limit - 1));
}

const MAX_NEAREST = 3;

/** The shorter a word, the fewer edits make it another word. */
const getMaxEdits = (word: string) => (word.length < 3 ? 0 : word.length < 6 ? 1 : 2);

/** Tells what may have been meant by a string that is surely wrong: the nearest candidates within `reach` edits. */
export function createSpeller(candidates: Iterable<string>, reach?: number): (written: string) => string[] {
  const entries = Array.from(new Set(candidates), (text) => ({
    text,
    key: normalizeWord(text),
    bits: getBits(normalizeWord(text)),
  }));
  return (written) => {
    const wanted = normalizeWord(written);
    const own = getBits(wanted);
    let limit = reach ?? getMaxEdits(wanted);
    let near: string[] = [];
    for (const { text, key, bits } of entries) {
      if (hasMoreBits(own & ~bits, limit) || hasMoreBits(bits & ~own, limit)) continue;
      const edits = countEdits(wanted, key, limit);
      if (edits < limit) [limit, near] = [edits, []];
      if (edits === limit) near.push(text);
    }
    return near.slice(0, MAX_NEAREST);
  };
}

export function findNearest(written: string, candidates: Iterable<string>, reach?: number): string[] {
  return createSpeller(candidates, reach)(written);
}
