import type { Node } from "oxc-parser";

// oxc's nodes have `start` and `end`; ESLint's parsers only promise `range`.
export const getStart = (node: Node): number => (node.range ? node.range[0] : node.start);
export const getEnd = (node: Node): number => (node.range ? node.range[1] : node.end);

export const getRange = (node: Node): [number, number] => [getStart(node), getEnd(node)];

/** The text of a string literal, or of a template without substitutions. */
export function getRawString(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  if (node.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

/** The name of a property, when the syntax fixes it. */
export function getStaticKey(key: Node, computed: boolean): string | undefined {
  if (key.type === "Identifier") return computed ? undefined : key.name;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : getRawString(key);
}

export function isIdentifier(node: Node | null | undefined, name: string): boolean {
  return node?.type === "Identifier" && node.name === name;
}

/** For `Object.is`, given "Object", the name "is". */
export function getMethodName(callee: Node, owner: string): string | undefined {
  return callee.type === "MemberExpression" && isIdentifier(callee.object, owner)
    ? getStaticKey(callee.property, callee.computed)
    : undefined;
}

/** The expression inside the wrappers that change nothing at run time. */
export function unwrapExpression(node: Node): Node {
  switch (node.type) {
    case "ChainExpression":
    case "TSNonNullExpression":
    case "TSAsExpression":
    case "TSTypeAssertion":
    case "TSSatisfiesExpression":
      return unwrapExpression(node.expression);
    default:
      return node;
  }
}

/** Only the linted file's nodes have parents. */
export function getParent(node: Node): Node | undefined {
  return (node as { parent?: Node | null }).parent ?? undefined;
}

/** Whether a statement ends by jumping out. */
export function endsWithJump(statement: Node | undefined): boolean {
  if (statement?.type === "BlockStatement") return endsWithJump(statement.body.at(-1));
  return /^(?:Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? "");
}
