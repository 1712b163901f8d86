// Ways in which the author says, on the spot, that a string is meant.
import type { Node } from "oxc-parser";
import { folded } from "../../../shared/words.js";
import { Analysis, type StringUse } from "../../analysis/analysis.js";
import type { Member } from "../../model/enum.js";
import { endOf, parentOf, rawString, startOf, staticKey, unwrapped } from "../../summary/syntax.js";
import { resolved } from "../../summary/term-parts.js";
import { conditionAround } from "./conditions.js";

/** `(status as string) === "all"` */
export function isWidened({ subject: { term } }: StringUse): boolean {
  const type = term.kind === "cast" ? resolved(term.type) : undefined;
  return type?.kind === "string" || type?.kind === "unknown";
}

const SILENCED = /@ts-(?:expect-error|ignore)\b[^\n]*\n(?:\s*\/\/[^\n]*\n)*[^\n]*$/;

export function silencesCompiler({ file: { text } }: Analysis, { node, site }: StringUse): boolean {
  const starts = site.form === "switch" ? [node] : [node, site.node];
  return starts.some((start) => SILENCED.test(text.slice(Math.max(0, startOf(start) - 1000), startOf(start))));
}

const PLACEHOLDER =
  /^(?:__\w+__|%\w+%|@\w+@|@@\w+|\$[A-Z_]{2,}\$?|[$#]\{.+\}|\{\{.+\}\}|<%.+%>|<[A-Z_]+>|\w*(?:PLACEHOLDER|REPLACE_?ME)\w*)$/;

/** `const channel = "__CHANNEL__"`, which the build replaces. */
export function holdsPlaceholder({ set }: StringUse): boolean {
  return set.value.some(
    (atom) => atom.kind === "literal" && atom.isInCode && !atom.member && PLACEHOLDER.test(String(atom.value)),
  );
}

/** The code that runs when the comparison is true. */
function branchOf({ node, site }: StringUse): Node[] {
  const owner = site.form === "switch" ? parentOf(node) : undefined;
  if (owner?.type === "SwitchCase" && site.node.type === "SwitchStatement") {
    const { cases } = site.node;
    return cases.slice(cases.indexOf(owner)).find(({ consequent }) => consequent.length > 0)?.consequent ?? [];
  }
  const condition = conditionAround(site.node);
  const branch = parentOf(condition);
  if ((branch?.type !== "IfStatement" && branch?.type !== "ConditionalExpression") || branch.test !== condition)
    return [];
  const isNegated = site.node.type === "BinaryExpression" && site.node.operator.startsWith("!");
  const taken = isNegated ? branch.alternate : branch.consequent;
  return taken ? [taken] : [];
}

/** What the branch assigns or returns, or puts in the subject's place: `x === "safron" ? "saffron" : x`. */
function outcomesOf({ file }: Analysis, use: StringUse): Node[] {
  const textOf = (node: Node): string => file.text.slice(startOf(unwrapped(node)), endOf(unwrapped(node)));
  const isSubject = (node: Node): boolean => textOf(node) === textOf(use.subject.node);
  return branchOf(use)
    .flatMap((node): Node[] => (node.type === "BlockStatement" ? node.body : [node]))
    .flatMap((node): Node[] => {
      if (node.type === "ReturnStatement") return node.argument ? [node.argument] : [];
      const effect = node.type === "ExpressionStatement" ? node.expression : undefined;
      if (effect?.type === "AssignmentExpression") return [effect.right];
      const choice = parentOf(node);
      const keepsOthers =
        choice?.type === "ConditionalExpression" && [choice.consequent, choice.alternate].some(isSubject);
      return keepsOthers ? [node] : [];
    });
}

/** `if (spice === "safron") spice = SPICES.saffron` */
export function isCorrected(analysis: Analysis, use: StringUse, meant: (Member | string)[]): boolean {
  return outcomesOf(analysis, use).some((node) => {
    const key = node.type === "MemberExpression" ? staticKey(node.property, node.computed) : undefined;
    const text = rawString(unwrapped(node));
    return meant.some((right) =>
      typeof right === "string"
        ? right === text || folded(right) === folded(key ?? "")
        : right.key === key || right.value === text,
    );
  });
}

const EXPECTS_FAILURE = /^(?:toThrow\w*|throws?(?:Async)?|rejects|rejected(?:With)?|assertThrows|assertRejects)$/;

/** `expect(() => paint("bar")).toThrow()` tests that a wrong string is refused. */
export function isExpectedToThrow({ file }: Analysis, { node }: StringUse): boolean {
  for (let inner = node, outer = parentOf(node); outer; inner = outer, outer = parentOf(outer)) {
    const called = outer.type === "CallExpression" ? outer.callee : outer;
    const name = called.type === "MemberExpression" ? called.property : called;
    if (name.type === "Identifier" && EXPECTS_FAILURE.test(name.name)) return true;
    // `const act = () => paint("bar"); expect(act).toThrow()`
    const held =
      outer.type === "VariableDeclarator" && outer.id.type === "Identifier"
        ? outer.id.name.replaceAll("$", "\\$")
        : undefined;
    if (
      held &&
      new RegExp(`\\(${held}\\)[.\\s\\w]*(?:[tT]hrow|reject)|(?:throws|rejects)\\(${held}\\b`).test(file.text)
    )
      return true;
    const handler = outer.type === "TryStatement" && outer.block === inner ? outer.handler : undefined;
    if (handler && /\b(?:expect|assert|should)\b/.test(file.text.slice(startOf(outer), endOf(outer)))) return true;
  }
  return false;
}
