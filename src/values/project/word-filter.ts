// A Bloom filter of a file's words. It rules out nearly every file that lacks a word, without that file being read.
// A filter is a string with six bits in each character, so that it goes into the cache as it is.

const EMPTY = 0x40;
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));

/** Calls back with two hashes of each word. */
function hashWords(text: string, take: (first: number, second: number) => void): void {
  for (let at = 0, hash = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code < 128 && IS_IN_WORD[code] === 1) hash = Math.imul(hash + code, 0x01000193);
    else if (hash !== 0) {
      take(Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d), Math.imul(hash ^ (hash >>> 13), 0x297a2d39));
      hash = 0;
    }
  }
}

const placeOf = (hash: number, length: number): number => (hash >>> 8) & (length - 1);
const bitOf = (hash: number): number => 1 << (((hash >>> 24) * 6) >> 8);

export function wordFilterOf(text: string): string {
  // A text's vocabulary grows more slowly than its length.
  const bytes = Buffer.alloc(2 ** Math.ceil(Math.log2(8 + text.length ** 0.75 / 3)), EMPTY);
  const set = (hash: number): void => {
    const place = placeOf(hash, bytes.length);
    bytes[place] = (bytes[place] ?? 0) | bitOf(hash);
  };
  hashWords(text, (first, second) => (set(first), set(second)));
  return bytes.toString("latin1");
}

/** Tells of a filter whether its file may have every word of this text. */
export function mayHaveWordsOf(text: string): (filter: string) => boolean {
  const hashes: number[] = [];
  hashWords(text, (first, second) => hashes.push(first, second));
  return (filter) => {
    for (const hash of hashes) if ((filter.charCodeAt(placeOf(hash, filter.length)) & bitOf(hash)) === 0) return false;
    return true;
  };
}
