// Turns findings into the messages that ESLint would give for them.
import type { Linter } from "eslint";
import type { Finding, Message } from "../checks/finding.js";
import { MESSAGES } from "../checks/messages.js";
import type { Edit } from "../edits/import-edits.js";
import type { Lines } from "../shared/lines.js";
import type { ScanConfig } from "./config.js";

export function toLintMessage(finding: Finding, { namespace, rules }: ScanConfig, lines: Lines): Linter.LintMessage {
  const { rule, range, messageId, fix, suggestions = [] } = finding;
  const format = ({ messageId, data }: Message): string =>
    (MESSAGES[rule][messageId] ?? messageId).replaceAll(/\{\{(\w+)\}\}/g, (blank, name: string) => data[name] ?? blank);
  const end = lines.getPosition(range[1]);
  const offered = suggestions.map(({ messageId, data, edits }) => ({
    messageId,
    ...(Object.keys(data).length > 0 && { data }),
    fix: mergeEdits(edits, lines.text),
    desc: format({ messageId, data }),
  }));
  return {
    ruleId: `${namespace}/${rule}`,
    severity: rules[rule]?.[0] === 1 ? 1 : 2,
    message: format(finding),
    ...lines.getPosition(range[0]),
    messageId,
    endLine: end.line,
    endColumn: end.column,
    ...(fix && { fix: mergeEdits(fix, lines.text) }),
    ...(offered.length > 0 && { suggestions: offered }),
  };
}

/** Several edits become one, which takes in the text between them. */
export function mergeEdits(edits: Edit[], source: string): Edit {
  return edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .reduce((all, { range, text }) => ({
      range: [all.range[0], range[1]],
      text: all.text + source.slice(all.range[1], range[0]) + text,
    }));
}
