import type { Gap } from "../summary/unread-bodies.js";

const MAX_HEAD_LENGTH = 500;
const OPENING = / \{\r?\n/g;
const ENDS_LIKE_A_FUNCTION = /(?:\)(?:: .*[^\s:|&,<(])?|=>)$/;
/** A constructor's body declares the fields, so it would be wanted at once. */
const OTHER_HEAD = /^\s*(?:\* |\/\/|(?:\} *)?(?:else|if|for|while|switch|catch|(?:\w+ )?constructor)\b)|\bclass\b/;
/** What counts beyond the function that it stands in, or hides a name from a search of the text. */
const REACHES_FAR = /\beval\s*\(|\bwith\s*\(|\bexports\b[^\n=]{0,80}=(?![=>])|@(?:typedef|callback|import)\b|\\[ux]/;

const lineStartAt = (text: string, offset: number): number => text.lastIndexOf("\n", offset) + 1;
const indentOf = (line: string): number => line.search(/[^ \t]|$/);

/**
 * The text with spaces in place of its functions' bodies, which are most of the work of parsing and seldom matter to
 * an importer. Indentation only guesses at them: the parser must confirm each gap.
 */
export function outlineOf(text: string): { outline: string; gaps: Gap[] } {
  const gaps: Gap[] = [];
  let outline = "";
  OPENING.lastIndex = 0;
  for (let match; (match = OPENING.exec(text));) {
    const gap = bodyAfter(text, match.index);
    if (!gap) continue;
    gaps.push(gap);
    outline += text.slice(outline.length, gap.start + 1) + " ".repeat(gap.end - gap.start - 2);
    OPENING.lastIndex = gap.end;
  }
  return { outline: outline + text.slice(outline.length), gaps };
}

function bodyAfter(text: string, headEnd: number): Gap | undefined {
  const lineStart = lineStartAt(text, headEnd);
  const line = text.slice(lineStart, headEnd);
  if (line.length > MAX_HEAD_LENGTH || !ENDS_LIKE_A_FUNCTION.test(line) || OTHER_HEAD.test(line)) return undefined;
  const indent = indentOf(line);
  if (/^\s*[)\]}]/.test(line) && OTHER_HEAD.test(firstLineOf(text, lineStart, indent))) return undefined;

  const outdented = new RegExp(`\\n[ \\t]{0,${indent}}\\S`, "g");
  outdented.lastIndex = headEnd;
  if (outdented.exec(text)?.[0] !== `\n${line.slice(0, indent)}}`) return undefined;
  const gap = { start: headEnd + 1, end: outdented.lastIndex };
  return REACHES_FAR.test(text.slice(gap.start, gap.end)) ? undefined : gap;
}

/** Where a head that takes several lines begins. */
function firstLineOf(text: string, lastLineStart: number, indent: number): string {
  for (let end = lastLineStart - 1; end > 0;) {
    const line = text.slice(lineStartAt(text, end - 1), end);
    if (indentOf(line) <= indent && line.trim() !== "") return line;
    end -= line.length + 1;
  }
  return "";
}
