import type { ArrayExpression, Node, ObjectExpression, ObjectPropertyKind, SpreadElement } from "oxc-parser";
import { readNamedValue } from "./declarations.js";
import { docType } from "./doc-tags.js";
import { readExpression, readOnly } from "./expressions.js";
import { callTerm, memberTerm, NOTHING_TERM, UNKNOWN_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import { getStart, getStaticKey, isIdentifier } from "./syntax.js";
import { getOutermostTerm } from "./term-parts.js";
import type { ObjectTerm, Term } from "./terms.js";

export function readObject(reader: Reader, node: ObjectExpression, expected: Term | undefined): Term {
  const entries = node.properties.map((property) =>
    property.type === "SpreadElement"
      ? { key: undefined, value: readOnly(reader, property.argument) }
      : readProperty(reader, property, expected),
  );
  return objectTerm(reader, node, entries);
}

export function objectTerm({ file }: Reader, node: Node, entries: ObjectTerm["entries"]): ObjectTerm {
  const start = getStart(node);
  return {
    kind: "object",
    entries,
    fixed: undefined,
    taggedEnum: false,
    name: undefined,
    boundTo: undefined,
    file,
    start,
  };
}

function readProperty(
  reader: Reader,
  property: Exclude<ObjectPropertyKind, SpreadElement>,
  outer: Term | undefined,
): ObjectTerm["entries"][number] {
  const computedKey = property.computed ? readOnly(reader, property.key) : undefined;
  const name = getStaticKey(property.key, property.computed);
  const doc = reader.docs.before(property);
  const annotation = docType(doc, reader.scope);
  const expected = annotation ?? (outer && getExpectedValue(outer, name, computedKey));
  const value = readNamedValue(reader, property.value, { name, doc, expected });
  reader.annotate(property.key, annotation);
  if (property.kind === "set") return { key: name, value: UNKNOWN_TERM };
  if (isIdentifier(property.key, "__proto__") && value === NOTHING_TERM) return { key: undefined, value };
  if (name === undefined || name === "__proto__") return { key: undefined, value: UNKNOWN_TERM, computedKey };
  return { key: name, value: annotation ?? (property.kind === "get" ? callTerm(value) : value) };
}

function getExpectedValue(object: Term, name: string | undefined, key: Term | undefined): Term | undefined {
  if (name !== undefined) return memberTerm(object, name);
  // `{ [Op.in]: ["open"] }` in an argument.
  return key?.kind === "member" && getOutermostTerm(object).kind === "expected"
    ? { kind: "index", object, key, isType: false }
    : undefined;
}

export function readArray(reader: Reader, { elements }: ArrayExpression, expected: Term | undefined): Term {
  const each: Term | undefined = expected && { kind: "element", of: expected };
  const items = elements.map((element): Term => {
    if (!element) return NOTHING_TERM;
    if (element.type === "SpreadElement") return { kind: "element", of: readOnly(reader, element.argument) };
    return readExpression(reader, element, each);
  });
  return {
    kind: "array",
    items,
    positional: elements.every((element) => element?.type !== "SpreadElement"),
    fixed: false,
    isUntyped: !reader.file.isTypeScript,
  };
}

export function asConst(term: Term): Term {
  if (term.kind === "literal") {
    term.declared = true;
  } else if (term.kind === "array") {
    term.fixed = true;
    term.items.forEach(asConst);
  } else if (term.kind === "object") {
    term.fixed = "const";
    for (const { value } of term.entries) asConst(value);
  }
  return term;
}
