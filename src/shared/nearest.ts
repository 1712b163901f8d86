/** Without what differs between naming styles: case and separators. */
export const folded = (text: string): string => text.toLowerCase().replace(/[\s_.-]/g, "");

/** Whether `limit` edits turn the rest of one string into the rest of the other. A swap of neighbours is one. */
function isWithin(limit: number, a: string, i: number, b: string, j: number): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > limit) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return true;
  if (limit === 0) return false;
  const rest = limit - 1;
  if (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(rest, a, i + 2, b, j + 2)) return true;
  return isWithin(rest, a, i + 1, b, j + 1) || isWithin(rest, a, i + 1, b, j) || isWithin(rest, a, i, b, j + 1);
}

const MAX_NEAREST = 3;

/** Tells what may have been meant by a string that is surely wrong. */
export function spellerOf(candidates: Iterable<string>): (written: string) => string[] {
  const entries = Array.from(new Set(candidates), (text) => ({ text, key: folded(text) }));
  return (written) => {
    const wanted = folded(written);
    const most = wanted.length < 3 ? 0 : wanted.length < 6 ? 1 : 2;
    for (let limit = 0; limit <= most; limit++) {
      const near = entries.filter(({ key }) => isWithin(limit, wanted, 0, key, 0));
      if (near.length > 0) return near.slice(0, MAX_NEAREST).map(({ text }) => text);
    }
    return [];
  };
}

export function nearest(written: string, candidates: Iterable<string>): string[] {
  return spellerOf(candidates)(written);
}
