// Suggests a spelling for a string that is surely wrong.
import { unique } from "./data.js";
import { getOrCreate } from "./maps.js";
import { normalizeWord } from "./words.js";

const MAX_SUGGESTIONS = 3;

interface TrieNode {
  children: Map<string, TrieNode>;
  /** The indexes of the candidates that end here. */
  ends: number[];
}

const createNode = (): TrieNode => ({ children: new Map(), ends: [] });

/** The shorter a word, the fewer edits make it another word. */
const getMaxEdits = (word: string): number => (word.length < 3 ? 0 : word.length < 6 ? 1 : 2);

/** Finds the nearest candidates within `maxEdits`, in a time that hardly grows with their number. */
export function createSpeller(candidates: Iterable<string>, maxEdits?: number): (written: string) => string[] {
  const texts = unique(candidates);
  const root = createNode();
  for (const [index, text] of texts.entries())
    [...normalizeWord(text)]
      .reduce((node, letter) => getOrCreate(node.children, letter, createNode), root)
      .ends.push(index);
  return (written) => {
    const wanted = normalizeWord(written);
    let found: number[] = [];
    for (let limit = 0; found.length === 0 && limit <= (maxEdits ?? getMaxEdits(wanted)); limit++)
      found = searchTrie(root, [...wanted], limit);
    return found
      .sort((a, b) => a - b)
      .slice(0, MAX_SUGGESTIONS)
      .map((index) => texts[index] ?? "");
  };
}

/** Each node adds one row to the table of edit distances. A swap of neighbours is one edit. */
function searchTrie(root: TrieNode, wanted: string[], limit: number): number[] {
  const found: number[] = [];
  const at = (row: number[], index: number): number => row[index] ?? Infinity;
  const pending = [{ node: root, letter: "", row: [0, ...wanted.map((_, index) => index + 1)], above: [] as number[] }];
  for (const { node, letter, row, above } of pending) {
    if (at(row, wanted.length) <= limit) found.push(...node.ends);
    for (const [next, child] of node.children) {
      const below = [at(row, 0) + 1];
      for (const [index, own] of wanted.entries()) {
        const swap = next === wanted[index - 1] && letter === own ? at(above, index - 1) + 1 : Infinity;
        below.push(Math.min(at(row, index) + Number(next !== own), at(row, index + 1) + 1, at(below, index) + 1, swap));
      }
      if (below.some((edits) => edits <= limit)) pending.push({ node: child, letter: next, row: below, above: row });
    }
  }
  return found;
}

export function findNearest(written: string, candidates: Iterable<string>, maxEdits?: number): string[] {
  return createSpeller(candidates, maxEdits)(written);
}
