import type { CallExpression, NewExpression, Node } from "oxc-parser";
import { recordSetter } from "./accesses.js";
import { recordComparingCall } from "./comparisons.js";
import { getTypeArguments } from "./dialects.js";
import { readExpression, readMember, readOnly } from "./expressions.js";
import { recordPossibleGuard } from "./guards.js";
import { moduleTerm } from "./imports.js";
import { callTerm, UNKNOWN_TERM } from "./make-terms.js";
import { withRole, withUsage, type Reader } from "./reader.js";
import { getMethodName, getRawString, isIdentifier } from "./syntax.js";
import type { CallTerm, Role, Term } from "./terms.js";
import { readTypeArguments, typeContext } from "./types.js";

/** The methods of lists, sets and maps that leave their contents as they are. */
const READING_METHODS = new Set(
  "assert at concat entries every filter find findIndex findLast findLastIndex flatMap forEach get has hasOwnProperty includes indexOf join keys lastIndexOf map reduce slice some toReversed toSorted values".split(
    " ",
  ),
);

const TAKES_NO_TYPE = new Set(["Literal", "NewExpression", "BinaryExpression", "TemplateLiteral"]);
const GROWING_METHODS = new Set(["push", "unshift", "splice", "fill", "add", "set"]);

/** What `Object`'s functions do to their first argument. */
const OBJECT_ROLES = new Map<string, Role>([
  ["keys", "read"],
  ["values", "read"],
  ["entries", "read"],
  ["hasOwn", "read"],
  ["freeze", "freeze"],
  ["assign", "mutate"],
  ["defineProperty", "mutate"],
  ["defineProperties", "mutate"],
  ["setPrototypeOf", "mutate"],
]);

export function readCall(reader: Reader, node: CallExpression | NewExpression): Term {
  const specifier =
    isIdentifier(node.callee, "require") && node.arguments[0] ? getRawString(node.arguments[0]) : undefined;
  if (specifier !== undefined) {
    if (!reader.frame.function) reader.file.imports.add(specifier);
    return moduleTerm(reader.scope, specifier, "require");
  }
  if (isIdentifier(node.callee, "eval")) reader.isDynamic = true;

  const call = callTerm(readCallee(reader, node.callee));
  call.isNew = node.type === "NewExpression";
  if (reader.file.isTypeScript) call.typeArgs = readTypeArguments(typeContext(reader), getTypeArguments(node));
  const named = call.callee.kind === "unboxed" ? call.callee.of : call.callee;
  if (named.kind === "name") named.calledBy = call;
  else withRole(call.callee, undefined);
  withUsage(call.callee, call);
  readArguments(reader, node.arguments, call);
  recordMethodCall(reader, call);
  const calleeName = getImportedName(reader, call.callee);
  recordPossibleGuard(reader, node, call, calleeName);
  reader.sites?.calls.push({ name: calleeName, call, node, scope: reader.scope });
  if (reader.searchedCalls?.has(calleeName)) reader.calls.push({ name: calleeName, call });
  if (reader.sites && node.type === "CallExpression") {
    recordComparingCall(reader, node, call);
    recordSetter(reader, node, call);
  }

  const [first, second] = call.args;
  if (second?.kind === "array")
    for (const item of second.items) if (item.kind === "name") item.passedTo = `${calleeName}[]`;
  if (!first) return call;
  if (first.kind === "name") first.passedTo = calleeName;
  // `list.forEach((item, index, all) => …)` hands the list to its callback.
  const givesList = first.kind === "function" && first.arity.most > (calleeName.startsWith("reduce") ? 3 : 2);
  if (givesList && call.callee.kind === "member" && READING_METHODS.has(calleeName))
    withRole(call.callee.object, undefined);
  const role = OBJECT_ROLES.get(calleeName);
  if (!role || getMethodName(node.callee, "Object") === undefined || reader.scope.find("Object")) return call;
  withRole(first, role);
  if (role === "mutate" && first.kind === "instance") first.of.setsAnyField = true;
  return role === "freeze" ? markFrozen(first) : call;
}

function readCallee(reader: Reader, node: Node): Term {
  if (node.type === "Super" && reader.frame.self.kind === "instance") return reader.frame.self.of.base ?? UNKNOWN_TERM;
  if (node.type !== "MemberExpression" || reader.docs.getCast(node) !== undefined) return readOnly(reader, node);
  const callee = readMember(reader, node, true);
  if (callee.kind === "index" || (callee.kind === "member" && !READING_METHODS.has(callee.key)))
    withRole(callee.object, callee.kind === "member" && GROWING_METHODS.has(callee.key) ? "mutate" : undefined);
  return withRole(callee, "read");
}

function readArguments(reader: Reader, nodes: Node[], call: CallTerm): void {
  const spreadAt = nodes.findIndex(isSpread);
  call.spreads = spreadAt >= 0;
  const args = nodes.map((node, index) => {
    const hasPosition = !call.spreads || index < spreadAt;
    const takesType = hasPosition && (!TAKES_NO_TYPE.has(node.type) || (reader.sites && isWrittenValue(node)));
    if (node.type === "SpreadElement") return readExpression(reader, node.argument);
    return readExpression(reader, node, takesType ? { kind: "expected", call, index } : undefined);
  });
  call.args = call.spreads ? args.slice(0, spreadAt) : args;
  if (call.spreads) call.rest = args.slice(spreadAt);
}

/** `program.addOption(…).parse()` and `User.init(…)` change what their variable holds. */
function recordMethodCall({ frame, sites }: Reader, call: CallTerm): void {
  if (call.callee.kind !== "member") return;
  const { object } = call.callee;
  const { self, base, scope } = frame;
  if (object.kind === "call") object.next = call;
  const ownClass = self.kind === "class" && (object === self || object === base) ? self : undefined;
  const receiver = ownClass ? ownClass.boundTo : object.kind === "name" ? scope.find(object.name) : undefined;
  if (receiver && (receiver.uses || sites || !frame.function)) (receiver.methodCalls ??= []).push(call);
}

const isWrittenValue = (node: Node): boolean =>
  getRawString(node) !== undefined || (node.type === "Literal" && Number.isInteger(node.value));

const isSpread = ({ type }: Node): boolean => type === "SpreadElement";

/** The name under which a function was exported, if it is imported. */
function getImportedName(reader: Reader, callee: Term): string {
  if (callee.kind === "member") return callee.key;
  if (callee.kind !== "name") return "";
  const source = reader.scope.find(callee.name)?.writes[0];
  return source?.kind === "member" && source.key !== "default" ? source.key : callee.name;
}

function markFrozen(term: Term): Term {
  if (term.kind === "object") term.fixed ??= "frozen";
  else if (term.kind === "array") term.fixed = true;
  return term;
}
