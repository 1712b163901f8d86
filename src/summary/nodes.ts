import type { Node } from "oxc-parser";
import type { Tree } from "./summarize.js";
import { endOf, parentOf, startOf, staticKey } from "./syntax.js";

export function childrenOf(node: Node, visitorKeys: Tree["visitorKeys"]): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const field = fields[key];
    for (const child of Array.isArray(field) ? field : [field]) if (child) children.push(child);
  }
  return children;
}

/** The nodes around one, the nearest first, short of those that also hold a declaration that ends at `offset`. */
export function ancestorsUpTo(node: Node, offset: number): Node[] {
  const ancestors: Node[] = [];
  for (let outer = parentOf(node); outer && outer.type !== "Program"; outer = parentOf(outer)) {
    if (startOf(outer) < offset && offset < endOf(outer)) break;
    ancestors.push(outer);
  }
  return ancestors;
}

/** "page.evaluate". What is no name or fixed key is left empty. */
export function dottedName(node: Node): string {
  if (node.type === "Identifier") return node.name;
  return node.type === "MemberExpression"
    ? `${dottedName(node.object)}.${staticKey(node.property, node.computed) ?? ""}`
    : "";
}
