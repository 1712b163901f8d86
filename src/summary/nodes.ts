import type { Node } from "oxc-parser";
import type { ParsedSource } from "./summarize.js";
import { getEnd, getParent, getStart, getStaticKey } from "./syntax.js";

export function getChildren(node: Node, visitorKeys: ParsedSource["visitorKeys"]): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

/** The nodes around one, the nearest first, short of those that also hold a declaration that ends at `offset`. */
export function getAncestorsAfterDeclaration(node: Node, offset: number): Node[] {
  const ancestors: Node[] = [];
  for (let outer = getParent(node); outer && outer.type !== "Program"; outer = getParent(outer)) {
    if (getStart(outer) < offset && offset < getEnd(outer)) break;
    ancestors.push(outer);
  }
  return ancestors;
}

/** "page.evaluate". What is no name or fixed key is left empty. */
export function getDottedName(node: Node): string {
  if (node.type === "Identifier") return node.name;
  return node.type === "MemberExpression"
    ? `${getDottedName(node.object)}.${getStaticKey(node.property, node.computed) ?? ""}`
    : "";
}
