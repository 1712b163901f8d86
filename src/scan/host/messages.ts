import type { Linter, Rule } from "eslint";
import type { Node } from "oxc-parser";
import type { Lines } from "../../shared/lines.js";
import { getEnd, getStart } from "../../summary/syntax.js";

type Fixer = Pick<Rule.RuleFixer, "replaceTextRange">;

interface Wording {
  messageId: string;
  data?: Record<string, unknown>;
  fix?: ((fixer: Fixer) => Rule.Fix[] | null) | null;
}

/** The part of ESLint's `context.report` that our rules use. */
export interface Report extends Wording {
  node: Node;
  suggest?: Wording[] | null;
}

export interface Reporter {
  ruleId: string;
  severity: 1 | 2;
  messages: Record<string, string>;
}

const FIXER: Fixer = { replaceTextRange: ([start, end], text) => ({ range: [start, end], text }) };

export function messageFor(report: Report, { ruleId, severity, messages }: Reporter, lines: Lines): Linter.LintMessage {
  const worded = ({ messageId, data = {} }: Wording): string =>
    (messages[messageId] ?? messageId).replaceAll(/\{\{(\w+)\}\}/g, (blank, name: string) =>
      name in data ? String(data[name]) : blank,
    );
  const getFix = ({ fix }: Wording): Rule.Fix | undefined => merged(fix?.(FIXER) ?? [], lines.text);

  const end = lines.getPosition(getEnd(report.node));
  const fix = getFix(report);
  const suggestions = (report.suggest ?? []).flatMap((suggestion) => {
    const fix = getFix(suggestion);
    return fix ? [{ ...suggestion, fix, desc: worded(suggestion) }] : [];
  });
  return {
    ruleId,
    severity,
    message: worded(report),
    ...lines.getPosition(getStart(report.node)),
    messageId: report.messageId,
    endLine: end.line,
    endColumn: end.column,
    ...(fix && { fix }),
    ...(suggestions.length > 0 && { suggestions }),
  };
}

/** Several edits become one, which takes in the text between them. */
function merged(edits: Rule.Fix[], source: string): Rule.Fix | undefined {
  const [first, ...rest] = edits.toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  if (!first) return undefined;
  return rest.reduce<Rule.Fix>(
    (all, { range, text }) => ({
      range: [all.range[0], range[1]],
      text: all.text + source.slice(all.range[1], range[0]) + text,
    }),
    first,
  );
}
