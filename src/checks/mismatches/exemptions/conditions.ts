import type { Node } from "oxc-parser";
import { isMistyped } from "../../../shared/near-miss.js";
import { groupBy } from "../../../shared/maps.js";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import type { Site } from "../../../summary/sites.js";
import { endOf, parentOf, rawString, startOf } from "../../../summary/syntax.js";
import { slipIn, textOf, type Suspicion } from "../candidate.js";

/** All the strings that the file compares with the subject of this one. */
export function companyOf(analysis: Analysis, { site, list }: StringUse): string[] {
  const { comparisons } = analysis.subjects().of(site);
  return analysis.evaluator.cached(companyOf, list ?? comparisons, () => {
    const compared = comparisons.flatMap(({ candidates }) => candidates.flatMap(({ node }) => rawString(node) ?? []));
    return [...new Set(list ?? compared)];
  });
}

const sortedLetters = (text: string): string => [...text].sort().join("");

/** `x === "canceled" || x === "cancelled"` takes both on purpose. */
export function takesBothSpellings(analysis: Analysis, use: StringUse, suspicion: Suspicion): boolean {
  const { meant, fault, isOutside, neighbour } = suspicion;
  const slip = slipIn(suspicion);
  if (fault ? !(fault.isCoinable ?? fault.isConceivable ?? use.list) : isOutside) return false;
  return meant.map(textOf).some((right) => {
    if (use.place) return neighbour !== undefined && isCalledWithBoth(analysis, use, right);
    // Another style may be handled anywhere. A typo must stand right beside it, and nobody means two swapped letters.
    if (fault ? fault.isCoinable : !isMistyped(slip))
      return companyOf(analysis, use).includes(right) || comparedBeside(analysis, use, right);
    return (
      (fault !== undefined || sortedLetters(right) !== sortedLetters(use.value)) && comparedBeside(analysis, use, right)
    );
  });
}

/** `bus.on("userSaved", run); bus.on("user-saved", run);` */
function isCalledWithBoth({ file: { text } }: Analysis, { node }: StringUse, other: string): boolean {
  const call = parentOf(node) ?? node;
  return text.includes(text.slice(startOf(call), startOf(node) + 1) + other + text.slice(endOf(node) - 1, endOf(call)));
}

/** Whether the same condition, chain of conditions or list also tests for another value. */
function comparedBeside(analysis: Analysis, { site, list }: StringUse, value: string): boolean {
  if (list) return list.includes(value);
  const beside = sharingChain(analysis, site);
  const tested = analysis.evaluator.cached(comparedBeside, beside, () => {
    const atoms = beside.flatMap(({ candidates }) => candidates.flatMap(({ term }) => analysis.valueOf(term)));
    return new Set(atoms.map((atom) => (atom.kind === "literal" ? atom.value : undefined)));
  });
  return tested.has(value);
}

/** The comparisons of the same subject in the same condition or chain, this one included. */
function sharingChain(analysis: Analysis, site: Site): Site[] {
  const { comparisons } = analysis.subjects().of(site);
  const chains = analysis.evaluator.cached(sharingChain, comparisons, () =>
    groupBy(comparisons, ({ node }) => chainAround(node)),
  );
  return chains.get(chainAround(site.node)) ?? [];
}

/** The first `if` of a chain of `else if`, or else the condition. */
function chainAround(node: Node): Node {
  let chain = conditionAround(node);
  for (
    let parent = parentOf(chain);
    parent?.type === "IfStatement" && parent.consequent !== chain;
    parent = parentOf(parent)
  )
    chain = parent;
  return chain;
}

export function conditionAround(node: Node): Node {
  let condition = node;
  for (let parent = parentOf(node); parent?.type === "LogicalExpression"; parent = parentOf(parent)) condition = parent;
  return condition;
}
