// Turns findings into the messages that ESLint would give for them.
import type { Linter } from "eslint";
import type { Finding, Suggestion } from "../checks/finding.js";
import { MESSAGES } from "../checks/messages.js";
import { mergeEdits } from "../edits/edit.js";
import type { Lines } from "../shared/lines.js";
import type { ScanConfig } from "./config.js";

export function toLintMessage(finding: Finding, { namespace, rules }: ScanConfig, lines: Lines): Linter.LintMessage {
  const { rule, range, messageId, fix, suggestions = [] } = finding;
  const format = ({ messageId, data = {} }: Omit<Suggestion, "edits">): string =>
    (MESSAGES[rule][messageId] ?? messageId).replaceAll(/\{\{(\w+)\}\}/g, (blank, name: string) => data[name] ?? blank);
  const end = lines.getPosition(range[1]);
  const offered = suggestions.map(({ messageId, data, edits }) => ({
    messageId,
    ...(data && { data }),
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
