// Finds the strings of a text without parsing it. That is several times quicker, and also reads templates, Flow and
// code that is half typed.
import { findMatchEnd } from "../../shared/search.js";

/** A pair of brackets, by the offsets of its two ends. */
export interface Brackets {
  open: number;
  close: number;
  place: LexicalPosition | undefined;
}

/** Where something stands. An item is what lies between two commas or semicolons. */
export interface LexicalPosition {
  within: Brackets | undefined;
  itemStart: number;
  /** The item's last `=` so far, or -1. */
  equals: number;
}

export interface Literal extends LexicalPosition {
  /** From quote to quote. */
  start: number;
  end: number;
  /** The pieces of a template that lie around its substitutions. Any other string is one piece. */
  pieces: string[];
}

const SIGN = /["'`()[\]{},;/=]/g;
const STRING = /(?<!\\)(?:"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')/y;
const TEMPLATE_PIECE = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const REGEXP =
  /(?<=(?:[(,=:[!&|?;{]|=>|\breturn)\s{0,40})\/(?![>*])(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,300}\]){1,500}\//y;
/** The apostrophe of "don't", in the text of JSX or a template. */
const APOSTROPHE = /(?<=\w)(?<!\b(?:case|return|in|of|else|typeof|from|import))'/y;
const ASSIGNMENT = /(?<![=!<>])=(?![=>])/y;

/** The strings and templates of some code, in the order in which they start. */
export function scanLiterals(code: string, onComment?: (start: number, end: number) => void): Literal[] {
  const literals: Literal[] = [];
  const openTemplates = new Map<Brackets, Literal>();
  let within: Brackets | undefined;
  let itemStart = 0;
  let equals = -1;

  function enter(open: number): Brackets {
    within = { open, close: code.length, place: { within, itemStart, equals } };
    itemStart = open + 1;
    equals = -1;
    return within;
  }

  function readPiece(template: Literal, from: number): number {
    const to = findMatchEnd(TEMPLATE_PIECE, code, from);
    template.pieces.push(code.slice(from, to));
    if (code[to] !== "$") return (template.end = Math.min(to + 1, code.length));
    openTemplates.set(enter(to + 1), template);
    return to + 2;
  }

  for (let next = 0; (next = findMatchEnd(SIGN, code, next)) > 0;) {
    const at = next - 1;
    switch (code[at]) {
      case "'":
      case '"': {
        const end = findMatchEnd(APOSTROPHE, code, at) < 0 ? findMatchEnd(STRING, code, at) : -1;
        if (end < 0) break;
        literals.push({ start: at, end, pieces: [code.slice(next, end - 1)], within, itemStart, equals });
        next = end;
        break;
      }
      case "`": {
        const template: Literal = { start: at, end: code.length, pieces: [], within, itemStart, equals };
        literals.push(template);
        next = readPiece(template, next);
        break;
      }
      case "(":
      case "[":
      case "{":
        enter(at);
        break;
      case ")":
      case "]":
      case "}": {
        const closed = within;
        if (!closed?.place) break;
        closed.close = at;
        ({ within, itemStart, equals } = closed.place);
        const template = openTemplates.get(closed);
        if (template) next = readPiece(template, next);
        break;
      }
      case "=":
        if (findMatchEnd(ASSIGNMENT, code, at) > 0) equals = at;
        break;
      case "/": {
        const end = findMatchEnd(COMMENT, code, at);
        if (end > 0) onComment?.(at, end);
        next = Math.max(next, end, findMatchEnd(REGEXP, code, at));
        break;
      }
      default:
        itemStart = next;
        equals = -1;
    }
  }
  return literals;
}

/** The start of a text, from its opening brace to the one that closes it. */
export function sliceBraces(text: string): string | undefined {
  if (!text.startsWith("{")) return undefined;
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g))
    if ((depth += brace === "{" ? 1 : -1) === 0) return text.slice(0, index + 1);
  return undefined;
}
