import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { getParent, getStart } from "../summary/syntax.js";
import type { Rewrite } from "./rewrite.js";
import { IDENTIFIER, quoted } from "./source-text.js";

/** Another key in place of one that is read or written. */
export function writeKey({ file }: Analysis, key: string, at: Node): Rewrite | undefined {
  const parent = getParent(at);
  // Another key in `{ Rde }` would name another variable too.
  if (parent?.type === "Property" && parent.shorthand) return undefined;
  if (at.type === "Identifier" && IDENTIFIER.test(key)) return { text: key, edits: [] };
  const mayBeQuoted = at.type !== "Identifier" || parent?.type === "Property";
  return mayBeQuoted ? { text: quoted(key, file.text.charAt(getStart(at))), edits: [] } : undefined;
}
