import type { Analysis } from "../../analysis/analysis.js";
import { getRange } from "../../summary/syntax.js";
import type { CheckOptions, Finding, MisuseKind } from "../finding.js";
import { findFalsyMembers } from "./falsy-members.js";
import { findKeyTests } from "./key-tests.js";
import { findMissingEntries } from "./missing-entries.js";
import type { Misuse } from "./misuse.js";
import { findReverseEntries } from "./reverse-entries.js";

const CHECKS: Record<MisuseKind, (analysis: Analysis) => Misuse[]> = {
  missingEntry: findMissingEntries,
  keyTest: findKeyTests,
  reverseEntries: findReverseEntries,
  falsyMember: findFalsyMembers,
};

export function checkMisuses(analysis: Analysis, { rules }: CheckOptions): Finding[] {
  return Object.entries(CHECKS)
    .flatMap(([kind, find]) => (rules["no-misused-enum"]?.[kind as MisuseKind] ? find(analysis) : []))
    .map(({ node, replacement, messageId, data }) => {
      const suggestions = replacement
        ? [{ messageId: "replace", data: { text: replacement.text.trim() }, edits: [replacement] }]
        : [];
      return { rule: "no-misused-enum", range: getRange(node), messageId, data, suggestions };
    });
}
