const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;

export interface Position {
  line: number;
  column: number;
}

/** A text's lines, as ESLint counts them. Lines and columns start at 1. */
export class Lines {
  readonly #starts = [0];

  constructor(readonly text: string) {
    for (const { 0: lineBreak, index } of text.matchAll(LINE_BREAK)) this.#starts.push(index + lineBreak.length);
  }

  getPosition(offset: number): Position {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (this.#starts[low] ?? 0) + 1 };
  }

  getLineText(line: number): string {
    return this.text.slice(this.#starts[line - 1], this.#starts[line]).trimEnd();
  }
}

/** Quicker than `Lines`, which only a file with reports needs. */
export function countLines(text: string): number {
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
