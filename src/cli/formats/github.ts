// Workflow commands, which GitHub Actions shows beside the code.
import type { ESLint } from "eslint";
import { printable } from "../../shared/printable.js";
import { workspacePath } from "./workspace-path.js";

const escaped = (text: string, signs: RegExp): string => printable(text.replaceAll(signs, encodeURIComponent));

export function formatForGitHub(results: readonly ESLint.LintResult[]): string {
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map(({ fatal, severity, ruleId, line, endLine = line, column, endColumn, message }) => {
      // GitHub drops the columns of an annotation that spans lines.
      const columns = endLine === line ? { col: column, endColumn: endColumn ?? column } : {};
      const properties = { file: workspacePath(filePath), line, endLine, ...columns, title: ruleId ?? "Not checked" };
      const list = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`);
      return `::${severity === 2 && !fatal ? "error" : "warning"} ${list.join(",")}::${escaped(message, /[%\r\n]/g)}`;
    }),
  );
  return commands.join("\n");
}
