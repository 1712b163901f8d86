import type { SwitchStatement } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Member } from "../infer/values/enum.js";
import type { Scope } from "../summary/scope.js";
import { getEnd, getStart } from "../summary/syntax.js";
import type { Edit } from "./import-edits.js";
import { writeValue } from "./rewrite.js";

const MAX_CASES = 100;

/** Adds cases that do what the switch did for them: nothing. The case before falls into their `break`. */
export function addCases(
  analysis: Analysis,
  node: SwitchStatement,
  scope: Scope,
  missing: (Member | string)[],
): Edit[] | undefined {
  if (missing.length > MAX_CASES) return undefined;
  const { text } = analysis.file;
  const last = node.cases.at(-1);
  const rewrites = missing.map((value) => writeValue(analysis, value, last?.test ?? node.discriminant, scope));
  if (!rewrites.every((rewrite) => rewrite !== undefined)) return undefined;

  const start = getStart(last ?? node);
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
  const newline = (text.includes("\r\n") ? "\r\n" : "\n") + indent;
  const cases = rewrites.map((rewrite) => `${newline}case ${rewrite.text}: break;`).join("");
  const offset = last ? getEnd(last) : getEnd(node) - 1;
  const imports = new Map(rewrites.flatMap(({ edits = [] }) => edits).map((edit) => [JSON.stringify(edit), edit]));
  return [...imports.values(), { range: [offset, offset], text: cases }];
}
