import type { Node } from "oxc-parser";
import type { LintedFile } from "../analysis/analysis.js";
import { getEnd, getParent, getStart, isIdentifier } from "../summary/syntax.js";
import { replaceNode, type Edit } from "./edit.js";

/** Puts an expression where a raw string stands, in the syntax of its host. Nothing if the host cannot hold it. */
export function replaceString({ text }: LintedFile, node: Node, code: string): Edit | undefined {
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
  return replaceWithSpaces(text, parent && isAsConst(parent) ? parent : node, code);
}

export const isAsConst = (node: Node | undefined): boolean =>
  node?.type === "TSAsExpression" &&
  node.typeAnnotation.type === "TSTypeReference" &&
  isIdentifier(node.typeAnnotation.typeName, "const");

/** `case"red"` needs no space, and `case Color.Red` does. */
export function replaceWithSpaces(text: string, node: Node, code: string): Edit {
  const getGap = (offset: number): string => (/[\w$]/.test(text.charAt(offset)) ? " " : "");
  return replaceNode(node, getGap(getStart(node) - 1) + code + getGap(getEnd(node)));
}
