// A Bloom filter of a file's words. It rules out nearly every file that lacks a word, without that file being read.
// A filter is a string with six bits in each character, so that it goes into the cache as it is.

const EMPTY = 0x40;
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
/** With fewer, more files are read in vain. */
const BITS_PER_WORD = 4;

function hashWords(text: string, take: (hash: number) => void): void {
  for (let at = 0, hash = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code < 128 && IS_IN_WORD[code] === 1) hash = Math.imul(hash + code, 0x01000193);
    else if (hash !== 0) {
      take(hash);
      hash = 0;
    }
  }
}

const rehash = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
const getPlace = (hash: number, length: number): number => (hash >>> 8) & (length - 1);
const getBit = (hash: number): number => 1 << (((hash >>> 24) * 6) >> 8);

export function createWordFilter(text: string): string {
  // A text's vocabulary grows more slowly than its length.
  const bytes = Buffer.alloc(2 ** Math.ceil(Math.log2(32 + text.length ** 0.75 / 2)), EMPTY);
  hashWords(text, (hash) => {
    for (let bits = 0; bits < BITS_PER_WORD; bits++) {
      const place = getPlace((hash = rehash(hash)), bytes.length);
      bytes[place] = (bytes[place] ?? 0) | getBit(hash);
    }
  });
  return bytes.toString("latin1");
}

/** Tells of a filter whether its file may have every word of this text. */
export function createWordTest(text: string): (filter: string) => boolean {
  const hashes: number[] = [];
  hashWords(text, (hash) => {
    for (let bits = 0; bits < BITS_PER_WORD; bits++) hashes.push((hash = rehash(hash)));
  });
  return (filter) => {
    for (const hash of hashes)
      if ((filter.charCodeAt(getPlace(hash, filter.length)) & getBit(hash)) === 0) return false;
    return true;
  };
}
