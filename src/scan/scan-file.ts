import type { Linter } from "eslint";
import { messageOf } from "../shared/data.js";
import { sizeOf, textOf } from "../values/files/disk.js";
import { SettingsError } from "../values/settings/validate.js";
import { COMPONENT_FILE } from "../values/summary/components.js";
import { suppress, withInlineConfig, type Verdicts } from "./host/directives.js";
import { countLines, Lines } from "../shared/lines.js";
import { runRules } from "./host/run-rules.js";
import { hasMinifiedName, isMinified } from "./minified.js";
import { parseComponent } from "./parse/component.js";
import { parseScript } from "./parse/script.js";
import { ParseError } from "./parse/source-code.js";
import type { Setup } from "./setup.js";

/** A tree takes some fifty times the memory of its text. */
const MAX_MEGABYTES = 5;

export interface Scanned extends Verdicts {
  file: string;
  /** A file that failed has one message, which says why. */
  status: "checked" | "minified" | "failed";
  lines: number;
  /** The package for lack of which a component's template was left out. */
  missingParser?: string;
}

/** Throws only at bad settings, which would fail every file. */
export function scanFile(file: string, setup: Setup): Scanned {
  if (hasMinifiedName(file)) return minified(file);
  let text: string | undefined;
  try {
    const size = sizeOf(file);
    if (size === undefined) return failure(file, "It is not a regular file, nor a link to one.");
    if (size > MAX_MEGABYTES * 1e6) return failure(file, `It is larger than ${MAX_MEGABYTES} MB.`);
    text = textOf(file);
    return scanText(file, text, setup);
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    if (text === undefined) return failure(file, `It cannot be read: ${messageOf(error)}`);
    if (error instanceof ParseError)
      return failure(file, `Parsing error: ${error.message}`, new Lines(text).positionAt(error.offset));
    if (error instanceof RangeError) return failure(file, "Parsing error: The code is nested too deeply.");
    return failure(file, `A rule failed, which is a bug in eslint-plugin-collector: ${messageOf(error)}`);
  }
}

function scanText(file: string, text: string, setup: Setup): Scanned {
  if (isMinified(text)) return minified(file);
  const { sourceCode, ...rest } = COMPONENT_FILE.test(file)
    ? parseComponent(file, text)
    : { sourceCode: parseScript(file, text) };
  const found = runRules(file, sourceCode, withInlineConfig(setup, file, sourceCode));
  return { file, status: "checked", lines: countLines(text), ...suppress(found, file, sourceCode), ...rest };
}

function minified(file: string): Scanned {
  return { file, status: "minified", lines: 0, messages: [], suppressedMessages: [] };
}

function failure(file: string, reason: string, position = { line: 1, column: 1 }): Scanned {
  const message: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, message: reason, ...position };
  return { file, status: "failed", lines: 0, messages: [message], suppressedMessages: [] };
}
