// The comments with which a file turns rules off or sets them, as ESLint reads them.
import type * as PluginKit from "@eslint/plugin-kit";
import type { Linter } from "eslint";
import { once, require } from "../../shared/lazy.js";
import { COMPONENT_FILE } from "../../values/summary/components.js";
import type { SourceCode } from "../parse/source-code.js";
import { withRules, type Setup } from "../setup.js";
import { Lines, type Position } from "./lines.js";

const commentParser = once(() => new (require("@eslint/plugin-kit") as typeof PluginKit).ConfigCommentParser());

interface Directive {
  label: string;
  value: string;
  justification: string;
  start: Position;
  end: Position;
}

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
    const own = directives.filter((directive) => concerns(directive, message.ruleId ?? ""));
    const before = own.filter(({ start }) => (start.line - message.line || start.column - message.column) <= 0);
    const sinceEnabled = before.slice(before.findLastIndex(({ label }) => label === "eslint-enable") + 1);
    const suppressions = [
      ...sinceEnabled.filter(({ label }) => label === "eslint-disable"),
      ...own.filter((directive) => disabledLineOf(directive) === message.line),
    ].map(({ justification }) => ({ kind: "directive", justification }));
    if (suppressions.length > 0) verdicts.suppressedMessages.push({ ...message, suppressions });
    else verdicts.messages.push(message);
  }
  return verdicts;
}

function concerns({ value }: Directive, ruleId: string): boolean {
  const rules = Object.keys(commentParser().parseListConfig(value));
  return rules.length === 0 || rules.includes(ruleId);
}

function disabledLineOf({ label, start, end }: Directive): number | undefined {
  if (label === "eslint-disable-next-line") return end.line + 1;
  return label === "eslint-disable-line" && start.line === end.line ? start.line : undefined;
}

function directivesOf(file: string, sourceCode: SourceCode): Directive[] {
  const lines = once(() => new Lines(sourceCode.text));
  return commentsOf(file, sourceCode).flatMap(({ type, value, start, end }) => {
    const directive = /^\s*eslint/.test(value) ? commentParser().parseDirective(value) : undefined;
    if (!directive || (type === "Line" && !directive.label.endsWith("-line"))) return [];
    return [{ ...directive, start: lines().positionAt(start), end: lines().positionAt(end) }];
  });
}

function commentsOf(file: string, sourceCode: SourceCode) {
  const inCode = sourceCode.getAllComments().map(({ type, value, start, end, range }) => {
    return { type, value, start: range?.[0] ?? start, end: range?.[1] ?? end };
  });
  if (!COMPONENT_FILE.test(file)) return inCode;
  const inMarkup = [...sourceCode.text.matchAll(/<!--([^]*?)-->/g)].map(({ 0: whole, 1: value = "", index }) => {
    return { type: "Block", value, start: index, end: index + whole.length };
  });
  return [...inCode, ...inMarkup].sort((a, b) => a.start - b.start);
}
