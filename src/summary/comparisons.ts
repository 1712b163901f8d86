import type { BinaryExpression, CallExpression, Node, PrivateInExpression, SwitchStatement } from "oxc-parser";
import { recordComparedMember } from "./accesses.js";
import { NOTHING_TERM, OTHER_TERM } from "./make-terms.js";
import { looksLikeMember } from "./name-hints.js";
import type { Reader } from "./reader.js";
import type { Operand, Site } from "./sites.js";
import { getMethodName, getRawString, isIdentifier, unwrapExpression } from "./syntax.js";
import type { CallTerm, Term } from "./terms.js";

const EQUALITY = new Set(["===", "!==", "==", "!="]);
export const LIST_METHODS = new Set(["includes", "indexOf", "lastIndexOf", "has"]);

function createSite(reader: Reader, form: Site["form"], node: Node, subject: Operand, candidates: Operand[]): Site {
  const isLoose = node.type === "BinaryExpression" && node.operator.length === 2;
  return { form, node, subject, candidates, isLoose, scope: reader.scope, isInTemplate: reader.isInTemplate };
}

function add(reader: Reader, form: Site["form"], node: Node, subject: Operand, candidates: Operand[]): void {
  reader.sites?.comparisons.push(createSite(reader, form, node, subject, candidates));
  for (const operand of [subject, ...candidates]) recordComparedMember(reader, operand);
}

function addPair(reader: Reader, node: Node, left: Operand, right: Operand): void {
  const [number, other] = isNumber(left) ? [left, right] : [right, left];
  if (isNumber(number) && !cannotBeMember(other))
    reader.sites?.enumLiterals.push(createSite(reader, "equality", node, other, [number]));
  if (cannotBeMember(left) || cannotBeMember(right)) return;
  const flipped =
    getRawString(left.node) !== undefined || (looksLikeMember(left.term) && getRawString(right.node) === undefined);
  add(reader, "equality", node, flipped ? right : left, [flipped ? left : right]);
}

export const isNumber = ({ term }: Operand): boolean => term.kind === "literal" && typeof term.value === "number";

const cannotBeMember = (operand: Operand): boolean =>
  operand.term === NOTHING_TERM || operand.term.kind === "other" || isNumber(operand);

const isTypeof = (node: Node): boolean => node.type === "UnaryExpression" && node.operator === "typeof";

export function recordEquality(
  reader: Reader,
  node: BinaryExpression | PrivateInExpression,
  left: Term,
  right: Term,
): void {
  if (!reader.sites || !EQUALITY.has(node.operator)) return;
  // Core's valid-typeof has these.
  if (isTypeof(node.left) || isTypeof(node.right)) return;
  addPair(reader, node, { node: node.left, term: left }, { node: node.right, term: right });
}

export function recordFalsyTest({ sites, scope }: Reader, node: Node, tested: Node, term: Term, fallback?: Term): void {
  if (term.kind === "name" || term.kind === "member" || (fallback && looksLikeMember(fallback)))
    sites?.falsyTests.push({ node, scope, operand: { node: tested, term }, fallback });
}

export function recordSwitch(reader: Reader, node: SwitchStatement, subject: Term, tests: Operand[]): void {
  if (reader.sites && subject !== OTHER_TERM)
    add(reader, "switch", node, { node: node.discriminant, term: subject }, tests);
}

export function recordComparingCall(reader: Reader, node: CallExpression, call: CallTerm): void {
  const { callee } = call;
  if (callee.kind !== "member" || node.callee.type !== "MemberExpression") return;
  const method = callee.key;
  const compares = LIST_METHODS.has(method) ? "first" : reader.sites?.library.comparingMethods.get(method);
  const takesOne = compares === "first" || (compares === "only" && call.args.length === 1);
  if (!takesOne && compares !== "every" && method !== "is") return;
  const args = call.args.map((term, index) => ({ node: node.arguments[index] as Node, term }));
  const [first, second] = args;
  if (!first) return;
  if (getMethodName(node.callee, "Object") === "is") {
    if (second && !reader.scope.find("Object")) addPair(reader, node, first, second);
    return;
  }
  const receiver = { node: node.callee.object, term: callee.object };
  const items = LIST_METHODS.has(method) ? getListItems(reader, receiver) : undefined;
  const subject: Operand = { node: receiver.node, term: { kind: "compared", by: method, of: receiver.term } };
  const candidates = takesOne ? [first] : args.flatMap((arg) => getListItems(reader, arg) ?? arg);
  if (items) add(reader, "list", node, first, items);
  else if (LIST_METHODS.has(method) || candidates.some((arg) => getRawString(arg.node) !== undefined))
    add(reader, "lookup", node, subject, candidates);
}

/** The items of a list or Set that is written in place. */
function getListItems(reader: Reader, operand: Operand): Operand[] | undefined {
  const node = unwrapExpression(operand.node);
  const term = operand.term.kind === "cast" ? operand.term.of : operand.term;
  if (
    node.type === "NewExpression" &&
    term.kind === "call" &&
    isIdentifier(node.callee, "Set") &&
    !reader.scope.find("Set")
  ) {
    return node.arguments[0] && term.args[0] && getListItems(reader, { node: node.arguments[0], term: term.args[0] });
  }
  if (node.type !== "ArrayExpression" || term.kind !== "array") return undefined;
  return term.items.flatMap((item, index) => {
    const element = node.elements[index];
    return element && element.type !== "SpreadElement" ? [{ node: element, term: item }] : [];
  });
}
