import type { Node } from "oxc-parser";
import type { LintedFile } from "../analysis/analysis.js";
import { getEnd, getParent, getStart, isIdentifier } from "../summary/syntax.js";
import type { Edit } from "./import-edits.js";

/** Puts an expression where a raw string stands, in the syntax of its host. Nothing if the host cannot hold it. */
export function inPlaceOf({ text }: LintedFile, node: Node, code: string): Edit | undefined {
  const parent = getParent(node);
  const [start, end] = [getStart(node), getEnd(node)];
  if (parent?.type === "JSXAttribute") return { range: [start, end], text: `{${code}}` };
  switch (node.type as string) {
    case "SvelteLiteral": {
      // Its quotes are outside the node.
      const quotes = /["']/.test(text.charAt(start - 1)) ? 1 : 0;
      return { range: [start - quotes, end + quotes], text: `{${code}}` };
    }
    case "VLiteral": {
      const quote = ['"', "'"].find((candidate) => !code.includes(candidate));
      if (!parent || quote === undefined || code.includes("&")) return undefined;
      return { range: [getStart(parent), end], text: `:${text.slice(getStart(parent), start)}${quote}${code}${quote}` };
    }
  }
  // `as const` may follow a string, but not the property of an object.
  const isConst =
    parent?.type === "TSAsExpression" &&
    parent.typeAnnotation.type === "TSTypeReference" &&
    isIdentifier(parent.typeAnnotation.typeName, "const");
  const range: Edit["range"] = isConst ? [getStart(parent), getEnd(parent)] : [start, end];
  return { range, text: spaced(text, range, code) };
}

/** `case"red"` needs no space, and `case Color.Red` does. */
export function spaced(text: string, [start, end]: Edit["range"], code: string): string {
  const gap = (offset: number): string => (/[\w$]/.test(text.charAt(offset)) ? " " : "");
  return gap(start - 1) + code + gap(end);
}
