// How a file formats its code, and how to add to it in the same style.
import type { Node } from "oxc-parser";
import type { LintedFile } from "../analysis/analysis.js";
import { getStatements } from "../summary/components.js";
import { getEnd, getStart } from "../summary/syntax.js";
import { insertText, type Edit } from "./edit.js";
import { isDirective, isHeaderStatement } from "./header.js";

export interface Layout {
  quote: string;
  semicolon: string;
  indent: string;
  hasTrailingCommas: boolean;
  newline: string;
}

/** A comment about the whole file. Tools look for it only above the first statement. */
const FILE_PRAGMA =
  /^#!|@(?:jsx|(?:no)?flow|jest-|vitest-|refresh|file|module|ts-(?:no)?check)|<reference|eslint-(?:env|disable(?!-))|eslint |globals? |ignore file/i;
const LICENCE = /^\/\*!|licen[cs]e|copyright|rights reserved|©|\(c\) |@preserve/i;
/** It applies to the next statement, even across empty lines. */
const STATEMENT_PRAGMA = /@ts-(?:expect-error|ignore)/;

export const getNewline = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");

export function detectLayout({ text, program }: LintedFile): Layout {
  const statements = getStatements(program);
  const [first, last] = [statements[0], statements.at(-1)];
  const code = first && last ? text.slice(getStart(first), getEnd(last)) : "";
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const countQuotes = (mark: string): number => count(new RegExp(`(?:from|==|[(:,]|case|=) *${mark}(?<!\\w=")`, "g"));
  const outer = first ? getMargin(text, first) : "";
  const margins = [...code.matchAll(/\{\r?\n([ \t]+)\S/g)].map(([, margin = ""]) => margin.slice(outer.length));
  return {
    quote: countQuotes("'") > countQuotes('"') ? "'" : '"',
    semicolon: count(/;\s*$/gm) >= count(/[\w)\]'"]\r?$/gm) / 2 ? ";" : "",
    indent: margins.find(Boolean) ?? "  ",
    hasTrailingCommas: count(/,\r?\n\s*[}\]]/g) > 0 || count(/^\s*\w+: .*[^,;{\s]\r?\n\s*\}/gm) === 0,
    newline: getNewline(text),
  };
}

/** The white space at the start of a node's first line. */
export function getMargin(text: string, node: Node): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", getStart(node)) + 1, getStart(node)))?.[0] ?? "";
}

/** Puts lines after a statement, or else before the file's first. A `block` gets empty lines around it. */
export function insertLines(file: LintedFile, anchor: Node | undefined, lines: string[], kind: "block" | "line"): Edit {
  const { text, program } = file;
  const newline = getNewline(text);
  const model = anchor ?? getStatements(program)[0];
  if (!model) return insertText(text.length, (/[^\n]$/.test(text) ? newline : "") + lines.join(newline) + newline);
  const margin = getMargin(text, model);
  const offset = anchor ? getLineEnd(text, anchor) : getStartWithComments(file, model);
  const rest = text.slice(offset, offset + 2000);
  // Without a semicolon, `(…)` on the next line would be a call.
  const mayRunOn = /^[([`+\-/]/.test(rest.replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/, ""));
  const needsSemicolon = (mayRunOn || (anchor && !/^\r?\n|^$/.test(rest))) && !lines.at(-1)?.endsWith(";");
  const indented = lines.map((line, at) => (at === 0 || line === "" ? line : margin + line));
  const code = indented.join(newline) + (needsSemicolon ? ";" : "");
  const gap = kind === "block" ? newline : "";
  if (!anchor) return insertText(offset, code + newline + (isHeaderStatement(model) ? gap : newline) + margin);
  const gapAfter = /^\r?\n[ \t]*[^\s<]/.test(rest) ? gap : "";
  return insertText(offset, (isDirective(anchor) ? newline : gap) + newline + margin + code + gapAfter);
}

/** Past a comment at the end of the line, but before a semicolon that opens the next line. */
function getLineEnd(text: string, node: Node): number {
  const guard = /\r?\n\s*;$/.exec(text.slice(getStart(node), getEnd(node)));
  if (guard) return getStart(node) + guard.index;
  const comment = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:\/\/.*)?(?=\r?\n|$)/.exec(text.slice(getEnd(node)));
  return getEnd(node) + (comment?.[0].length ?? 0);
}

/** The comments right above a statement stay with it, unless they are about the whole file. */
function getStartWithComments({ text, comments }: LintedFile, node: Node): number {
  const decorators =
    "declaration" in node && node.declaration && "decorators" in node.declaration ? node.declaration.decorators : [];
  let offset = Math.min(getStart(node), ...(decorators ?? []).map(getStart));
  // Where the code would start, were the line comments that were just passed the rest of a licence.
  let belowLines = offset;
  for (const comment of comments().toReversed() as unknown as Node[]) {
    if (getEnd(comment) > offset) continue;
    const own = text.slice(getStart(comment), getEnd(comment));
    const gap = STATEMENT_PRAGMA.test(own) ? /^\s*$/ : /^[ \t]*\r?\n?[ \t]*$/;
    if (!gap.test(text.slice(getEnd(comment), offset))) break;
    if (LICENCE.test(own) && own.startsWith("//")) return belowLines;
    if (LICENCE.test(own) || FILE_PRAGMA.test(own)) break;
    offset = getStart(comment);
    if (!own.startsWith("//") || STATEMENT_PRAGMA.test(own) || own.includes("-next-line")) belowLines = offset;
  }
  return offset;
}

export function removeStatement(text: string, node: Node): Edit {
  const lineBreak = /^\r?\n[ \t]*/.exec(text.slice(getEnd(node)))?.[0] ?? "";
  return { range: [getStart(node), getEnd(node) + lineBreak.length], text: "" };
}

/** Adds items at the end of an object, an array, an enum or a pattern, on lines of their own if the others have them. */
export function appendToList(text: string, list: Node, items: readonly (Node | null)[], added: string[]): Edit {
  const last = items.at(-1);
  if (!last) return insertText(getEnd(list) - 1, ` ${added.join(", ")} `);
  const isMultiline = text.slice(getStart(list), getStart(last)).includes("\n");
  const gap = isMultiline ? getNewline(text) + getMargin(text, last) : " ";
  // A comment after the last comma stays on its line.
  const [comma = ""] = /^[ \t]*,[ \t]*\/\/.*/.exec(text.slice(getEnd(last))) ?? [];
  const texts = added.map((item) => (comma ? `${gap}${item},` : `,${gap}${item}`));
  return insertText(getEnd(last) + comma.length, texts.join(""));
}
