import type { Node, Program } from "oxc-parser";
import { assignTarget } from "../assignments.js";
import { readAttributes, type Attribute } from "../elements.js";
import { readExpression, readLiteral, readOnly } from "../expressions.js";
import { UNKNOWN_TERM } from "../make-terms.js";
import { Reader, withRole } from "../reader.js";
import type { NameTerm, Term } from "../terms.js";
import { declareLocal, expectHandler, unboxed } from "./names.js";

/** The fields of svelte-eslint-parser's nodes that are read. */
interface Markup {
  type: string;
  kind?: string;
  name?: Node;
  key?: { name: string };
  id?: Node;
  expression?: Node | null;
  context?: Node | null;
  index?: Node | null;
  value?: unknown;
  error?: Node | null;
  params?: Node[];
  declarations?: { id: Node; init: Node }[];
  startTag?: { attributes: Markup[] };
  children?: Markup[];
}

const asNode = (node: unknown): Node => node as Node;
const RUNES = /^\$(?:state|derived|effect|props|bindable|inspect|host)$/;
/** Their names are declared, or are no expressions. */
const NOT_READ = new Set(["context", "index", "error", "params", "id", "name", "startTag", "endTag"]);

/** `$mode` is what the store `mode` holds. */
export function readStoreName(reader: Reader, name: string, node: Node): Term | undefined {
  const isStore =
    name.startsWith("$") && !RUNES.test(name) && !reader.scope.find(name) && reader.scope.find(name.slice(1));
  return isStore ? unboxed(withRole(reader.reference(name.slice(1), node), "read") as NameTerm) : undefined;
}

/** False if the host has left the markup out. */
export function readSvelteTemplate(reader: Reader, { body }: Program): boolean {
  const nodes = body as Markup[];
  if (!nodes[0]?.type.startsWith("Svelte")) return false;
  // `export let` is a prop, which the parent sets.
  for (const { local } of reader.frame.exports.names.values()) {
    const variable = reader.scope.variables?.get(local);
    if (variable && !variable.isConstant) variable.write(UNKNOWN_TERM);
  }
  reader.inBlock(
    readAll,
    nodes.filter(({ type }) => !/^Svelte(?:Script|Style)Element$/.test(type)),
  );
  return true;
}

function readAll(reader: Reader, nodes: Markup[]): void {
  for (const node of nodes) {
    if (!node.type.startsWith("Svelte")) readExpression(reader, asNode(node));
    else if (node.type === "SvelteConstTag")
      for (const { id, init } of node.declarations ?? []) declareLocal(reader, id, readExpression(reader, init));
    else {
      if (node.id) declareLocal(reader, node.id, UNKNOWN_TERM);
      reader.inBlock(readMarkup, node);
    }
  }
}

function readMarkup(reader: Reader, node: Markup): void {
  if (node.startTag) readTag(reader, node, node.startTag.attributes);
  const isLoop = node.type === "SvelteEachBlock" && node.expression;
  const items = isLoop ? readOnly(reader, isLoop) : undefined;
  if (node.context) declareLocal(reader, node.context, items ? { kind: "element", of: items } : UNKNOWN_TERM);
  const result = node.type === "SvelteAwaitThenBlock" ? (node.value as Node | null) : undefined;
  for (const pattern of [node.index, node.error, result, ...(node.params ?? [])])
    if (pattern) declareLocal(reader, pattern, UNKNOWN_TERM);
  for (const key of reader.visitorKeys[node.type] ?? []) {
    const children = (node as unknown as Record<string, Markup | Markup[] | null | undefined>)[key];
    if (children && !NOT_READ.has(key) && children !== result && children !== isLoop)
      readAll(reader, [children].flat());
  }
}

function readTag(reader: Reader, element: Markup, all: Markup[]): void {
  const attributes: Attribute[] = [];
  for (const attribute of all) {
    const { type, kind, key, expression } = attribute;
    if (type === "SvelteAttribute" && key)
      attributes.push({ key: key.name, read: (expected) => readValue(reader, attribute.value as Markup[], expected) });
    else if (kind === "Binding" && expression?.type !== "SequenceExpression" && expression)
      assignTarget(reader, expression, UNKNOWN_TERM);
    else if (kind === "Let") declareLocal(reader, expression ?? asNode(key?.name), UNKNOWN_TERM);
    else if (kind === "EventHandler" && expression && element.kind === "html")
      readExpression(reader, expression, expectHandler("", (key?.name as unknown as { name: string }).name));
    else if (type === "SvelteDirective") readAll(reader, expression ? [expression as Markup] : []);
    else reader.inBlock(readMarkup, attribute);
  }
  const { kind, name } = element;
  readAttributes(
    reader,
    asNode(element),
    kind === "component" && name?.type === "Identifier" ? reader.reference(name.name, name) : "",
    attributes,
  );
}

function readValue(reader: Reader, parts: Markup[], expected: Term | undefined): Term {
  const [part] = parts;
  if (parts.length === 1 && typeof part?.value === "string")
    return readLiteral(reader, asNode(part), part.value, expected);
  if (parts.length === 1 && part?.expression) return readExpression(reader, part.expression, expected);
  readAll(reader, parts);
  return UNKNOWN_TERM;
}
