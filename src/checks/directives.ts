// The comments with which a file turns rules off or sets them, as ESLint reads them.
import type * as PluginKit from "@eslint/plugin-kit";
import type { LintedFile } from "../analysis/analysis.js";
import { once, require } from "../shared/lazy.js";
import { Lines, type Position } from "../shared/lines.js";
import { COMPONENT_FILE } from "../summary/components.js";
import type { Comment } from "../summary/doc-comments.js";

export const commentParser = once(() => new (require("@eslint/plugin-kit") as typeof PluginKit).ConfigCommentParser());

export interface Directive {
  label: string;
  value: string;
  justification: string;
  start: Position;
  end: Position;
}

/** In order, with those of a component's markup. oxlint takes the same comments under its own name, which `prefix` may allow. */
export function readDirectives(
  { path, text, comments }: Pick<LintedFile, "path" | "text" | "comments">,
  prefix = /^\s*eslint/,
): Directive[] {
  const lines = once(() => new Lines(text));
  const inMarkup = Array.from(COMPONENT_FILE.test(path) ? text.matchAll(/<!--([^]*?)-->/g) : [], (match): Comment => ({
    type: "Block",
    value: match[1] ?? "",
    range: [match.index, match.index + match[0].length],
  }));
  return [...comments(), ...inMarkup]
    .flatMap(({ type, value, start = 0, end = 0, range = [start, end] }) => {
      const directive = prefix.test(value)
        ? commentParser().parseDirective(value.replace(prefix, "eslint"))
        : undefined;
      if (!directive || (type === "Line" && !directive.label.endsWith("-line"))) return [];
      return [{ ...directive, start: lines().getPosition(range[0]), end: lines().getPosition(range[1]) }];
    })
    .sort((a, b) => a.start.line - b.start.line || a.start.column - b.start.column);
}

/** The directives that turn a rule off at a position. */
export function findDisablingDirectives(
  directives: Directive[],
  ruleId: string,
  { line, column }: Position,
): Directive[] {
  const own = directives.filter((directive) => appliesToRule(directive, ruleId));
  const before = own.filter(({ start }) => (start.line - line || start.column - column) <= 0);
  const sinceEnabled = before.slice(before.findLastIndex(({ label }) => label === "eslint-enable") + 1);
  return [
    ...sinceEnabled.filter(({ label }) => label === "eslint-disable"),
    ...own.filter((directive) => getDisabledLine(directive) === line),
  ];
}

function appliesToRule({ value }: Directive, ruleId: string): boolean {
  const rules = Object.keys(commentParser().parseListConfig(value));
  return rules.length === 0 || rules.includes(ruleId);
}

function getDisabledLine({ label, start, end }: Directive): number | undefined {
  if (label === "eslint-disable-next-line") return end.line + 1;
  return label === "eslint-disable-line" && start.line === end.line ? start.line : undefined;
}
