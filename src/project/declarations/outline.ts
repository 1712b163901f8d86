// Finds where the statements of a declaration file start, without parsing it.
import { execFromOffset } from "../../shared/search.js";
import type { Block } from "../../summary/scope.js";

export type Range = [start: number, end: number];

/** Plain data, to be kept on disk. */
export interface DeclarationOutline {
  /** What must be read at once: imports, lists of exports, enums, and the shells of large namespaces. */
  frame: string;
  blocks: OutlinedBlock[];
  isModule: boolean;
}

export interface OutlinedBlock extends Block {
  /** The statements that can wait until their name is asked for. */
  statements: [name: string, isExported: boolean, ...Range][];
}

const KEYWORD = "export|declare|abstract|interface|type|class|function|namespace|module|enum|const|let|var|import";
const TOKEN = new RegExp(
  [
    String.raw`\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/|\/\/.*`,
    ...["'", '"', "`"].map((quote) => String.raw`${quote}[^${quote}\\]*(?:\\.[^${quote}\\]*)*${quote}`),
    "[{}]",
    String.raw`(${KEYWORD})(?=[ \t]+[\w$\{*="'])(?<=[\n;}/][ \t]*\1)`,
  ].join("|"),
  "g",
);
const NAMED =
  /(export )?(?:declare )?(?:abstract )?(?:(?:interface|type|class|function|const(?! enum )|namespace) ([\w$]+)(?![\w$.])|import ([\w$]+) =)/y;
const OPENS_BLOCK = /(?:export )?(?:declare )?(?:namespace ([\w$]+)|module ["']([^"']+)["'])\s*\{/y;
/** A namespace of this length is worth taking apart too. */
const LARGE_BLOCK = 10_000;

/** Nothing if the braces do not pair. */
export function createOutline(text: string): DeclarationOutline | undefined {
  const outline: DeclarationOutline = { frame: "", blocks: [], isModule: false };
  return addBlock(outline, text, [0, text.length], { specifier: undefined, names: [] }) ? outline : undefined;
}

function addBlock(outline: DeclarationOutline, text: string, range: Range, block: Block): boolean {
  const statements: OutlinedBlock["statements"] = [];
  outline.blocks.push({ ...block, statements });
  const found = findStatements(text, range);
  for (const { start, end, closedAt } of found ?? []) {
    if (range[0] === 0) outline.isModule ||= /^(?:export|import) /.test(text.slice(start, start + 7));
    const opening = closedAt - start > LARGE_BLOCK ? execFromOffset(OPENS_BLOCK, text, start) : null;
    const [, exported, name, alias] = execFromOffset(NAMED, text, start) ?? [];
    const declared = name ?? alias;
    if (opening) {
      const [head, namespace, specifier = block.specifier] = opening;
      const inner = { specifier, names: namespace === undefined ? [] : [...block.names, namespace] };
      outline.frame += `${head}\n`;
      if (!addBlock(outline, text, [start + head.length, closedAt], inner)) return false;
      outline.frame += "\n}\n";
    } else if (declared === undefined) outline.frame += text.slice(start, end);
    else statements.push([declared, exported !== undefined, start, end]);
  }
  return found !== undefined;
}

interface Statement {
  start: number;
  end: number;
  /** Where its last closing brace is. */
  closedAt: number;
}

function findStatements(text: string, [from, to]: Range): Statement[] | undefined {
  let last: Statement = { start: from, end: to, closedAt: from };
  const statements = [last];
  let depth = 0;
  for (let token = execFromOffset(TOKEN, text, from); token && token.index < to; token = TOKEN.exec(text)) {
    const sign = text[token.index];
    if (sign === "{") depth++;
    else if (sign === "}" && --depth === 0) last.closedAt = token.index;
    else if (token[1] && depth === 0) {
      last.end = token.index;
      statements.push((last = { start: token.index, end: to, closedAt: token.index }));
    }
  }
  return depth === 0 ? statements : undefined;
}
