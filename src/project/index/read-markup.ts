import { sliceBraces } from "./literals.js";
import { readCode } from "./read-code.js";
import { createLineCounter, type FileRecord, type Mention } from "./record.js";

/** A script, a style sheet, an attribute, or the start of an expression between braces or in `<% %>`. */
const PART =
  /<(script|style)\b(?:[^<>"']|"[^"]*"|'[^']*')*>([^]*?)(?:<\/\1|$)|(?<=[\s(,])([\w:@#.[(*-][\w:@#.[\]()|-]{0,80})\s?=\s?(?:"([^"]*)"|'([^']*)')|\{|<%/g;
/** Vue's and Angular's attributes that hold code, and `onclick`. */
const HOLDS_CODE = /^(?:[:@#[(*]|v-|ng-|x-|on)/;
const LISTENER = /\s(?:@|v-on:|on:)([\w:-]+)/g;
const MAX_EXPRESSION_LENGTH = 2000;

/** Adds what a component or a page does, in any language of templates. */
export function readMarkup(record: FileRecord, markup: string): void {
  const lineAt = createLineCounter(markup);
  const parts = new RegExp(PART);
  for (let match; (match = parts.exec(markup));) {
    const { 0: part, 1: tag, 2: body = "", 3: attribute, index } = match;
    if (tag === "script") readCode(record, body, lineAt(index + part.lastIndexOf(body)));
    else if (attribute !== undefined) readAttribute(record, attribute, match[4] ?? match[5] ?? "", lineAt(index));
    else if (tag === undefined) {
      const expression = sliceExpression(markup, index);
      const name = /([\w-]+)=$/.exec(markup.slice(Math.max(0, index - 40), index))?.[0] ?? "";
      if (/["'`=]/.test(expression)) readCode(record, name + expression, lineAt(index));
      parts.lastIndex = index + expression.length;
    }
  }
}

/** `@toggle`, `v-on:toggle` and `on:toggle` name an event without quotes. */
export function findListeners(markup: string): Mention[] {
  const lineAt = createLineCounter(markup);
  return Array.from(markup.matchAll(LISTENER), ({ 1: text = "", index }) => ({
    text,
    role: "listened",
    names: [],
    line: lineAt(index + 1),
  }));
}

function readAttribute(record: FileRecord, attribute: string, value: string, line: number): void {
  const name = /([\w-]+)(?:\.[\w.]+|[\])])?$/.exec(attribute)?.[1] ?? attribute;
  if (HOLDS_CODE.test(attribute) || value.includes("{")) {
    if (/["'`=]/.test(value)) readCode(record, `${name} = ${value}`, line);
    if (/^(?:[:@#]|v-)/.test(attribute)) return;
  }
  record.mentions.push({ text: value, role: "written", names: [name], line });
}

/** Up to the closing sign. Without one, as far as the longest expression goes. */
function sliceExpression(markup: string, start: number): string {
  const rest = markup.slice(start, start + MAX_EXPRESSION_LENGTH);
  if (rest.startsWith("<%")) return rest.split("%>", 1).join("");
  return sliceBraces(rest) ?? rest;
}
