// The comments with which a file turns rules off or sets them, as ESLint reads them.
import type * as PluginKit from "@eslint/plugin-kit";
import { once, require } from "./lazy.js";
import { Lines, type Position } from "./lines.js";

export const commentParser = once(() => new (require("@eslint/plugin-kit") as typeof PluginKit).ConfigCommentParser());

export interface SourceComment {
  type: string;
  value: string;
  start: number;
  end: number;
}

export interface Directive {
  label: string;
  value: string;
  justification: string;
  start: Position;
  end: Position;
}

export function parseDirectives(comments: SourceComment[], text: string): Directive[] {
  const lines = once(() => new Lines(text));
  return comments.flatMap(({ type, value, start, end }) => {
    const directive = /^\s*eslint/.test(value) ? commentParser().parseDirective(value) : undefined;
    if (!directive || (type === "Line" && !directive.label.endsWith("-line"))) return [];
    return [{ ...directive, start: lines().getPosition(start), end: lines().getPosition(end) }];
  });
}

/** The comments of a file in order, with those of its markup if it is a component. */
export function collectComments(
  inCode: readonly (Omit<SourceComment, "start" | "end"> & {
    start?: number;
    end?: number;
    range?: readonly number[] | undefined;
  })[],
  markup: string | undefined,
): SourceComment[] {
  const comments = inCode.map(({ type, value, start = 0, end = 0, range }) => {
    return { type, value, start: range?.[0] ?? start, end: range?.[1] ?? end };
  });
  const inMarkup = Array.from(markup?.matchAll(/<!--([^]*?)-->/g) ?? [], ({ 0: whole, 1: value = "", index }) => {
    return { type: "Block", value, start: index, end: index + whole.length };
  });
  return [...comments, ...inMarkup].sort((a, b) => a.start - b.start);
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
