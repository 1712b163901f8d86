// `grade in Grade`, where `grade` holds a value and the keys are spelt otherwise.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { getTies } from "../../analysis/ties/index.js";
import { replaceNode } from "../../edits/edit.js";
import { toAlternation } from "../../edits/source-text.js";
import type { Enum } from "../../infer/values/enum.js";
import { getDottedName } from "../../summary/nodes.js";
import type { Located, Operand } from "../../summary/sites.js";
import { TYPESCRIPT_FILE } from "../../summary/summarize.js";
import { getMethodName, unwrapExpression } from "../../summary/syntax.js";
import type { CallTerm, Term } from "../../summary/terms.js";
import { getCode, mention, mentionCode } from "../wording.js";
import { getEnumName, getNamedEnum, getSurroundingCode, toSite, type Misuse } from "./misuse.js";

interface KeyTest extends Located {
  object: Operand;
  tested: Operand;
}

export function findKeyTests(analysis: Analysis): Misuse[] {
  return listKeyTests(analysis).flatMap((test) => {
    const { node, object, tested } = test;
    const source = getNamedEnum(analysis, object.term);
    // A numeric enum of TypeScript has its numbers as keys too.
    if (!source || (source.isNumeric && source.traits.form === "enum")) return [];
    const member = [...source.members.values()].find(({ value }) => !source.members.has(String(value)));
    if (!member || Number.isNaN(member.value) || !holdsValue(analysis, test, source)) return [];
    const [subject, name] = [getCode(analysis, tested.node), getCode(analysis, object.node)];
    const widened = TYPESCRIPT_FILE.test(analysis.file.path) ? "<unknown>" : "";
    const replacement = replaceNode(node, `Object.values${widened}(${name}).includes(${subject})`);
    const data = {
      subject: mentionCode(analysis, tested.node),
      enum: getEnumName(source),
      key: mention(member.key),
      value: mention(member.value),
    };
    return [{ node, messageId: "keyTest", data, replacement }];
  });
}

function listKeyTests({ sites }: Analysis): KeyTest[] {
  const operators = sites.indexings.flatMap(({ node, scope, table, key }): KeyTest[] =>
    node.type === "BinaryExpression"
      ? [{ node, scope, object: { node: node.right, term: table }, tested: { node: node.left, term: key } }]
      : [],
  );
  const calls = sites.calls.flatMap(({ name, node, scope, call }): KeyTest[] => {
    if (!/^(?:includes|hasOwn|hasOwnProperty|call)$/.test(name)) return [];
    const [first, second] = getArguments(node, call);
    const receiver = getReceiver(node, call);
    const callee = node.type === "CallExpression" ? getDottedName(node.callee) : "";
    if (/^Object\.hasOwn$|\.hasOwnProperty\.call$/.test(callee))
      return first && second ? [{ node, scope, object: first, tested: second }] : [];
    const isKeys =
      name === "includes" &&
      receiver?.node.type === "CallExpression" &&
      getMethodName(receiver.node.callee, "Object") === "keys";
    const object = isKeys
      ? getArguments(receiver.node, receiver.term)[0]
      : name === "hasOwnProperty"
        ? receiver
        : undefined;
    return object && first ? [{ node, scope, object, tested: first }] : [];
  });
  return [...operators, ...calls];
}

function getArguments(node: Node, call: Term): Operand[] {
  if (node.type !== "CallExpression" || call.kind !== "call") return [];
  return call.args.map((term, at) => ({ node: node.arguments[at] as Node, term }));
}

function getReceiver(node: Node, { callee }: CallTerm): Operand | undefined {
  const member = node.type === "CallExpression" ? node.callee : undefined;
  return member?.type === "MemberExpression" && callee.kind === "member"
    ? { node: member.object, term: callee.object }
    : undefined;
}

/** Its type, a type predicate, a cast or a tie must show that a value is meant, and nothing may use it as a key. */
function holdsValue(analysis: Analysis, test: KeyTest, source: Enum): boolean {
  const code = getSurroundingCode(analysis, test.node);
  const [subject, name] = [getCode(analysis, unwrapExpression(test.tested.node)), getCode(analysis, test.object.node)];
  if (code.includes(`${name}[`) || code.includes(`keyof typeof ${name}`) || code.includes(`Object.values(${name})`))
    return false;
  if (
    new RegExp(String.raw`(?<![\w$.])${toAlternation([subject])} (?:is|as) ${toAlternation([name])}(?![\w$.[])`).test(
      code,
    )
  )
    return true;
  const [tie] = getTies(analysis, toSite(test.tested, test));
  return tie?.enum === source && tie.kind !== "name";
}
