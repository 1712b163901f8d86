// TypeScript compiles `enum Rank { Low }` to `{ Low: 0, 0: "Low" }`.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { getOutermostFunction } from "../../analysis/narrowing.js";
import { replaceNode } from "../../edits/edit.js";
import { toAlternation } from "../../edits/source-text.js";
import { getMethodName, getParent, getStaticKey } from "../../summary/syntax.js";
import { getCode, mentionCode } from "../wording.js";
import { getEnumName, getNamedEnum, getSurroundingCode, type Misuse } from "./misuse.js";

/** What keeps one entry for each member. */
const FILTERS: Partial<Record<string, string>> = {
  keys: ".filter((key) => Number.isNaN(Number(key)))",
  values: '.filter((value) => typeof value === "number")',
  entries: '.filter(([, value]) => typeof value === "number")',
};

const WHOLE_USES = "length|map|flatMap|forEach|reduce|join";

/** Signs that the code knows of both kinds of entry. */
const TELLS_APART =
  /\b(?:typeof (?!\w+\b[\]),;>])|isNaN|isInteger|isFinite|isNumber|isString|Number\b|parseInt|filter\b|slice\b|splice\b)|\/ ?2\b|>> ?1\b|\* ?0?\.5/;

export function findReverseEntries(analysis: Analysis): Misuse[] {
  return analysis.sites.calls.flatMap(({ name, node, call }) => {
    if (
      node.type !== "CallExpression" ||
      !Object.hasOwn(FILTERS, name) ||
      getMethodName(node.callee, "Object") !== name
    )
      return [];
    const source = getNamedEnum(analysis, call.args[0]);
    const isNumeric = source?.traits.form === "enum" && source.isNumeric && !source.traits.ambient;
    if (!isNumeric || !usesEveryItem(analysis, node) || TELLS_APART.test(getSurroundingCode(analysis, node))) return [];
    const isMixed = [...source.members.values()].some(({ value }) => typeof value === "string");
    const replacement = isMixed ? undefined : replaceNode(node, getCode(analysis, node) + FILTERS[name]);
    return [
      {
        node,
        messageId: "reverseEntries",
        data: { enum: getEnumName(source), call: mentionCode(analysis, node) },
        replacement,
      },
    ];
  });
}

/** A search for one item works in spite of the extra ones. */
function usesEveryItem(analysis: Analysis, list: Node): boolean {
  const parent = getParent(list);
  if (parent?.type === "TSAsExpression") return usesEveryItem(analysis, parent);
  if (parent?.type === "VariableDeclarator" && parent.id.type === "Identifier") {
    const [name, code] = [toAlternation([parent.id.name]), getCode(analysis, getOutermostFunction(list))];
    return new RegExp(String.raw`\b${name}\.(?:${WHOLE_USES})\b| of ${name}\)`).test(code) && !TELLS_APART.test(code);
  }
  if (parent?.type === "ForOfStatement") return parent.right === list;
  const key = parent?.type === "MemberExpression" ? getStaticKey(parent.property, parent.computed) : undefined;
  return WHOLE_USES.split("|").includes(key ?? "");
}
