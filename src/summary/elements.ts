import type { JSXOpeningElement, Node } from "oxc-parser";
import { readExpression, readOnly } from "./expressions.js";
import { objectTerm } from "./literals.js";
import { callTerm, memberTerm, OTHER_TERM, UNKNOWN_TERM } from "./make-terms.js";
import { extendPath, Reader, withRole, withUsage } from "./reader.js";
import type { Term } from "./terms.js";

export interface Attribute {
  /** Missing for a spread. */
  key: string | undefined;
  read(expected: Term | undefined): Term;
}

export function readElement(reader: Reader, node: JSXOpeningElement): void {
  const attributes = node.attributes.map((attribute): Attribute => {
    if (attribute.type === "JSXSpreadAttribute")
      return { key: undefined, read: () => readOnly(reader, attribute.argument) };
    const { name, value } = attribute;
    const key = name.type === "JSXIdentifier" ? name.name : "";
    return { key, read: (expected) => (value ? readExpression(reader, value, expected) : OTHER_TERM) };
  });
  const { name } = node;
  const isBuiltIn = name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);
  readAttributes(reader, node, isBuiltIn ? name.name : readComponentName(reader, name), attributes);
}

function readComponentName(reader: Reader, name: Node): Term {
  if (name.type === "JSXIdentifier") return reader.reference(name.name, name);
  if (name.type !== "JSXMemberExpression") return UNKNOWN_TERM;
  return extendPath(memberTerm(withRole(readComponentName(reader, name.object), "read"), name.property.name));
}

/** A component is called with its attributes. A built-in element is given by its tag. */
export function readAttributes(reader: Reader, node: Node, element: Term | string, attributes: Attribute[]): void {
  if (typeof element === "string") {
    for (const attribute of attributes)
      attribute.read({ kind: "syntax", form: { is: "attribute", tag: element, name: attribute.key ?? "" } });
    return;
  }
  const call = callTerm(element);
  call.isElement = true;
  withUsage(element, call);
  const props: Term = { kind: "expected", call, index: 0 };
  const entries = attributes.map((attribute) => {
    const { key } = attribute;
    return { key, value: attribute.read(key === undefined ? undefined : memberTerm(props, key)) };
  });
  // The element may get more props, from its children or from `cloneElement`.
  call.args = [objectTerm(reader, node, [{ key: undefined, value: UNKNOWN_TERM }, ...entries])];
}
