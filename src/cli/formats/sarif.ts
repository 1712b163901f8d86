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

/**
 * What GitHub knows an alert by when its line moves: a hash of the 100 characters from the start of the line, without
 * blanks, and a count of equal hashes. Its upload action works out the same, and warns if the two differ.
 */
function hashLines(source: string): string[] {
  const text = `${source.replaceAll(/\r\n?/g, "\n").replaceAll(/[ \t]/g, "")}\uFFFF`;
  const counts = new Map<bigint, number>();
  return Array.from(text.matchAll(/(?<![^\n])/g), ({ index }) => {
    let hash = 0n;
    for (let at = index; at < index + 100; at++)
      hash = BigInt.asUintN(64, hash * 37n + BigInt(text.charCodeAt(at) || 0));
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash.toString(16)}:${counts.get(hash)}`;
  });
}

function describeRule(id: string) {
  const name = path.posix.basename(id);
  const text = plugin.rules[name]?.meta?.docs?.description ?? id;
  const help = { text: `${text} See docs/rules/${name}.md in the package ${plugin.meta.name}.` };
  return { id, shortDescription: { text }, fullDescription: { text }, help };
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
  const all = results.flatMap(({ filePath, messages, source }) => {
    const hashes = source === undefined ? [] : hashLines(source);
    return messages.map((message) => ({
      ruleId: message.ruleId,
      entry: createEntry(filePath, message),
      partialFingerprints: { primaryLocationLineHash: hashes[message.line - 1] },
    }));
  });
  const ids = unique(all.flatMap(({ ruleId }) => ruleId ?? []));
  const rules = ids.map(describeRule);
  const unchecked = all.flatMap(({ ruleId, entry }) => (ruleId ? [] : entry));
  const run = {
    tool: { driver: { name: plugin.meta.name, version: plugin.meta.version, rules } },
    invocations: [{ executionSuccessful: !hasFailed, toolExecutionNotifications: unchecked }],
    columnKind: "utf16CodeUnits",
    results: all.flatMap(({ ruleId, entry, partialFingerprints }) =>
      ruleId ? { ruleId, ruleIndex: ids.indexOf(ruleId), ...entry, partialFingerprints } : [],
    ),
  };
  return printableJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}
