import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Member } from "../infer/values/enum.js";
import { getParent, getStart } from "../summary/syntax.js";
import type { Rewrite } from "./rewrite.js";
import { IDENTIFIER, quoteString } from "./source-text.js";

/** A value as a raw string, in the style of the one that it replaces. */
export function writeString({ file }: Analysis, value: Member | string, at: Node): Rewrite | undefined {
  const raw = typeof value === "string" ? value : value.value;
  if (typeof raw !== "string") return undefined;
  const quote = file.text.charAt(getStart(at));
  const isMarkup = at.type !== "TemplateLiteral" && (at.type !== "Literal" || getParent(at)?.type === "JSXAttribute");
  if (!isMarkup) return { text: quoteString(raw, quote), edits: [] };
  // Markup has escapes of its own, so only plain text is offered.
  const wrapper = /["']/.test(quote) ? quote : "";
  return /^[\p{L}\d:./_-]+$/u.test(raw) ? { text: wrapper + raw + wrapper, edits: [] } : undefined;
}

/** Another key in place of one that is read or written. */
export function writeKey({ file }: Analysis, key: string, at: Node): Rewrite | undefined {
  const parent = getParent(at);
  // Another key in `{ Rde }` would name another variable too.
  if (parent?.type === "Property" && parent.shorthand) return undefined;
  if (at.type === "Identifier" && IDENTIFIER.test(key)) return { text: key, edits: [] };
  const mayBeQuoted = at.type !== "Identifier" || parent?.type === "Property";
  return mayBeQuoted ? { text: quoteString(key, file.text.charAt(getStart(at))), edits: [] } : undefined;
}
