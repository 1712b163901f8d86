// SARIF 2.1.0, which code scanning services read.
import path from "node:path";
import type { ESLint, Linter } from "eslint";
import { plugin } from "../../../configs/plugin.js";
import { unique } from "../../shared/data.js";
import { printableJson } from "../../shared/printable.js";
import { workspacePath } from "./workspace-path.js";

/** In a message, `{0}` would be a placeholder and `[text](target)` a link. */
function plainText(text: string): { text: string } {
  const unlinked = text.includes("](") ? text.replaceAll(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replaceAll(/[{}]/g, "$&$&") };
}

function createEntry(file: string, { severity, message, line, column, endLine, endColumn }: Linter.LintMessage) {
  const uri = workspacePath(file).split("/").map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    level: severity === 2 ? "error" : "warning",
    message: plainText(message),
    locations: [{ physicalLocation: { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region } }],
  };
}

export function formatAsSarif(results: readonly ESLint.LintResult[], hasFailed: boolean): string {
  const all = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ ruleId: message.ruleId, entry: createEntry(filePath, message) })),
  );
  const ids = unique(all.flatMap(({ ruleId }) => ruleId ?? []));
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: plugin.rules[path.posix.basename(id)]?.meta?.docs?.description ?? id },
  }));
  const unchecked = all.flatMap(({ ruleId, entry }) => (ruleId ? [] : entry));
  const run = {
    tool: { driver: { name: plugin.meta.name, version: plugin.meta.version, rules } },
    invocations: [{ executionSuccessful: !hasFailed, toolExecutionNotifications: unchecked }],
    columnKind: "utf16CodeUnits",
    results: all.flatMap(({ ruleId, entry }) => (ruleId ? { ruleId, ruleIndex: ids.indexOf(ruleId), ...entry } : [])),
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
