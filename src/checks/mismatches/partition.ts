// no-unknown-member and no-stray-string divide one list of findings. What silences the first silences its kinds of
// finding in the second too, so that no report comes back when it turns from an error into a warning.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { once } from "../../shared/lazy.js";
import { Lines } from "../../shared/lines.js";
import { splitWords } from "../../shared/words.js";
import { getStart } from "../../summary/syntax.js";
import { findDisablingDirectives, readDirectives } from "../directives.js";
import { createPlaceFilter, type CheckOptions, type RuleName, type RuleOptions, type Toggles } from "../finding.js";
import type { Mismatch } from "./candidate.js";
import { INDEXED_TABLE } from "./detectors/indexed-tables.js";
import { findMismatches } from "./index.js";

/** Each mismatch that is reported, with its rule. */
export function partitionFindings(analysis: Analysis, { rules, namespace }: CheckOptions): [RuleName, Mismatch][] {
  const { "no-unknown-member": errors, "no-stray-string": warnings, "no-raw-comparison": raw } = rules;
  if (!errors && !warnings) return [];
  const isDisabled = createDisabledTest(analysis, namespace);

  function chooseRule(mismatch: Mismatch): RuleName | undefined {
    const { doubt, neighbour, evidence, tie, use, value } = mismatch;
    if (!neighbour && !(errors && isEnabled(mismatch, errors))) return undefined;
    // Under a comment that disables it, the error rule takes the finding, or the comment would count as unused.
    if (doubt === undefined || (!neighbour && isDisabled("no-unknown-member", mismatch))) return "no-unknown-member";
    // That the string is raw is certain, which is worth more than a guess from one word.
    const isGuess = tie?.kind === "name" && isOneWord(use?.subject.node);
    if (raw && evidence === "tie" && (isGuess || isDisabled("no-raw-comparison", mismatch))) return undefined;
    return warnings?.allow.includes(value) === false ? "no-stray-string" : undefined;
  }

  return findMismatches(analysis, createPlaceFilter(errors?.places ?? {})).flatMap((mismatch) => {
    const rule = chooseRule(mismatch);
    return rule ? [[rule, mismatch]] : [];
  });
}

const isOneWord = (node: Node | undefined): boolean =>
  node?.type === "Identifier" && splitWords(node.name).length === 1;

function isEnabled(
  { detector, use, key, violation, isInTemplate }: Mismatch,
  { platform, places }: RuleOptions["no-unknown-member"],
): boolean {
  const ofPlatform = [violation?.family, detector === INDEXED_TABLE && "tableKey"];
  const ofPlaces = [use?.place, key?.keys.table && "key", isInTemplate && "template"];
  const isOff = (toggles: Toggles) => (name: string | false | undefined) => toggles[name || ""] === false;
  return !ofPlatform.some(isOff(platform)) && !ofPlaces.some(isOff(places));
}

export function createDisabledTest(
  { file }: Analysis,
  namespace: string,
): (rule: RuleName, mismatch: Mismatch) => boolean {
  const lines = once(() => new Lines(file.text));
  const directives = once(() => readDirectives(file, /^\s*(?:es|ox)lint/));
  return (rule, { node }) =>
    directives().length > 0 &&
    findDisablingDirectives(directives(), `${namespace}/${rule}`, lines().getPosition(getStart(node))).length > 0;
}
