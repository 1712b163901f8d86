// `job || Job.Mage` loses the member whose value is 0.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { isConsecutive, isNumberedChoice } from "../../analysis/enum-literals.js";
import { replaceNode, type Edit } from "../../edits/edit.js";
import { toAlternation } from "../../edits/source-text.js";
import { withBudget } from "../../infer/values/budget.js";
import type { Enum, Member } from "../../infer/values/enum.js";
import { soleLiteral, soleShape } from "../../infer/values/value.js";
import { splitWords } from "../../shared/words.js";
import { looksLikeMember } from "../../summary/name-hints.js";
import type { Located, Operand } from "../../summary/sites.js";
import { getEnd, getParent, getStart } from "../../summary/syntax.js";
import { isNullable } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import { getCode, mentionMember } from "../wording.js";
import { getSurroundingCode, type Misuse } from "./misuse.js";

/** A member with such a name is meant to be falsy. */
const MEANS_NOTHING =
  /^(?:none|no|not|nothing|null|nil|empty|unknown|undefined|unspecified|unset|unrecognized|invalid|default|auto|off|disabled|false|never|zero|ok|success)$/;

export function findFalsyMembers(analysis: Analysis): Misuse[] {
  return analysis.sites.falsyTests.flatMap((test) => {
    const { node, operand, fallback } = test;
    const other = fallback && looksLikeMember(fallback) ? soleLiteral(analysis.evaluate(fallback))?.member : undefined;
    const source = findOptionalEnum(analysis, operand, other);
    const [zero] = source && isNumberedChoice(source) ? source.getMembers(0) : [];
    if (!zero || splitWords(zero.key).some((word) => MEANS_NOTHING.test(word))) return [];
    if ((fallback && soleLiteral(analysis.evaluate(fallback))?.value === 0) || handlesZero(analysis, test, zero))
      return [];
    const data = { member: mentionMember(zero), operator: fallback ? "||" : "!" };
    return [{ node, messageId: "falsyMember", data, replacement: testForAbsence(analysis, node, operand.node) }];
  });
}

/** The enum of a value that may also be absent. A member as the fallback shows that, unless a type denies it. */
function findOptionalEnum(analysis: Analysis, { node, term }: Operand, fallback: Member | undefined): Enum | undefined {
  const isAbsent =
    node.type === "ChainExpression" && fallback ? true : mayBeAbsent(analysis, term, fallback !== undefined);
  if (!(isAbsent || (fallback && (isAbsent === undefined || !analysis.isCompiled)))) return undefined;
  const set = analysis.getSyntaxSet(term);
  const isUntyped = !analysis.isCompiled && !set.isClosed && (term.kind === "name" || term.kind === "member");
  if (fallback && isUntyped)
    return fallback.enum.traits.isEvident && isConsecutive(fallback.enum) ? fallback.enum : undefined;
  const [source, another] = set.owners ?? [];
  return another ? undefined : source;
}

/** Nothing if no declaration tells. */
function mayBeAbsent(analysis: Analysis, term: Term, isPromising: boolean): boolean | undefined {
  const field =
    term.kind === "member" && term.object.kind === "instance" ? term.object.of.fields.get(term.key) : undefined;
  const variable = term.kind === "name" ? term.variable : field;
  const [source, another] = variable?.writes ?? [];
  if (variable?.annotation)
    return variable.isOptional || (isNullable(variable.annotation) && source?.kind !== "defaulted");
  if (variable)
    return source?.kind === "member" && !another && !variable.isImport
      ? mayBeAbsent(analysis, source, isPromising)
      : undefined;
  // An object's type may take several files to learn, so the property must be known to meet members.
  if (term.kind !== "member" || !analysis.isCompiled || !(isPromising || meetsMembers(analysis, term.key)))
    return undefined;
  return withBudget(() => soleShape(analysis.evaluator.evaluate(term.object))?.isOptional?.(term.key));
}

function meetsMembers(analysis: Analysis, key: string): boolean {
  const declaresEnum = analysis.evaluator.cached(meetsMembers, analysis, () =>
    /\benum \w+ \{/.test(analysis.file.text),
  );
  return declaresEnum || (analysis.index()?.getMemberUses(key).length ?? 0) > 0;
}

/** The function tests for that member or for absence by itself. */
function handlesZero(analysis: Analysis, { node, operand }: Located & { operand: Operand }, zero: Member): boolean {
  const subject = toAlternation([getCode(analysis, operand.node)]);
  const test = String.raw`${subject} [!=]==? (?:0|null|undefined|[\w.]+\.${toAlternation([zero.key])})(?![\w$])|typeof ${subject}\b`;
  return new RegExp(test).test(getSurroundingCode(analysis, node));
}

/** `??` may not stand beside `||` or `&&` without parentheses, and `==` binds less than `!`. */
function testForAbsence(analysis: Analysis, node: Node, operand: Node): Edit | undefined {
  const outer = getParent(node)?.type ?? "";
  if (node.type === "UnaryExpression")
    return /^(?:Unary|Binary|TS)/.test(outer) ? undefined : replaceNode(node, `${getCode(analysis, operand)} == null`);
  if (!("right" in node) || outer === "LogicalExpression" || node.right.type === "LogicalExpression") return undefined;
  const gap = analysis.file.text.slice(getEnd(operand), getStart(node.right));
  const start = getEnd(operand) + gap.indexOf("||");
  return /^[\s()]*\|\|=?[\s()]*$/.test(gap) ? { range: [start, start + 2], text: "??" } : undefined;
}
