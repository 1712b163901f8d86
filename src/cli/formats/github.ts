// Workflow commands, which GitHub Actions shows beside the code.
import type { ESLint } from "eslint";
import { printable } from "../../shared/printable.js";
import { workspacePath } from "./workspace-path.js";

/** How many annotations of a level GitHub shows for one step. Its log has the others, but without their places. */
const MAX_ANNOTATIONS = 10;

const escaped = (text: string, signs: RegExp): string => printable(text.replaceAll(signs, encodeURIComponent));

export function formatForGitHub(results: readonly ESLint.LintResult[]): string {
  const counts = { error: 0, warning: 0 };
  const rest: string[] = [];
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map(({ fatal, severity, ruleId, line, endLine = line, column, endColumn, message }) => {
      // GitHub drops the columns of an annotation that spans lines.
      const columns = endLine === line ? { col: column, endColumn: endColumn ?? column } : {};
      const properties = { file: workspacePath(filePath), line, endLine, ...columns, title: ruleId ?? "Not checked" };
      const list = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
      const level = severity === 2 && !fatal ? "error" : "warning";
      if (++counts[level] > MAX_ANNOTATIONS) rest.push(`${level} ${properties.file}:${line}:${column}  ${message}`);
      return `::${level} ${list.join(",")}::${escaped(message, /[%\r\n]/g)}`;
    }),
  );
  if (rest.length > 0) commands.push(`GitHub shows ${MAX_ANNOTATIONS} annotations of each level. These are the rest:`);
  // The runner takes "##[" for the start of a command, anywhere in a line.
  return [...commands, ...rest.map((text) => printable(text).replaceAll("##[", "## ["))].join("\n");
}
