import type {
  MemberExpression,
  Node,
  SequenceExpression,
  TemplateLiteral,
  TSAsExpression,
  TSTypeAssertion,
  UnaryExpression,
} from "oxc-parser";
import { recordMemberAccess } from "./accesses.js";
import { assignTarget, readNestedAssignment } from "./assignments.js";
import { readCall } from "./calls.js";
import { readClass, recordPassedMethod } from "./classes.js";
import { recordEquality, recordFalsyTest } from "./comparisons.js";
import { docType } from "./doc-tags.js";
import { readElement } from "./elements.js";
import { readFunction } from "./functions.js";
import { recordEnumLiteral, recordGivenMember, recordGivenString } from "./given.js";
import { getFoundOutcome, recordBranchGuards, recordShortCircuitGuard } from "./guards.js";
import { moduleTerm } from "./imports.js";
import { readKeyedObject, recordHeaderAccess, recordIndexing, textTerm } from "./keys.js";
import { asConst, readArray } from "./literals.js";
import {
  FALSE_TERM,
  literalTerm,
  memberTerm,
  NOTHING_TERM,
  OTHER_TERM,
  POSITIONED_SELF,
  unionTerm,
  UNKNOWN_TERM,
} from "./make-terms.js";
import { extendPath, withRole, type Reader } from "./reader.js";
import { readStatement } from "./statements.js";
import { getRawString, getStart, getStaticKey, isIdentifier } from "./syntax.js";
import { readMarkupLiteral } from "./templates/tagged.js";
import type { Term } from "./terms.js";
import { readType, typeContext } from "./types.js";

const TYPEOF: Term = { kind: "syntax", form: { is: "typeof" } };
const FALSY: Term = { kind: "falsy" };
const MAY_BE_TEXT = new Set(["literal", "name", "member", "union"]);
const IMPORT_META: Term = { kind: "syntax", form: { is: "import.meta" } };

/** `expected` is the type that the position asks for, which gives a callback's parameters theirs. */
export function readExpression(reader: Reader, node: Node, expected?: Term): Term {
  const cast = reader.docs.getCast(node);
  if (cast === undefined) return readBare(reader, node, expected);
  if (/@type\s*\{\s*const\s*\}/.test(cast)) return asConst(readBare(reader, node, expected));
  const type = docType(cast, reader.scope) ?? UNKNOWN_TERM;
  return castTerm(reader, node, readBare(reader, node, expectCast(type)), type);
}

const mayBeFunction = ({ kind }: Term): boolean => kind === "function" || kind === "name" || kind === "call";

const expectCast = (annotation: Term): Term => ({ kind: "annotated", annotation, otherwise: UNKNOWN_TERM });

/** Reads an expression whose value is only looked at. */
export function readOnly(reader: Reader, node: Node): Term {
  return withRole(readExpression(reader, node), "read");
}

/** Holds no closure, which would cost an allocation for every node. */
function readBare(reader: Reader, node: Node, expected: Term | undefined): Term {
  switch (node.type) {
    case "Identifier":
      if (node.name === "undefined") return NOTHING_TERM;
      return reader.readName?.(node.name, node, expected) ?? reader.reference(node.name, node, expected);
    case "MemberExpression":
    case "CallExpression": {
      const term = node.type === "CallExpression" ? readCall(reader, node) : readMember(reader, node, false);
      if (!expected) return term;
      if (term.kind === "call" && term.args.some(mayBeFunction)) term.expected = expected;
      recordPassedMethod(reader, term, expected);
      recordGivenMember(reader, node, expected);
      return term;
    }
    case "Literal":
      if (typeof node.value === "string" || typeof node.value === "number")
        return readLiteral(reader, node, node.value, expected);
      return node.raw === "null" ? NOTHING_TERM : node.value === false ? FALSE_TERM : OTHER_TERM;
    case "NewExpression":
      return readCall(reader, node);
    case "ThisExpression":
      return reader.frame.self === POSITIONED_SELF ? reader.reference("this", node) : reader.frame.self;
    case "Super":
      return reader.frame.base ?? UNKNOWN_TERM;
    case "BinaryExpression": {
      const left = node.left.type === "PrivateIdentifier" ? OTHER_TERM : readOnly(reader, node.left);
      const right = readOnly(reader, node.right);
      recordEquality(reader, node, left, right);
      if (node.operator === "in") recordIndexing(reader, node, right, left);
      if (left.kind === "call" && getFoundOutcome(node) === true) return { kind: "found", call: left };
      return node.operator === "+" ? UNKNOWN_TERM : OTHER_TERM;
    }
    case "LogicalExpression": {
      const left = readExpression(reader, node.left, expected);
      const right = readExpression(reader, node.right, expected);
      recordShortCircuitGuard(reader, node);
      if (node.operator === "||") recordFalsyTest(reader, node, node.left, left, right);
      if (node.operator === "&&") return unionTerm([FALSY, right]);
      return unionTerm([MAY_BE_TEXT.has(right.kind) ? { kind: "beforeFallback", of: left } : left, right]);
    }
    case "ConditionalExpression":
      readOnly(reader, node.test);
      recordBranchGuards(reader, node);
      return unionTerm([
        readExpression(reader, node.consequent, expected),
        readExpression(reader, node.alternate, expected),
      ]);
    case "UnaryExpression":
      return readUnary(reader, node);
    case "UpdateExpression":
      assignTarget(reader, node.argument, OTHER_TERM);
      return OTHER_TERM;
    case "AssignmentExpression":
      return readNestedAssignment(reader, node);
    case "ObjectExpression":
      return readKeyedObject(reader, node, expected);
    case "ArrayExpression":
      return readArray(reader, node, expected);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return readFunction(reader, node, { expected });
    case "ClassExpression":
      return readClass(reader, node, undefined);
    case "TemplateLiteral":
      return readTemplateLiteral(reader, node, expected);
    case "TaggedTemplateExpression":
      if (!isIdentifier(node.tag, "html")) readChildren(reader, node);
      else {
        readExpression(reader, node.tag);
        readMarkupLiteral(reader, node);
      }
      return UNKNOWN_TERM;
    case "AwaitExpression":
      return { kind: "awaited", of: readExpression(reader, node.argument) };
    case "SequenceExpression":
      return readSequence(reader, node);
    case "ChainExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "JSXExpressionContainer":
      return readBare(reader, node.expression, expected);
    case "TSSatisfiesExpression":
      return readExpression(reader, node.expression, readType(typeContext(reader), node.typeAnnotation));
    case "TSAsExpression":
    case "TSTypeAssertion":
      return readCast(reader, node, expected);
    case "ImportExpression": {
      const specifier = getRawString(node.source);
      readChildren(reader, node);
      return specifier === undefined ? UNKNOWN_TERM : { kind: "promise", of: moduleTerm(reader.scope, specifier) };
    }
    case "JSXClosingElement":
      return UNKNOWN_TERM;
    case "MetaProperty":
      return node.meta.name === "import" ? IMPORT_META : UNKNOWN_TERM;
    case "JSXOpeningElement":
      readElement(reader, node);
      return UNKNOWN_TERM;
    default:
      readChildren(reader, node);
      return UNKNOWN_TERM;
  }
}

/** For syntax that gives no value worth following, but may hold some that does. */
export function readChildren(reader: Reader, node: Node): void {
  for (const key of reader.visitorKeys[node.type] ?? []) {
    const children = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    for (const child of Array.isArray(children) ? children : [children]) {
      if (!child) continue;
      if (/(?:Statement|Declaration)$/.test(child.type)) readStatement(reader, child);
      else readExpression(reader, child);
    }
  }
}

export function readMember(reader: Reader, node: MemberExpression, isCalled: boolean): Term {
  const object = readOnly(reader, node.object);
  // Only the class itself reaches a private name, which makes it one more variable.
  if (node.property.type === "PrivateIdentifier") return reader.reference(`#${node.property.name}`, node);
  const key = getStaticKey(node.property, node.computed);
  if (key === undefined) {
    const index = readOnly(reader, node.property);
    recordIndexing(reader, node, object, index);
    return extendPath({ kind: "index", object, key: index, isType: false });
  }
  if (!isCalled) {
    recordMemberAccess(reader, node, object, key);
    recordHeaderAccess(reader, node, object, key);
  }
  return extendPath(memberTerm(object, key));
}

export function readLiteral(reader: Reader, node: Node, value: string | number, expected: Term | undefined): Term {
  const term = literalTerm(value, reader.file, getStart(node));
  if (expected) recordGivenString(reader, node, term, expected);
  if (typeof value === "string") reader.sites?.strings.set(term, { node, scope: reader.scope });
  return term;
}

function readTemplateLiteral(reader: Reader, node: TemplateLiteral, expected: Term | undefined): Term {
  const parts = node.expressions.map((part) => readOnly(reader, part));
  const [first, second] = parts;
  if (!first) return readLiteral(reader, node, getRawString(node) ?? "", expected);
  const isAlone = !second && node.quasis.every(({ value }) => value.raw === "");
  return isAlone ? { kind: "text", of: first } : textTerm(reader, node, parts);
}

function readSequence(reader: Reader, { expressions }: SequenceExpression): Term {
  return expressions.map((part) => readExpression(reader, part)).at(-1) ?? UNKNOWN_TERM;
}

function readUnary(reader: Reader, node: UnaryExpression): Term {
  const { operator, argument } = node;
  if (operator === "delete") {
    assignTarget(reader, argument, NOTHING_TERM);
    return OTHER_TERM;
  }
  const operand = readOnly(reader, argument);
  if (operator === "-" && operand.kind === "literal") return { ...operand, value: -Number(operand.value) };
  if (operator === "!") recordFalsyTest(reader, node, argument, operand);
  if (operator === "void") return NOTHING_TERM;
  return operator === "typeof" ? TYPEOF : OTHER_TERM;
}

function readCast(
  reader: Reader,
  { expression, typeAnnotation }: TSAsExpression | TSTypeAssertion,
  expected: Term | undefined,
): Term {
  if (typeAnnotation.type === "TSTypeReference" && isIdentifier(typeAnnotation.typeName, "const")) {
    return asConst(readExpression(reader, expression, expected));
  }
  const type = readType(typeContext(reader), typeAnnotation);
  return castTerm(reader, expression, readExpression(reader, expression, expectCast(type)), type);
}

function castTerm(reader: Reader, node: Node, of: Term, type: Term): Term {
  if (of.kind === "literal" && isSingleToken(node)) recordEnumLiteral(reader, node, of, type, "cast");
  return { kind: "cast", of, type };
}

const isSingleToken = ({ type }: Node): boolean => type === "Literal" || type === "TemplateLiteral";
