// Where a file's functions may go. It follows names and not variables, and so errs towards too many places.
import type { Node } from "oxc-parser";
import { getOrCreate } from "../shared/maps.js";
import { getChildren, getDottedName } from "../summary/nodes.js";
import { getBoundNames } from "../summary/patterns.js";
import type { ParsedSource } from "../summary/summarize.js";
import { getStart, getStaticKey } from "../summary/syntax.js";

/** A function by its offset; a variable or a property by its name; or an argument, as "callee#0". */
export type Holder = number | string;
export type Flows = ReadonlyMap<Holder, readonly string[]>;

/** Where all that is turned into text goes. */
export const TEXT = " text";

const JOINING_METHOD = /^(?:toString|toLocaleString|join)$/;
const ITERATING_METHOD = /^(?:map|flatMap|forEach)$/;
const PASSING_CALL = /^Object\.(?:values|entries|freeze)$/;

export const isCode = ({ type }: Node): boolean => /^(?:Arrow)?Function|^Class(?:Declaration|Expression)$/.test(type);
const lastName = (node: Node): string => getDottedName(node).replace(/.*\./, "");

/** From each holder to those that it is given to. */
export function flowsIn({ program, visitorKeys }: Pick<ParsedSource, "program" | "visitorKeys">): Flows {
  const flows = new Map<Holder, string[]>();
  const link = (from: Holder[], ...to: string[]): void => {
    for (const holder of from) getOrCreate(flows, holder, () => []).push(...to.filter(Boolean));
  };
  const give = (value: Node | null | undefined, ...names: string[]): void => {
    link(carriedBy(value), ...names);
    if (value && "params" in value && isCode(value))
      for (const [at, parameter] of (value.params as Node[]).entries()) {
        const places = parameter.type === "RestElement" ? [at, at + 1, at + 2, at + 3] : [at];
        link(
          names.flatMap((name) => places.map((place) => `${name}#${place}`)),
          ...getBoundNames(parameter),
        );
      }
  };

  const nodes: Node[] = [program];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const isTag = node.type === "TaggedTemplateExpression" && getDottedName(node.tag) !== "String.raw";
    // A tag gets the function itself, as styled-components does.
    for (const child of getChildren(isTag && "quasi" in node ? node.quasi : node, visitorKeys)) nodes.push(child);
    switch (node.type) {
      case "VariableDeclarator":
        give(node.init, ...getBoundNames(node.id));
        break;
      case "AssignmentExpression":
        give(node.right, node.operator === "+=" ? TEXT : lastName(node.left));
        break;
      case "ExportDefaultDeclaration":
        give(node.declaration, "default");
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ClassDeclaration":
        if (node.id) give(node, node.id.name);
        break;
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
        // To mention a getter is to call it.
        if (!("kind" in node && node.kind === "get")) give(node.value, getStaticKey(node.key, node.computed) ?? "");
        break;
      case "ImportSpecifier":
        link([lastName(node.imported)], node.local.name);
        break;
      case "ForOfStatement":
        if (node.left.type === "VariableDeclaration")
          link(carriedBy(node.right), ...node.left.declarations.flatMap(({ id }) => getBoundNames(id)));
        break;
      case "TemplateLiteral":
        link(node.expressions.flatMap(carriedBy), TEXT);
        break;
      case "BinaryExpression":
        if (node.operator === "+") link([node.left, node.right].flatMap(carriedBy), TEXT);
        break;
      case "CallExpression":
      case "NewExpression":
        linkCall(node, link);
    }
  }
  return flows;
}

function linkCall(
  { callee, arguments: args }: Node & { type: "CallExpression" | "NewExpression" },
  link: (from: Holder[], ...to: string[]) => void,
): void {
  const name = lastName(callee);
  const isConversion = getDottedName(callee).endsWith(".toString.call");
  for (const [at, argument] of args.entries()) link(carriedBy(argument), isConversion ? TEXT : `${name}#${at}`);
  if (callee.type !== "MemberExpression") return;
  const [callback] = args;
  if (JOINING_METHOD.test(name)) link(carriedBy(callee.object), TEXT);
  if (!callback || !ITERATING_METHOD.test(name)) return;
  const item = "params" in callback ? getBoundNames(callback.params[0] ?? null) : [`${lastName(callback)}#0`];
  link(carriedBy(callee.object), ...item);
}

/** What an expression may be, or have inside it. */
function carriedBy(node: Node | null | undefined): Holder[] {
  if (!node) return [];
  if (isCode(node)) return [getStart(node)];
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "MemberExpression":
      return lastName(node) === "" ? carriedBy(node.object) : [lastName(node)];
    case "ObjectExpression":
      return node.properties.flatMap(carriedBy);
    case "Property":
      return node.kind === "get" ? [] : carriedBy(node.value);
    case "ArrayExpression":
      return node.elements.flatMap(carriedBy);
    case "SpreadElement":
      return carriedBy(node.argument);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(carriedBy);
    case "LogicalExpression":
      return [node.left, node.right].flatMap(carriedBy);
    case "CallExpression":
      return PASSING_CALL.test(getDottedName(node.callee)) ? carriedBy(node.arguments[0]) : [];
    case "ChainExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return carriedBy(node.expression);
    default:
      return [];
  }
}
