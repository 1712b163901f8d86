/** The match of a sticky pattern at an offset, or the next match of a global one. */
export function execFromOffset(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where that match ends, or -1. */
export function findMatchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function* findOffsets(text: string, part: string): Generator<number> {
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + part.length)) yield at;
}
