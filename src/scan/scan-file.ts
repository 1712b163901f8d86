import type { Linter } from "eslint";
import { SettingsError } from "../analysis/settings/validate.js";
import { getText, sizeOf } from "../project/disk.js";
import { getErrorMessage } from "../shared/data.js";
import { countLines, Lines } from "../shared/lines.js";
import { ParseError, TOO_DEEP } from "../shared/oxc/parse.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import type { ScanConfig } from "./config.js";
import { suppress, withInlineConfig, type PartitionedMessages } from "./host/directives.js";
import { runRules } from "./host/run-rules.js";
import { hasMinifiedName, isMinified } from "./minified.js";
import { parseComponent } from "./parse/component.js";
import { parseScript } from "./parse/script.js";

/** A tree takes some fifty times the memory of its text. */
const MAX_MEGABYTES = 5;

export interface ScanResult extends PartitionedMessages {
  file: string;
  /** A file `failed` through a fault of its own, and `crashed` through one of ours. Its one message says why. */
  status: "checked" | "minified" | "failed" | "crashed";
  lines: number;
  /** The package for lack of which a component's template was left out. */
  missingParser?: string;
}

export const isCode = (name: string): boolean => SCRIPT_FILE.test(name) || COMPONENT_FILE.test(name);

/** With `text`, that counts in place of the file's. Throws only at bad settings, which would fail every file. */
export function scanFile(file: string, setup: ScanConfig, text?: string): ScanResult {
  if (hasMinifiedName(file)) return minified(file);
  try {
    if (text === undefined) {
      const size = sizeOf(file);
      if (size === undefined) return failure(file, "It is not a regular file, nor a link to one.");
      if (size > MAX_MEGABYTES * 1e6) return failure(file, `It is larger than ${MAX_MEGABYTES} MB.`);
      text = getText(file);
    }
    return scanText(file, text, setup);
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    if (text === undefined) return failure(file, `It cannot be read: ${getErrorMessage(error)}`);
    if (error instanceof ParseError)
      return failure(file, `Parsing error: ${error.message}`, new Lines(text).getPosition(error.offset));
    if (error instanceof RangeError && error.message.includes("call stack"))
      return failure(file, `Parsing error: ${TOO_DEEP}`);
    return { ...failure(file, describeCrash(error)), status: "crashed" };
  }
}

function describeCrash(error: unknown): string {
  const [message] = getErrorMessage(error).split("\n");
  return String((error as NodeJS.ErrnoException | undefined)?.code).endsWith("MODULE_NOT_FOUND")
    ? `A package that eslint-plugin-collector needs is missing, so install it again: ${message}`
    : `A rule failed, which is a bug in eslint-plugin-collector: ${message}`;
}

function scanText(file: string, text: string, setup: ScanConfig): ScanResult {
  if (isMinified(text)) return minified(file);
  const { sourceCode, ...rest } = COMPONENT_FILE.test(file)
    ? parseComponent(file, text)
    : { sourceCode: parseScript(file, text) };
  const found = runRules(file, sourceCode, withInlineConfig(setup, file, sourceCode));
  return { file, status: "checked", lines: countLines(text), ...suppress(found, file, sourceCode), ...rest };
}

function minified(file: string): ScanResult {
  return { file, status: "minified", lines: 0, messages: [], suppressedMessages: [] };
}

function failure(file: string, reason: string, position = { line: 1, column: 1 }): ScanResult {
  const message: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, message: reason, ...position };
  return { file, status: "failed", lines: 0, messages: [message], suppressedMessages: [] };
}
