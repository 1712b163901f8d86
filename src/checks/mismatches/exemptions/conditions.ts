import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getTestedStrings } from "../../../analysis/own-vocabulary.js";
import { unique } from "../../../shared/data.js";
import { groupBy } from "../../../shared/maps.js";
import { isMistyped } from "../../../shared/near-miss.js";
import type { Site } from "../../../summary/sites.js";
import { getEnd, getParent, getStart } from "../../../summary/syntax.js";
import { getMeantText, getNearMissKind, type Candidate } from "../candidate.js";

/** All the strings that the file compares with the subject of this one. */
export function getSiblingLiterals(analysis: Analysis, { site, list }: StringUse): string[] {
  return list ? unique(list) : getTestedStrings(analysis, site);
}

const sortLetters = (text: string): string => [...text].sort().join("");

/** `x === "canceled" || x === "cancelled"` takes both on purpose. */
export function takesBothSpellings(analysis: Analysis, use: StringUse, candidate: Candidate): boolean {
  const { meant, violation, isOutside, neighbour } = candidate;
  const kind = getNearMissKind(candidate);
  if (violation ? !(violation.mayBeUserDefined ?? violation.isConceivable ?? use.list) : isOutside) return false;
  return meant.map(getMeantText).some((right) => {
    if (use.place) return neighbour !== undefined && isCalledWithBoth(analysis, use, right);
    // Another naming style may be handled anywhere in the file. A misspelling counts as meant only in the same
    // condition, and swapped letters never do.
    if (violation ? violation.mayBeUserDefined : !isMistyped(kind))
      return getSiblingLiterals(analysis, use).includes(right) || isComparedInSameCondition(analysis, use, right);
    return (
      (violation !== undefined || sortLetters(right) !== sortLetters(use.value)) &&
      isComparedInSameCondition(analysis, use, right)
    );
  });
}

/** `bus.on("userSaved", run); bus.on("user-saved", run);` */
function isCalledWithBoth({ file: { text } }: Analysis, { node }: StringUse, other: string): boolean {
  const call = getParent(node) ?? node;
  return text.includes(
    text.slice(getStart(call), getStart(node) + 1) + other + text.slice(getEnd(node) - 1, getEnd(call)),
  );
}

/** Whether the same condition, chain of conditions or list also tests for another value. */
function isComparedInSameCondition(analysis: Analysis, { site, list }: StringUse, value: string): boolean {
  if (list) return list.includes(value);
  const beside = getChainComparisons(analysis, site);
  const tested = analysis.evaluator.cached(isComparedInSameCondition, beside, () => {
    const atoms = beside.flatMap(({ candidates }) => candidates.flatMap(({ term }) => analysis.evaluate(term)));
    return new Set(atoms.map((atom) => (atom.kind === "literal" ? atom.value : undefined)));
  });
  return tested.has(value);
}

/** The comparisons of the same subject in the same condition or chain, this one included. */
function getChainComparisons(analysis: Analysis, site: Site): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const chains = analysis.evaluator.cached(getChainComparisons, comparisons, () =>
    groupBy(comparisons, ({ node }) => getEnclosingChain(node)),
  );
  return chains.get(getEnclosingChain(site.node)) ?? [];
}

/** The first `if` of a chain of `else if`, or else the condition. */
function getEnclosingChain(node: Node): Node {
  let chain = getEnclosingCondition(node);
  for (
    let parent = getParent(chain);
    parent?.type === "IfStatement" && parent.consequent !== chain;
    parent = getParent(parent)
  )
    chain = parent;
  return chain;
}

export function getEnclosingCondition(node: Node): Node {
  let condition = node;
  for (let parent = getParent(node); parent?.type === "LogicalExpression"; parent = getParent(parent))
    condition = parent;
  return condition;
}
