import type { Node } from "oxc-parser";
import { Analysis } from "../analysis/analysis.js";
import type { Member } from "../infer/values/enum.js";
import { getParent, getStart } from "../summary/syntax.js";
import type { Rewrite } from "./rewrite.js";
import { quoted } from "./source-text.js";

/** A value as a raw string, in the style of the one that it replaces. */
export function writeString({ file }: Analysis, value: Member | string, at: Node): Rewrite | undefined {
  const raw = typeof value === "string" ? value : value.value;
  if (typeof raw !== "string") return undefined;
  const quote = file.text.charAt(getStart(at));
  const isMarkup = at.type !== "TemplateLiteral" && (at.type !== "Literal" || getParent(at)?.type === "JSXAttribute");
  if (!isMarkup) return { text: quoted(raw, quote), edits: [] };
  // Markup has escapes of its own, so only plain text is offered.
  const wrapper = /["']/.test(quote) ? quote : "";
  return /^[\p{L}\d:./_-]+$/u.test(raw) ? { text: wrapper + raw + wrapper, edits: [] } : undefined;
}
