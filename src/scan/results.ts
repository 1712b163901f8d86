import type { ESLint } from "eslint";
import { readText } from "../shared/text-file.js";
import type { ScanResult } from "./scan-file.js";

/** The object that ESLint gives for a linted file. */
export function toLintResult({ file, status, messages, suppressedMessages }: ScanResult): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: file,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    ...(status === "checked" && messages.length > 0 && { source: getSource(file) }),
    usedDeprecatedRules: [],
  };
}

export function getSource(file: string): string | undefined {
  try {
    return readText(file);
  } catch {
    return undefined;
  }
}
