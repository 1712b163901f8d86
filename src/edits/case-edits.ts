import type { SwitchStatement } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { Member } from "../infer/values/enum.js";
import type { Scope } from "../summary/scope.js";
import { getEnd } from "../summary/syntax.js";
import { insertText, type Edit } from "./edit.js";
import { getMargin, getNewline } from "./layout.js";
import { getImportEdits, writeValue } from "./rewrite.js";

const MAX_CASES = 100;

/** The new cases only `break`, so the switch behaves as before, even if the last case falls through. */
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

  const newline = getNewline(text) + getMargin(text, last ?? node);
  const cases = rewrites.map((rewrite) => `${newline}case ${rewrite.text}: break;`).join("");
  const offset = last ? getEnd(last) : getEnd(node) - 1;
  const imports = new Map(
    rewrites.flatMap((rewrite) => getImportEdits(analysis, rewrite)).map((edit) => [JSON.stringify(edit), edit]),
  );
  return [...imports.values(), insertText(offset, cases)];
}
