import type { AssignmentExpression, MemberExpression, Node } from "oxc-parser";
import { getOrCreate } from "../shared/maps.js";
import { recordFalsyTest } from "./comparisons.js";
import { readNamedValue } from "./declarations.js";
import { docType } from "./doc-tags.js";
import { recordCommonJsExport } from "./exports.js";
import { readExpression, readOnly } from "./expressions.js";
import { memberTerm, UNKNOWN_TERM } from "./make-terms.js";
import { assignPattern } from "./patterns.js";
import { extendPath, withRole, withUsage, type Reader } from "./reader.js";
import { Variable } from "./scope.js";
import { getMethodName, getStaticKey, unwrapExpression } from "./syntax.js";
import type { Term, TermOf } from "./terms.js";

const KEEPS_VALUE = new Set(["=", "||=", "&&=", "??="]);

export function readAssignment(reader: Reader, node: AssignmentExpression, doc?: string): Term {
  const left = unwrapExpression(node.left);
  if (left.type === "ObjectPattern" || left.type === "ArrayPattern") {
    assignPattern(reader, left, readExpression(reader, node.right));
    return UNKNOWN_TERM;
  }
  const target = readTarget(reader, left);
  const key = target.kind === "member" && target.key !== "exports" ? target.key : undefined;
  const isKept = KEEPS_VALUE.has(node.operator);
  const right = readNamedValue(reader, node.right, {
    name: key,
    doc,
    expected: isKept && target.kind !== "index" ? target : UNKNOWN_TERM,
  });
  const value = isKept ? right : UNKNOWN_TERM;
  if (node.operator === "||=") recordFalsyTest(reader, node, left, target, right);
  write(reader, left, target, value, doc);
  const type = docType(doc, reader.scope);
  recordCommonJsExport(reader, node, type ? { kind: "cast", of: value, type } : value);
  return node.operator === "=" ? value : UNKNOWN_TERM;
}

/** When an assignment is used as an expression, its value gets a second reference, through which it can be changed. */
export function readNestedAssignment(reader: Reader, node: AssignmentExpression): Term {
  const value = readAssignment(reader, node);
  if (node.left.type === "Identifier") reader.reference(node.left.name, node.left);
  else if (getMethodName(node.left, "module") === "exports") reader.frame.exports.mayHaveMore = true;
  return { kind: "shared", of: value };
}

export function assignTarget(reader: Reader, node: Node, value: Term): void {
  const left = unwrapExpression(node);
  write(reader, left, readTarget(reader, left), value);
}

function readTarget(reader: Reader, node: Node): Term {
  if (node.type !== "MemberExpression") return readOnly(reader, node);
  const object = readExpression(reader, node.object);
  if (node.property.type === "PrivateIdentifier")
    return withRole(reader.reference(`#${node.property.name}`, node), "read");
  withRole(object, "mutate");
  const index = node.computed ? readOnly(reader, node.property) : UNKNOWN_TERM;
  const key = getStaticKey(node.property, node.computed);
  return extendPath(key === undefined ? { kind: "index", object, key: index, isType: false } : memberTerm(object, key));
}

function write(reader: Reader, node: Node, target: Term, value: Term, doc?: string): void {
  // In a template, assigning to a constant ref sets its value. Assigning to any other variable sets the variable.
  const place = target.kind === "unboxed" && !isConstantName(reader, target.of) ? target.of : target;
  if (place.kind === "name") reader.assignments.push({ target: place, value });
  if (target.kind !== "name") withUsage(target, { kind: "assigned", value });
  if (target.kind === "index") recordAddedKey(reader, target);
  if (target.kind !== "member") return;
  const field = node.type === "MemberExpression" ? declareField(reader, node, doc) : undefined;
  if (field) field.write(value);
  if (target.object.kind === "name") reader.propertyAssignments.push({ target: target.object, key: target.key, value });
  // A subclass may be writing to a field of its base.
  if (!field || (reader.frame.base && !reader.file.isTypeScript && value.kind === "literal"))
    reader.file.assignedProperties.add(target.key);
  reader.sites?.propertyWrites.push({ target, value });
}

const isConstantName = ({ scope }: Reader, term: Term): boolean =>
  term.kind === "name" && scope.find(term.name)?.isConstant === true;

function recordAddedKey(reader: Reader, { object, key }: TermOf<"index">): void {
  const container = object.kind === "cast" ? object.of : object;
  if (container.kind === "name") reader.additions.push({ target: container, key });
  else if (container.kind === "instance") container.of.setsAnyField = true;
  else if (container.kind === "class") container.setsAnyField = true;
}

/** In JavaScript, `this.name` declares a field by being assigned or commented. */
export function declareField(reader: Reader, node: MemberExpression, doc: string | undefined): Variable | undefined {
  const { fields } = reader.frame;
  const key = getStaticKey(node.property, node.computed);
  if (!fields || key === undefined || node.object.type !== "ThisExpression") return undefined;
  if (reader.file.isTypeScript) return fields.get(key);
  const field = getOrCreate(fields, key, () => new Variable(key, reader.file));
  field.annotation ??= docType(doc, reader.scope);
  reader.annotate(node.property, field.annotation);
  return field;
}
