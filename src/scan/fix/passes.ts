// Fixes one file's text, in passes as ESLint does. Nothing here writes to the disk.
import type { Linter, Rule } from "eslint";
import type { Finding } from "../../checks/finding.js";
import { applyEdits, dropOverlaps, mergeEdits } from "../../edits/edit.js";
import { RISKS } from "../../edits/risks.js";
import { parseSource } from "../../project/parse-source.js";
import type { Project } from "../../project/project.js";
import { getErrorMessage } from "../../shared/data.js";
import type { ScanConfig } from "../config.js";
import { checkSource, type CheckedFinding } from "../scan-file.js";
import type { Task } from "../worker.js";

/** The one rule that has autofixes. The others' suggestions are guesses at what was meant. */
export const FIXING_RULE = "prefer-member";

/** An added import takes a pass, since its edit reaches from the top of the file to the string. */
const MAX_PASSES = 100;

export interface Fixed {
  text: string;
  count: number;
  /** The reports that remain in that text. */
  left: { message: Linter.LintMessage; reason: string }[];
}

/** Throws if the text, before or after a pass, cannot be checked. */
export function fixText(project: Project, { file, setup }: Task, original: string, takesSuggestions: boolean): Fixed {
  const own = setup.rules[FIXING_RULE];
  const fixing: ScanConfig = { ...setup, rules: own ? { [FIXING_RULE]: own } : {}, omitsEdits: false };
  let text = original;
  let count = 0;
  for (let pass = 0; ; pass++) {
    const outcomes = checkText(project, file, text, fixing, pass)
      .filter(({ finding, suppressions }) => finding.rule === FIXING_RULE && suppressions.length === 0)
      .map(({ finding, message }) => ({ message, outcome: getEditOrReason(finding, text, takesSuggestions) }));
    const edits = dropOverlaps(outcomes.flatMap(({ outcome }) => (typeof outcome === "string" ? [] : outcome)));
    if (edits.length === 0 || pass === MAX_PASSES) {
      const getReason = (outcome: Rule.Fix | string): string =>
        typeof outcome === "string" ? outcome : "it takes another run";
      return { text, count, left: outcomes.map(({ message, outcome }) => ({ message, reason: getReason(outcome) })) };
    }
    text = applyEdits(text, edits);
    count += edits.length;
  }
}

function checkText(project: Project, file: string, text: string, setup: ScanConfig, pass: number): CheckedFinding[] {
  try {
    return checkSource(project, parseSource(project, file, text), setup);
  } catch (error) {
    throw new Error(`${pass === 0 ? "it" : "the result"} cannot be checked. ${getErrorMessage(error)}`, {
      cause: error,
    });
  }
}

function getEditOrReason(
  { fix, suggestions = [], messageId }: Finding,
  text: string,
  takesSuggestions: boolean,
): Rule.Fix | string {
  if (fix) return mergeEdits(fix, text);
  const [suggestion, another] = suggestions;
  if (messageId === "rawInList") return "the string is in a list that a variable holds";
  if (!suggestion) return "the enum cannot be named there: its name is taken, or the code runs elsewhere";
  if (another) return "several members have this value";
  if (suggestion.risk) return RISKS[suggestion.risk];
  return takesSuggestions
    ? mergeEdits(suggestion.edits, text)
    : "it has only a suggestion, which --fix-suggestions applies";
}
