import type { Node, Program } from "oxc-parser";
import { walk } from "../../shared/oxc/walk.js";

/** Stands for a `${...}` whose value only running the file would tell. */
export const UNKNOWN = "__unknown__";

function getKey(node: Node): string | undefined {
  if (node.type !== "Property" || node.computed) return undefined;
  if (node.key.type === "Identifier") return node.key.name;
  return node.key.type === "Literal" ? String(node.key.value) : undefined;
}

/** The value of `use` in each object that also has `from`, as far as the text tells it. */
export function findUses(program: Program): unknown[] {
  const variables = new Map<string, Node>();
  const uses: Node[] = [];
  walk(program, (node) => {
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init) {
      variables.set(node.id.name, node.init);
    }
    if (node.type !== "ObjectExpression") return;
    const isOptions = node.properties.some(
      (property) => property.type === "SpreadElement" || getKey(property) === "from",
    );
    for (const property of node.properties) {
      if (isOptions && property.type === "Property" && getKey(property) === "use") uses.push(property.value);
    }
  });

  function evaluate(node: Node | null | undefined, trail: readonly Node[] = []): unknown {
    if (!node || trail.includes(node)) return undefined;
    const inner = (child: Node | null | undefined) => evaluate(child, [...trail, node]);
    const text = (child: Node | undefined) => {
      const value = inner(child);
      return typeof value === "string" ? value : UNKNOWN;
    };
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return inner(variables.get(node.name));
      case "TemplateLiteral":
        return node.quasis
          .map(({ value, tail }, index) => (value.cooked ?? value.raw) + (tail ? "" : text(node.expressions[index])))
          .join("");
      case "TaggedTemplateExpression":
        return inner(node.quasi);
      case "BinaryExpression":
        return text(node.left) + text(node.right);
      case "CallExpression": {
        const { callee } = node;
        if (callee.type !== "MemberExpression" || callee.property.type !== "Identifier") return undefined;
        const receiver = inner(callee.object);
        if (callee.property.name === "trim") return receiver;
        if (callee.property.name !== "join" || !Array.isArray(receiver)) return undefined;
        return receiver
          .flat(Infinity)
          .map((part) => (typeof part === "string" ? part : UNKNOWN))
          .join(text(node.arguments[0]));
      }
      case "ArrayExpression":
        return node.elements.map(inner);
      case "ConditionalExpression":
        return [inner(node.consequent), inner(node.alternate)];
      case "LogicalExpression":
        return inner(node.right);
      case "SpreadElement":
        return inner(node.argument);
      case "TSAsExpression":
      case "TSSatisfiesExpression":
        return inner(node.expression);
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((property) => {
            if (property.type === "SpreadElement") return Object.entries(inner(property) ?? {});
            const key = getKey(property);
            if (key === "compat") return [[key, inner(property.value) === true]];
            return key === "package" || key === "range" ? [[key, text(property.value)]] : [];
          }),
        );
      default:
        return undefined;
    }
  }

  const known = (value: unknown): unknown => (Array.isArray(value) ? value.map(known) : (value ?? []));
  return uses.map((node) => {
    const value = evaluate(node);
    return value === undefined ? `use ${UNKNOWN} *` : known(value);
  });
}
