// Where a file's functions may go. It follows names and not variables, so it may find too many places.
import type { Node } from "oxc-parser";
import { getOrCreate } from "../shared/maps.js";
import { getChildren, getDottedName } from "../summary/nodes.js";
import { getBoundNames } from "../summary/patterns.js";
import type { ParsedSource } from "../summary/summarize.js";
import { getStart, getStaticKey } from "../summary/syntax.js";

/** A function by its offset; a variable or a property by its name; or an argument, as "callee#0". */
export type FlowNode = number | string;
export type FlowGraph = ReadonlyMap<FlowNode, readonly string[]>;

/** The node that receives whatever is converted to a string. */
export const TEXT = " text";

const JOINING_METHOD = /^(?:toString|toLocaleString|join)$/;
const ITERATING_METHOD = /^(?:map|flatMap|forEach)$/;
const PASSING_CALL = /^Object\.(?:values|entries|freeze)$/;

export const isFunctionOrClass = ({ type }: Node): boolean =>
  /^(?:Arrow)?Function|^Class(?:Declaration|Expression)$/.test(type);
const getLastName = (node: Node): string => getDottedName(node).replace(/.*\./, "");

/** An edge leads from a value to each place that it is assigned or passed to. */
export function buildFlowGraph({ program, visitorKeys }: Pick<ParsedSource, "program" | "visitorKeys">): FlowGraph {
  const flows = new Map<FlowNode, string[]>();
  const link = (from: FlowNode[], ...to: string[]): void => {
    for (const source of from) getOrCreate(flows, source, () => []).push(...to.filter(Boolean));
  };
  const linkValue = (value: Node | null | undefined, ...names: string[]): void => {
    link(getFlowSources(value), ...names);
    if (value && "params" in value && isFunctionOrClass(value))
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
        linkValue(node.init, ...getReceivingNames(node.id, node.init));
        break;
      case "AssignmentExpression":
        linkValue(node.right, node.operator === "+=" ? TEXT : getLastName(node.left));
        break;
      case "ExportDefaultDeclaration":
        linkValue(node.declaration, "default");
        break;
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ClassDeclaration":
        if (node.id) linkValue(node, node.id.name);
        break;
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
        // To mention a getter is to call it.
        if (!("kind" in node && node.kind === "get"))
          linkValue(node.value, getStaticKey(node.key, node.computed) ?? "");
        break;
      case "ObjectPattern":
        for (const each of node.properties)
          if (each.type === "Property")
            link([getStaticKey(each.key, each.computed) ?? ""], ...getBoundNames(each.value));
        break;
      case "ImportSpecifier":
        link([getLastName(node.imported)], node.local.name);
        break;
      case "ForOfStatement":
        if (node.left.type === "VariableDeclaration")
          link(
            getFlowSources(node.right),
            ...node.left.declarations.flatMap(({ id }) => getReceivingNames(id, node.right)),
          );
        break;
      case "TemplateLiteral":
        link(node.expressions.flatMap(getFlowSources), TEXT);
        break;
      case "BinaryExpression":
        if (node.operator === "+") link([node.left, node.right].flatMap(getFlowSources), TEXT);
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
  link: (from: FlowNode[], ...to: string[]) => void,
): void {
  const name = getLastName(callee);
  const isConversion = getDottedName(callee).endsWith(".toString.call");
  for (const [at, argument] of args.entries()) link(getFlowSources(argument), isConversion ? TEXT : `${name}#${at}`);
  if (callee.type !== "MemberExpression") return;
  const [callback] = args;
  if (JOINING_METHOD.test(name)) link(getFlowSources(callee.object), TEXT);
  if (!callback || !ITERATING_METHOD.test(name)) return;
  const item =
    "params" in callback
      ? getReceivingNames(callback.params[0] ?? null, callee.object)
      : [`${getLastName(callback)}#0`];
  link(getFlowSources(callee.object), ...item);
}

/** The names of a pattern that may get what its source holds. A key of an entry does not, and a property goes by its name. */
function getReceivingNames(pattern: Node | null, source: Node | null): string[] {
  const isEntry = source?.type === "CallExpression" && getDottedName(source.callee) === "Object.entries";
  if (pattern?.type === "ArrayPattern" && isEntry)
    return pattern.elements.slice(1).flatMap((each) => getReceivingNames(each, null));
  if (pattern?.type !== "ObjectPattern") return getBoundNames(pattern);
  return pattern.properties.flatMap((each) =>
    each.type === "Property" && !each.computed ? [] : getBoundNames(each.type === "Property" ? each.value : each),
  );
}

/** The entry of a table that holds a function: `{ run() {} }` in `{ draw: { run() {} } }`. As a string it shows no code. */
export const getEntryNode = (start: number): number => -1 - start;

function getItemSources(item: Node | null): FlowNode[] {
  const sources = getFlowSources(item);
  if (item?.type !== "ObjectExpression") return sources;
  return sources.map((source) => (typeof source === "number" && source >= 0 ? getEntryNode(source) : source));
}

/** What an expression may be, or have inside it. */
function getFlowSources(node: Node | null | undefined): FlowNode[] {
  if (!node) return [];
  if (isFunctionOrClass(node)) return [getStart(node)];
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "MemberExpression":
      return getLastName(node) === "" ? getFlowSources(node.object) : [getLastName(node)];
    case "ObjectExpression":
      return node.properties.flatMap(getFlowSources);
    case "Property":
      return node.kind === "get" ? [] : getItemSources(node.value);
    case "ArrayExpression":
      return node.elements.flatMap(getItemSources);
    case "SpreadElement":
      return getFlowSources(node.argument);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(getFlowSources);
    case "LogicalExpression":
      return [node.left, node.right].flatMap(getFlowSources);
    case "CallExpression":
      return PASSING_CALL.test(getDottedName(node.callee)) ? getFlowSources(node.arguments[0]) : [];
    case "ChainExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return getFlowSources(node.expression);
    default:
      return [];
  }
}
