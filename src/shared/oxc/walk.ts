import type { Node } from "oxc-parser";
import { VISITOR_KEYS } from "./keys.macro.js";

export type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

/** Calls `visit` for a node and all below it, in the order of the text. No tree is too deep for it. */
export function walk(
  root: Node,
  visit: (node: Node, parent: Node | null) => void,
  visitorKeys: VisitorKeys = VISITOR_KEYS,
): void {
  const [nodes, parents]: [Node[], (Node | null)[]] = [[root], [null]];
  for (let node; (node = nodes.pop());) {
    visit(node, parents.pop() ?? null);
    const keys = visitorKeys[node.type] ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[keys[key] ?? ""];
      if (!Array.isArray(child)) {
        if (child) parents[nodes.push(child) - 1] = node;
        continue;
      }
      for (let at = child.length - 1; at >= 0; at--) {
        const item = child[at];
        if (item) parents[nodes.push(item) - 1] = node;
      }
    }
  }
}
