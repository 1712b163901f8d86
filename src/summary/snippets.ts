import type { Statement } from "oxc-parser";
import { getOrCreate } from "../shared/maps.js";
import { parse, ParseError } from "../shared/oxc/parse.js";

const MAX_KEPT = 2000;

/** Keyed by text, so never stale. Emptied when it is full. */
const parsed = new Map<string, Statement | null>();

/** One statement of TypeScript, made from a comment. Comments repeat their types, and each call to the parser is dear. */
export function parseSnippet(source: string): Statement | null {
  if (parsed.size >= MAX_KEPT) parsed.clear();
  return getOrCreate(parsed, source, () => {
    const result = parse("comment.ts", source);
    return (!(result instanceof ParseError) && result.program.body.length === 1 && result.program.body[0]) || null;
  });
}
