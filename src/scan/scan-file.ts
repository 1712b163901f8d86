import type { Linter } from "eslint";
import { SettingsError } from "../analysis/settings/validate.js";
import { checkFile } from "../checks/check-file.js";
import { findDisablingDirectives, readDirectives } from "../checks/directives.js";
import type { Finding } from "../checks/finding.js";
import { FlowUnavailableError } from "../project/flow.js";
import { parseSource, type Source } from "../project/parse-source.js";
import type { Project } from "../project/project.js";
import { getErrorMessage, isStackOverflow } from "../shared/data.js";
import { countLines, Lines } from "../shared/lines.js";
import { ParseError, TOO_DEEP } from "../shared/oxc/parse.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import { getCheckOptions, withInlineConfig, type ScanConfig } from "./config.js";
import { toLintMessage } from "./messages.js";
import { hasMinifiedName, isMinified } from "./minified.js";

/** A tree takes some fifty times the memory of its text. */
const MAX_MEGABYTES = 5;

export interface ScanResult {
  file: string;
  messages: Linter.LintMessage[];
  suppressedMessages: Linter.SuppressedLintMessage[];
  /** A file `failed` through a fault of its own, and `crashed` through ours or the machine's. Its one message says why. */
  status: "checked" | "minified" | "failed" | "crashed";
  lines: number;
  /** The package for lack of which a component's template was left out. */
  missingParser?: string;
}

export const isCode = (name: string): boolean => SCRIPT_FILE.test(name) || COMPONENT_FILE.test(name);

export interface CheckedFinding {
  finding: Finding;
  message: Linter.LintMessage;
  /** The comments that disable it. */
  suppressions: Linter.LintSuppression[];
}

/** Throws only at bad settings, which would fail every file. */
export function scanFile(project: Project, file: string, setup: ScanConfig): ScanResult {
  if (hasMinifiedName(file)) return minified(file);
  const size = project.files.getSize(file);
  if (size === undefined) return failure(file, "It is not a regular file, nor a link to one, or it is gone.");
  if (size > MAX_MEGABYTES * 1e6) return failure(file, `It is larger than ${MAX_MEGABYTES} MB.`);
  let text: string | undefined;
  try {
    text = project.files.getText(file);
    if (isMinified(text)) return minified(file);
    const source = parseSource(project, file, text);
    const found = checkSource(project, source, setup);
    return {
      file,
      status: "checked",
      lines: countLines(text),
      messages: found.flatMap(({ message, suppressions }) => (suppressions.length > 0 ? [] : message)),
      suppressedMessages: found.flatMap(({ message, suppressions }) =>
        suppressions.length > 0 ? { ...message, suppressions } : [],
      ),
      missingParser: source.missingParser,
    };
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    if (text === undefined) return failure(file, `It cannot be read: ${getErrorMessage(error)}`);
    if (error instanceof FlowUnavailableError) return { ...failure(file, error.message), status: "crashed" };
    if (error instanceof ParseError)
      return failure(file, `Parsing error: ${error.message}`, new Lines(text).getPosition(error.offset));
    if (isStackOverflow(error)) return failure(file, `Parsing error: ${TOO_DEEP}`);
    return { ...failure(file, describeCrash(error)), status: "crashed" };
  }
}

/** In the order of the text. Throws a `ParseError` if the source nests too deeply. */
export function checkSource(project: Project, source: Source, config: ScanConfig): CheckedFinding[] {
  const setup = withInlineConfig(config, source);
  const file = { ...source, cwd: setup.cwd, settings: setup.settings, typeInformation: undefined };
  const findings = checkFile(project, file, getCheckOptions(setup));
  if (!findings) throw new ParseError(TOO_DEEP);
  if (findings.length === 0) return [];
  const [lines, directives] = [new Lines(source.text), readDirectives(source)];
  return findings
    .sort((a, b) => a.range[0] - b.range[0])
    .map((finding) => {
      const message = toLintMessage(finding, setup, lines);
      const disabling = findDisablingDirectives(directives, message.ruleId ?? "", message);
      return {
        finding,
        message,
        suppressions: disabling.map(({ justification }) => ({ kind: "directive", justification })),
      };
    });
}

function describeCrash(error: unknown): string {
  const [message] = getErrorMessage(error).split("\n");
  return String((error as NodeJS.ErrnoException | undefined)?.code).endsWith("MODULE_NOT_FOUND")
    ? `A package that eslint-plugin-collector needs is missing, so install it again: ${message}`
    : `A rule failed, which is a bug in eslint-plugin-collector: ${message}`;
}

function minified(file: string): ScanResult {
  return { file, status: "minified", lines: 0, messages: [], suppressedMessages: [] };
}

function failure(file: string, reason: string, position = { line: 1, column: 1 }): ScanResult {
  const message: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, message: reason, ...position };
  return { file, status: "failed", lines: 0, messages: [message], suppressedMessages: [] };
}
