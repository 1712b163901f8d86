import { scanLiterals, type Literal } from "./literals.js";
import { createLineCounter, type FileRecord } from "./record.js";
import { classifyLiteral } from "./roles.js";

/** In a longer string, such as a piece of HTML or SQL. */
const QUOTED_NAME = /["'](?<=(?:([\w-]+)=)?\\?.)([\w$:./@-]{2,64})\\?["']/g;
const JOINED_ON_LEFT = /(?<=\+\s{0,40})/y;
const JOINED_ON_RIGHT = /\s*\+/y;

/** Adds what a script, or an expression in a template, does. */
export function readCode(record: FileRecord, code: string, firstLine = 1): void {
  const lineAt = createLineCounter(code);
  for (const literal of scanLiterals(code)) {
    const line = firstLine + lineAt(literal.start) - 1;
    const [text = ""] = literal.pieces;
    if (literal.pieces.length === 1) {
      record.mentions.push({ text, line, ...classifyLiteral(code, literal) });
    }
    for (const piece of literal.pieces) readQuotedNames(record, piece, line);
    const ends = getFixedEnds(code, literal);
    if (ends) record.composed.push(ends);
  }
}

function readQuotedNames(record: FileRecord, long: string, line: number): void {
  if (!/["']/.test(long)) return;
  for (const [, name, text = ""] of long.matchAll(QUOTED_NAME))
    record.mentions.push({ text, role: "written", names: name === undefined ? [] : [name], line });
}

/** For `` `user:${verb}` `` or `"user:" + verb`, what the result starts and ends with. */
function getFixedEnds(code: string, { start, end, pieces }: Literal): [string, string] | undefined {
  JOINED_ON_LEFT.lastIndex = start;
  JOINED_ON_RIGHT.lastIndex = end;
  const [isFirst, isLast] = [!JOINED_ON_LEFT.test(code), !JOINED_ON_RIGHT.test(code)];
  if (isFirst && isLast && pieces.length === 1) return undefined;
  return [isFirst ? (pieces[0] ?? "") : "", isLast ? (pieces.at(-1) ?? "") : ""];
}
