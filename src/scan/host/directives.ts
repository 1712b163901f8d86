// Applies the comments with which a file turns rules off or sets them.
import type { Linter } from "eslint";
import {
  collectComments,
  commentParser,
  findDisablingDirectives,
  parseDirectives,
  type Directive,
} from "../../shared/directives.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { withRules, type ScanConfig } from "../config.js";
import type { SourceCode } from "../parse/source-code.js";

export interface PartitionedMessages {
  messages: Linter.LintMessage[];
  suppressedMessages: Linter.SuppressedLintMessage[];
}

/** Applies the likes of `eslint collector/prefer-member: "off"`. */
export function withInlineConfig(setup: ScanConfig, file: string, sourceCode: SourceCode): ScanConfig {
  if (!sourceCode.text.includes(`${setup.namespace}/`)) return setup;
  return getDirectives(file, sourceCode).reduce((changed, { label, value }) => {
    const parsed = label === "eslint" ? commentParser().parseJSONLikeConfig(value) : undefined;
    return parsed?.ok ? withRules(changed, parsed.config) : changed;
  }, setup);
}

/** Applies `eslint-disable` and its kin. */
export function suppress(found: Linter.LintMessage[], file: string, sourceCode: SourceCode): PartitionedMessages {
  const directives = found.length > 0 ? getDirectives(file, sourceCode) : [];
  const verdicts: PartitionedMessages = { messages: [], suppressedMessages: [] };
  for (const message of found) {
    const suppressions = findDisablingDirectives(directives, message.ruleId ?? "", message).map(
      ({ justification }) => ({
        kind: "directive",
        justification,
      }),
    );
    if (suppressions.length > 0) verdicts.suppressedMessages.push({ ...message, suppressions });
    else verdicts.messages.push(message);
  }
  return verdicts;
}

function getDirectives(file: string, sourceCode: SourceCode): Directive[] {
  const { text } = sourceCode;
  return parseDirectives(
    collectComments(sourceCode.getAllComments(), COMPONENT_FILE.test(file) ? text : undefined),
    text,
  );
}
