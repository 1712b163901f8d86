import type { Node, Program } from "oxc-parser";
import type { AST } from "vue-eslint-parser";
import { constant } from "../../shared/lazy.js";
import { assignTarget } from "../assignments.js";
import { recordPassedMethod } from "../classes.js";
import { readAttributes, type Attribute } from "../elements.js";
import { readExpression, readLiteral, readOnly } from "../expressions.js";
import { declareSelf } from "../functions.js";
import { callTerm, memberTerm, POSITIONED_SELF, UNKNOWN_TERM } from "../make-terms.js";
import { extendPath, Reader, withRole } from "../reader.js";
import { Scope } from "../scope.js";
import { functionTerm } from "../signatures.js";
import { readStatements } from "../statements.js";
import type { Signature, Term } from "../terms.js";
import { declareLocal, expectHandler, unboxed } from "./names.js";

const NO_SIGNATURE: Signature = { parameters: [], returns: undefined, whole: undefined };

/** The parser's expressions are ESTree's, as oxc's are. */
const asNode = (node: unknown): Node => node as Node;
const camelCase = (name: string): string => name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

/** `export default { … }` is as if it were passed to `defineComponent`. */
export function readVueOptions(reader: Reader, options: Node): Term {
  const call = callTerm({ kind: "syntax", form: { is: "component" } });
  call.args = [readExpression(reader, options, { kind: "expected", call, index: 0 })];
  return call;
}

/** For a `<script setup>`, makes the default export the component that Vue compiles the file into. */
export function exportVueComponent(reader: Reader): void {
  const { scope, exports } = reader.frame;
  const props = findMacroCall(reader, "defineProps");
  const emits = findMacroCall(reader, "defineEmits");
  if (!props && !emits) return;
  const component = scope.declare("export setup");
  component.isConstant = true;
  component.write({
    ...callTerm({ kind: "syntax", form: { is: "setup" } }),
    args: [props ?? UNKNOWN_TERM, emits ?? UNKNOWN_TERM],
  });
  exports.usesModuleSyntax = true;
  exports.names.set("default", { local: component.name, typeOnly: false });
}

function findMacroCall({ references }: Reader, macro: string): Term | undefined {
  return references.find(({ name, calledBy }) => name === macro && calledBy)?.calledBy;
}

/** False if there is a template that cannot be read, or the host has left it out. */
export function readVueTemplate(reader: Reader, program: Program, text: string): boolean {
  const { templateBody: root } = program as { templateBody?: AST.VElement };
  const isHtml = root?.startTag.attributes.every(
    ({ key, value }) => key.name !== "src" && (key.name !== "lang" || (value as AST.VLiteral | null)?.value === "html"),
  );
  if (!root || !isHtml) return false;
  const { scope: script, exports } = reader.frame;
  const component = script.variables?.get(exports.names.get("default")?.local ?? "")?.writes[0];
  // Only the names of a `<script setup>` reach the template.
  const isSetup = /<script\s[^>]*\bsetup\b/.test(text);
  const scope = isSetup ? script.child(true) : new Scope(reader.file, undefined, true);
  reader.readName = (name, node, expected) => {
    const variable = reader.scope.find(name);
    if (variable)
      return variable === script.variables?.get(name) ? unboxed(reader.reference(name, node, expected)) : undefined;
    if (name in globalThis || name === "$event") return undefined;
    const ofComponent = extendPath(memberTerm(withRole(reader.reference("this", node), "read"), name));
    if (expected) recordPassedMethod(reader, ofComponent, expected);
    return ofComponent;
  };
  reader.within({ scope, self: POSITIONED_SELF }, () => {
    declareSelf(reader, component ? { kind: "asType", of: component } : UNKNOWN_TERM);
    readChild(reader, root, script);
  });
  return true;
}

function readChild(reader: Reader, node: AST.VElement["children"][number], script: Scope): void {
  if (node.type === "VExpressionContainer" && node.expression) readOnly(reader, asNode(node.expression));
  if (node.type !== "VElement") return;
  const expressions = node.startTag.attributes.map(({ value }) =>
    value?.type === "VExpressionContainer" ? value.expression : undefined,
  );
  const loop = expressions.find((expression) => expression?.type === "VForExpression");
  const items = loop && readOnly(reader, asNode(loop.right));
  reader.inBlock(() => {
    loop?.left.forEach((pattern, index) =>
      declareLocal(reader, asNode(pattern), items && index === 0 ? { kind: "element", of: items } : UNKNOWN_TERM),
    );
    // Vue 2's `slot-scope` reaches the attributes beside it.
    for (const expression of expressions)
      if (expression?.type === "VSlotScopeExpression")
        for (const pattern of expression.params) declareLocal(reader, asNode(pattern), UNKNOWN_TERM);
    const attributes = node.startTag.attributes.flatMap((attribute) => readAttribute(reader, node, attribute) ?? []);
    readAttributes(reader, asNode(node), getComponent(node, script) ?? node.rawName, attributes);
    for (const child of node.children) readChild(reader, child, script);
  }, undefined);
}

/** `<my-chip>` and `<MyChip>` are what the script imports as `MyChip`. */
function getComponent({ rawName }: AST.VElement, script: Scope): Term | undefined {
  const variable = /[A-Z-]/.test(rawName) ? script.variables?.get(camelCase(`-${rawName}`)) : undefined;
  return variable?.isImport ? variable.writes[0] : undefined;
}

/** Reads a directive at once, unless it gives the element an attribute. */
function readAttribute(
  reader: Reader,
  element: AST.VElement,
  attribute: AST.VAttribute | AST.VDirective,
): Attribute | undefined {
  if (!attribute.directive) {
    const { key, value } = attribute;
    return value
      ? { key: camelCase(key.rawName), read: (expected) => readLiteral(reader, asNode(value), value.value, expected) }
      : undefined;
  }
  const { name, argument, modifiers } = attribute.key;
  const expression = attribute.value?.expression;
  if (!expression || expression.type === "VForExpression" || expression.type === "VSlotScopeExpression")
    return undefined;
  const node = asNode(expression);
  const key = argument?.type === "VIdentifier" ? camelCase(argument.rawName) : undefined;
  if (name.name === "model" || modifiers.some((modifier) => modifier.name === "sync"))
    assignTarget(reader, node, UNKNOWN_TERM);
  else if (name.name === "on") readHandler(reader, expression, expectedHandler(element, key));
  else if (name.name === "bind" && key !== undefined)
    return { key, read: (expected) => readExpression(reader, node, expected) };
  else if (/^(?:if|else-if|show)$/.test(name.name)) readOnly(reader, node);
  else readExpression(reader, node);
  return undefined;
}

/** A component emits what it likes, under any name. */
function expectedHandler({ rawName }: AST.VElement, event: string | undefined): Term | undefined {
  const isBuiltIn = /^[a-z][a-z\d]*$/.test(rawName) && !/^(?:component|slot|transition)$/.test(rawName);
  return isBuiltIn && event !== undefined ? expectHandler(rawName, event) : undefined;
}

/** `@keydown="onKey"` names a function, and `@keydown="onKey($event)"` is the body of one. */
function readHandler(reader: Reader, handler: AST.Node, expected: Term | undefined): void {
  if (handler.type !== "VOnExpression") {
    readExpression(reader, asNode(handler), expected);
    return;
  }
  reader.inBlock(() => {
    const of = { ...functionTerm(reader.scope, constant(NO_SIGNATURE)), expected };
    reader.scope.declare("$event").write({ kind: "parameter", of, index: 0 });
    readStatements(reader, handler.body.map(asNode));
  }, undefined);
}
