// A member has another type than its string, which may cause a compile error.
import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { getTableSource, satisfiesUnion } from "../analysis/union-tables.js";
import type { Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { toAlternation } from "./source-text.js";

/** The type of what replaces a string: that very string, a member of a TypeScript enum, or any string. */
export type MemberType = "literal" | "enum" | "string";

export function getMemberType(analysis: Analysis, { enum: source, key }: Member, set: ValueSet): MemberType {
  const { form } = source.traits;
  if (form !== "plain") return form === "enum" ? "enum" : "literal";
  const isConst = new RegExp(String.raw`\b${toAlternation([key])}["']?:\s*(["']).*?\1 as const`);
  return isConst.test(getTableSource(analysis, source).body) || satisfiesUnion(analysis, source, set)
    ? "literal"
    : "string";
}

/** `likely` is for a subject whose type is unknown, and where few types would make a difference. */
export function keepsTypes(analysis: Analysis, use: StringUse, type: MemberType): "surely" | "likely" | "no" {
  const { set, site, place } = use;
  if (!analysis.isCompiled && !analysis.isCheckedByTsc()) return "surely";
  const isAnyString = !set.holdsUnknown && !set.isClosed;
  // `string` neither narrows a union nor fits one.
  if (type === "string") return isAnyString || (site.form === "list" && !isNarrowList(site.node)) ? "likely" : "no";
  if (site.form === "list") return type === "enum" && fitsList(use) ? "surely" : "no";
  // To the compiler, a `switch` over a union of strings is not exhausted by the members of an enum.
  if (type === "enum" && site.form === "switch" && set.isClosed && set.listsRaw(use.value)) return "no";
  return set.holdsUnknown && !(place && type === "literal") ? "likely" : "surely";
}

/** `["a"].includes(x)` takes any string, `[E.A].includes(x)` only an E, and for an `as const` object only that member. */
function fitsList({ set, subject, site }: StringUse): boolean {
  const isPlain =
    subject.term.kind !== "cast" && subject.node.type !== "TemplateLiteral" && subject.node.type !== "CallExpression";
  const isDeclared = set.value.every(({ kind }) => kind === "members");
  return isPlain && isDeclared && set.enums.size === 1 && !isNarrowList(site.node);
}

/** `as const`, a cast or a type argument fixes what the list holds. */
function isNarrowList(call: Node): boolean {
  const list = call.type === "CallExpression" && call.callee.type === "MemberExpression" ? call.callee.object : call;
  return (list.type === "NewExpression" ? list.arguments[0] : list)?.type !== "ArrayExpression";
}
