// Code at the comparison that shows that the author meant the string.
import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { normalizeWord } from "../../../shared/words.js";
import { getDottedName } from "../../../summary/nodes.js";
import { getEnd, getParent, getRawString, getStart, getStaticKey, unwrapExpression } from "../../../summary/syntax.js";
import { resolveAnnotation } from "../../../summary/term-parts.js";
import { isNearMiss, type Candidate } from "../candidate.js";
import { getEnclosingCondition } from "./conditions.js";

/** `(status as string) === "all"` */
function isWidened({ subject: { term } }: StringUse): boolean {
  const type = term.kind === "cast" ? resolveAnnotation(term.type) : undefined;
  return type?.kind === "string" || type?.kind === "unknown";
}

const SILENCED = /@ts-(?:expect-error|ignore)\b[^\n]*\n(?:\s*\/\/[^\n]*\n)*[^\n]*$/;

function silencesCompiler({ file: { text } }: Analysis, { node, site }: StringUse): boolean {
  const starts = site.form === "switch" ? [node] : [node, site.node];
  return starts.some((start) => SILENCED.test(text.slice(Math.max(0, getStart(start) - 1000), getStart(start))));
}

/** The author knows of more strings than the type does, but may still mistype one in a comparison. */
export function overrulesCompiler(analysis: Analysis, use: StringUse, candidate: Candidate): boolean {
  if (use.place) return silencesCompiler(analysis, use);
  return !isNearMiss(candidate) && (isWidened(use) || silencesCompiler(analysis, use));
}

const PLACEHOLDER =
  /^(?:__\w+__|%\w+%|@\w+@|@@\w+|\$[A-Z_]{2,}\$?|[$#]\{.+\}|\{\{.+\}\}|<%.+%>|<[A-Z_]+>|\w*(?:PLACEHOLDER|REPLACE_?ME)\w*)$/;

/** `const channel = "__CHANNEL__"`, which the build replaces. */
export function holdsPlaceholder(_: Analysis, { set }: StringUse): boolean {
  return set.value.some(
    (atom) => atom.kind === "literal" && atom.isInCode && !atom.member && PLACEHOLDER.test(String(atom.value)),
  );
}

/** The code that runs when the comparison is true. */
function getBranch({ node, site }: StringUse): Node[] {
  const owner = site.form === "switch" ? getParent(node) : undefined;
  if (owner?.type === "SwitchCase" && site.node.type === "SwitchStatement") {
    const { cases } = site.node;
    return cases.slice(cases.indexOf(owner)).find(({ consequent }) => consequent.length > 0)?.consequent ?? [];
  }
  const condition = getEnclosingCondition(site.node);
  const branch = getParent(condition);
  if ((branch?.type !== "IfStatement" && branch?.type !== "ConditionalExpression") || branch.test !== condition)
    return [];
  const isNegated = site.node.type === "BinaryExpression" && site.node.operator.startsWith("!");
  const taken = isNegated ? branch.alternate : branch.consequent;
  return taken ? [taken] : [];
}

/** What the branch assigns or returns, or puts in the subject's place: `x === "safron" ? "saffron" : x`. */
function getOutcomes({ file }: Analysis, use: StringUse): Node[] {
  const getText = (node: Node): string =>
    file.text.slice(getStart(unwrapExpression(node)), getEnd(unwrapExpression(node)));
  const isSubject = (node: Node): boolean => getText(node) === getText(use.subject.node);
  return getBranch(use)
    .flatMap((node): Node[] => (node.type === "BlockStatement" ? node.body : [node]))
    .flatMap((node): Node[] => {
      if (node.type === "ReturnStatement") return node.argument ? [node.argument] : [];
      const effect = node.type === "ExpressionStatement" ? node.expression : undefined;
      if (effect?.type === "AssignmentExpression") return [effect.right];
      const choice = getParent(node);
      const keepsOthers =
        choice?.type === "ConditionalExpression" && [choice.consequent, choice.alternate].some(isSubject);
      return keepsOthers ? [node] : [];
    });
}

/** `if (spice === "safron") spice = SPICES.saffron` */
export function isCorrected(analysis: Analysis, use: StringUse, { meant }: Candidate): boolean {
  return getOutcomes(analysis, use).some((node) => {
    const key = node.type === "MemberExpression" ? getStaticKey(node.property, node.computed) : undefined;
    const text = getRawString(unwrapExpression(node));
    return meant.some((right) =>
      typeof right === "string"
        ? right === text || normalizeWord(right) === normalizeWord(key ?? "")
        : right.key === key || right.value === text,
    );
  });
}

/** `if (role === "owner") role = Role.Admin` */
export function isMappedToMember(analysis: Analysis, use: StringUse): boolean {
  const keys = analysis.evaluator.cached(
    isMappedToMember,
    use.set,
    () => new Set(Array.from(use.set.members(), (member) => `${member.enum.traits.name}.${member.key}`)),
  );
  return getOutcomes(analysis, use).some((node) => keys.has(getDottedName(node).split(".").slice(-2).join(".")));
}
