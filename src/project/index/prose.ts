// Blanks out comments and quoted code, so that they are not taken for code that runs.
import { scanLiterals } from "./literals.js";

type Range = [start: number, end: number];

const MARKUP_COMMENT = /<!--(?:(?!<!--)[^])*?-->/g;

/** The code with spaces in place of its comments. Offsets stay as they were. */
export function withoutComments(code: string): string {
  const comments: Range[] = [];
  scanLiterals(code, (start, end) => comments.push([start, end]));
  return blankRanges(code, comments).replace(MARKUP_COMMENT, ({ length }) => " ".repeat(length));
}

/** The same for YAML, and the other languages whose comments start with a hash. */
export const withoutHashComments = (text: string): string =>
  text.replace(/(?<=^|\s)# .*/gm, ({ length }) => " ".repeat(length));

/** The same for the strings of a script that look like code: `"set CODES.GONE = 1 first"`. */
export function withoutQuotedCode(script: string): string {
  const quoted = scanLiterals(script).filter(({ pieces }) => pieces.some((text) => /[=(]/.test(text)));
  return blankRanges(
    script,
    quoted.map(({ start, end }) => [start, end]),
  );
}

function blankRanges(code: string, ranges: Range[]): string {
  let kept = "";
  for (const [start, end] of ranges)
    if (start >= kept.length) kept += code.slice(kept.length, start) + " ".repeat(end - start);
  return kept + code.slice(kept.length);
}
