import type { Node } from "oxc-parser";
import { getRange } from "../summary/syntax.js";

export interface Edit {
  range: [number, number];
  text: string;
}

export const insertText = (offset: number, text: string): Edit => ({ range: [offset, offset], text });
export const replaceNode = (node: Node, text: string): Edit => ({ range: getRange(node), text });

const sortEdits = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);

/** Several edits become one, which includes the text between them. They must not overlap. */
export function mergeEdits(edits: readonly Edit[], source: string): Edit {
  return sortEdits(edits).reduce((all, { range, text }) => ({
    range: [all.range[0], range[1]],
    text: all.text + source.slice(all.range[1], range[0]) + text,
  }));
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  const { range, text } = mergeEdits([insertText(0, ""), ...edits], source);
  return text + source.slice(range[1]);
}

/** As in ESLint, of two edits that overlap or touch, the first is kept. */
export function dropOverlaps(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = [];
  for (const edit of sortEdits(edits)) if (edit.range[0] > (kept.at(-1)?.range[1] ?? -1)) kept.push(edit);
  return kept;
}
