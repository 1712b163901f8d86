// no-unknown-member and no-stray-string divide one list of findings. What silences the first silences its kinds of
// finding in the second too, so that no report comes back when it turns from an error into a warning.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Node } from "oxc-parser";
import type { Analysis } from "../../src/analysis/analysis.js";
import type { Finding } from "../../src/checks/mismatches/candidate.js";
import { INDEXED_TABLE } from "../../src/checks/mismatches/detectors/indexed-tables.js";
import { findMismatches } from "../../src/checks/mismatches/index.js";
import { collectComments, findDisablingDirectives, parseDirectives } from "../../src/shared/directives.js";
import { once } from "../../src/shared/lazy.js";
import { Lines } from "../../src/shared/lines.js";
import { splitWords } from "../../src/shared/words.js";
import { COMPONENT_FILE } from "../../src/summary/components.js";
import { getStart } from "../../src/summary/syntax.js";
import { createPlaceFilter, type Places } from "./places.js";

export type Toggles = Partial<Record<string, boolean>>;

/** How no-unknown-member is set for a file. */
export interface ErrorRule {
  id: string;
  platform: Toggles;
  places: Places;
}

/** How the rules are set for a file. One that is off is missing. */
interface ActiveRules {
  errors?: ErrorRule;
  warnings?: { allow: string[] };
  /** no-raw-comparison */
  raw?: { id: string };
}

const activeRules = new WeakMap<object, ActiveRules>();

/** Adds to the listeners of a rule, so that the others can tell that it is on. */
export function announcing(rule: ActiveRules, listeners: TSESLint.RuleListener): TSESLint.RuleListener {
  return {
    ...listeners,
    Program(program: TSESTree.Program) {
      activeRules.set(program, { ...activeRules.get(program), ...rule });
      listeners.Program?.(program);
    },
  };
}

/** What each rule reports. */
export function partitionFindings(analysis: Analysis): Record<"errors" | "warnings", Finding[]> {
  return analysis.evaluator.cached(partitionFindings, analysis, () => {
    const { errors: rule, warnings: warningRule, raw } = activeRules.get(analysis.file.program) ?? {};
    if (!rule && !warningRule) return { errors: [], warnings: [] };
    const wanted = findMismatches(analysis, createPlaceFilter(rule?.places ?? {})).filter(
      (finding) => finding.neighbour ?? (rule && isEnabled(finding, rule)),
    );
    const isDisabled = disabledTest(analysis, rule?.id ?? "");
    // Under a comment that disables it, the error rule takes the finding, or the comment would count as unused.
    const isError = (finding: Finding): boolean =>
      finding.doubt === undefined || (!finding.neighbour && isDisabled(finding));
    const isRawDisabled = disabledTest(analysis, raw?.id ?? "");
    // That the string is raw is certain, which is worth more than a guess from one word.
    const isLeftToRaw = (finding: Finding): boolean =>
      raw !== undefined &&
      finding.evidence === "tie" &&
      (isRawDisabled(finding) || (finding.tie?.kind === "name" && isOneWord(finding.use?.subject.node)));
    const isWarning = (finding: Finding): boolean =>
      !isError(finding) && warningRule?.allow.includes(finding.value) === false && !isLeftToRaw(finding);
    return { errors: wanted.filter(isError), warnings: wanted.filter(isWarning) };
  });
}

const isOneWord = (node: Node | undefined): boolean =>
  node?.type === "Identifier" && splitWords(node.name).length === 1;

function isEnabled({ detector, use, key, violation, isInTemplate }: Finding, { platform, places }: ErrorRule): boolean {
  const ofPlatform = [violation?.family, detector === INDEXED_TABLE && "tableKey"];
  const ofPlaces = [use?.place, key?.keys.table && "key", isInTemplate && "template"];
  const isOff = (toggles: Toggles) => (name: string | false | undefined) => toggles[name || ""] === false;
  return !ofPlatform.some(isOff(platform)) && !ofPlaces.some(isOff(places));
}

function disabledTest({ file }: Analysis, ruleId: string): (finding: Finding) => boolean {
  const { text, path } = file;
  const lines = once(() => new Lines(text));
  const directives = once(() => {
    const comments = collectComments(file.comments(), COMPONENT_FILE.test(path) ? text : undefined);
    // oxlint takes the same comments under its own name.
    const asEslint = comments.map((comment) => ({
      ...comment,
      value: comment.value.replace(/^\s*oxlint-/, "eslint-"),
    }));
    return parseDirectives(asEslint, text);
  });
  return ({ node }) =>
    directives().length > 0 &&
    findDisablingDirectives(directives(), ruleId, lines().getPosition(getStart(node))).length > 0;
}
