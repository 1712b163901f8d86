// Applies the comments with which a file turns rules off or sets them.
import type { Linter } from "eslint";
import { commentParser, commentsOf, directivesAmong, disabling, type Directive } from "../../shared/directives.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import type { SourceCode } from "../parse/source-code.js";
import { withRules, type Setup } from "../config.js";

export interface Verdicts {
  messages: Linter.LintMessage[];
  suppressedMessages: Linter.SuppressedLintMessage[];
}

/** Applies the likes of `eslint collector/prefer-member: "off"`. */
export function withInlineConfig(setup: Setup, file: string, sourceCode: SourceCode): Setup {
  if (!sourceCode.text.includes(`${setup.namespace}/`)) return setup;
  return directivesOf(file, sourceCode).reduce((changed, { label, value }) => {
    const parsed = label === "eslint" ? commentParser().parseJSONLikeConfig(value) : undefined;
    return parsed?.ok ? withRules(changed, parsed.config) : changed;
  }, setup);
}

/** Applies `eslint-disable` and its kin. */
export function suppress(found: Linter.LintMessage[], file: string, sourceCode: SourceCode): Verdicts {
  const directives = found.length > 0 ? directivesOf(file, sourceCode) : [];
  const verdicts: Verdicts = { messages: [], suppressedMessages: [] };
  for (const message of found) {
    const suppressions = disabling(directives, message.ruleId ?? "", message).map(({ justification }) => ({
      kind: "directive",
      justification,
    }));
    if (suppressions.length > 0) verdicts.suppressedMessages.push({ ...message, suppressions });
    else verdicts.messages.push(message);
  }
  return verdicts;
}

function directivesOf(file: string, sourceCode: SourceCode): Directive[] {
  const { text } = sourceCode;
  return directivesAmong(commentsOf(sourceCode.getAllComments(), COMPONENT_FILE.test(file) ? text : undefined), text);
}
