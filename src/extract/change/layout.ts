// How a file lays out its code, and where a statement can be added to it.
import type { Node } from "oxc-parser";
import type { LintedFile } from "../../analysis/analysis.js";
import type { Edit } from "../../edits/import-edits.js";
import { getStatements } from "../../summary/components.js";
import { getEnd, getStart, isIdentifier } from "../../summary/syntax.js";

export interface Layout {
  quote: string;
  semicolon: string;
  indent: string;
  hasTrailingCommas: boolean;
  newline: string;
}

/** A comment that must stay at the top of its file. */
const PRAGMA =
  /@(?:jsx|flow|jest-|vitest-|license|file|module|ts-(?:no)?check)|copyright|<reference|eslint-(?:env|disable(?!-))|eslint |global /i;

export function layoutOf({ text, program }: LintedFile): Layout {
  const statements = getStatements(program);
  const code = text.slice(
    statements[0] ? getStart(statements[0]) : 0,
    statements.length > 0 ? getEnd(statements.at(-1) as Node) : 0,
  );
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const quotes = (mark: string): number => count(new RegExp(`(?:from|==|[(:,]|case|=) *${mark}(?<!\\w=")`, "g"));
  const outer = marginAt(text, statements[0] ? getStart(statements[0]) : 0);
  const margins = [...code.matchAll(/\{\r?\n([ \t]+)\S/g)].map(([, margin = ""]) => margin.slice(outer.length));
  return {
    quote: quotes("'") > quotes('"') ? "'" : '"',
    semicolon: count(/;\s*$/gm) >= count(/[\w)\]'"]\r?$/gm) / 2 ? ";" : "",
    indent: margins.find(Boolean) ?? "  ",
    hasTrailingCommas: count(/,\r?\n\s*[}\]]/g) > 0 || count(/^\s*\w+: .*[^,;{\s]\r?\n\s*\}/gm) === 0,
    newline: text.includes("\r\n") ? "\r\n" : "\n",
  };
}

export function marginAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset))?.[0] ?? "";
}

export const isDirective = (node: Node): boolean => "directive" in node && typeof node.directive === "string";

function isRequire(node: Node | null): boolean {
  if (node?.type === "MemberExpression") return isRequire(node.object);
  return node?.type === "CallExpression" && isIdentifier(node.callee, "require");
}

export function onlyImports(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.declarations.every(({ init }) => isRequire(init));
  return isDirective(node) || node.type === "ImportDeclaration" || node.type === "TSImportEqualsDeclaration";
}

/** The statements at the start of a file that pass a test. In a component, those of its first script. */
export function leading({ program, text }: LintedFile, holds: (node: Node) => boolean): Node[] {
  const statements = getStatements(program);
  const scriptEnd = statements[0] ? text.indexOf("</script", getStart(statements[0])) : -1;
  const end = statements.findIndex((node) => !holds(node) || (scriptEnd >= 0 && getStart(node) > scriptEnd));
  return statements.slice(0, end < 0 ? undefined : end);
}

/** Puts lines after a statement, or else before the file's first. An empty line keeps a `block` apart. */
export function insertion(file: LintedFile, anchor: Node | undefined, lines: string[], kind: "block" | "line"): Edit {
  const { text, program } = file;
  const { newline } = layoutOf(file);
  const [first] = getStatements(program);
  const model = anchor ?? first;
  if (!model)
    return {
      range: [text.length, text.length],
      text: (/[^\n]$/.test(text) ? newline : "") + lines.join(newline) + newline,
    };
  const margin = marginAt(text, getStart(model));
  const offset = anchor ? endOfLine(text, anchor) : startWithComment(file, model);
  const rest = text.slice(offset);
  // Without a semicolon, `(…)` on the next line would be a call.
  const mayRunOn = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*[([`+\-/]/.test(
    rest.slice(0, 2000).replace(/^(?:\s|\/\/.*|\/\*[^]*?\*\/)+/, ""),
  );
  const needsSemicolon = (mayRunOn || (anchor && !/^\r?\n|^$/.test(rest))) && !lines.at(-1)?.endsWith(";");
  const code =
    lines.map((line, at) => (at === 0 || line === "" ? line : margin + line)).join(newline) +
    (needsSemicolon ? ";" : "");
  const gap = kind === "block" ? newline : "";
  if (!anchor) return { range: [offset, offset], text: code + newline + (onlyImports(model) ? gap : newline) + margin };
  const gapAfter = /^\r?\n[ \t]*[^\s<]/.test(rest) ? gap : "";
  return { range: [offset, offset], text: (isDirective(anchor) ? newline : gap) + newline + margin + code + gapAfter };
}

/** A comment at the end of a line stays there, and a semicolon that guards the next line stays on that one. */
function endOfLine(text: string, node: Node): number {
  const guard = /\r?\n\s*;$/.exec(text.slice(getStart(node), getEnd(node)));
  if (guard) return getStart(node) + guard.index;
  const comment = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:\/\/.*)?(?=\r?\n|$)/.exec(text.slice(getEnd(node)));
  return getEnd(node) + (comment?.[0].length ?? 0);
}

/** The comments right above a statement stay with it. */
function startWithComment({ text, comments }: LintedFile, node: Node): number {
  const decorators =
    "declaration" in node && node.declaration && "decorators" in node.declaration ? node.declaration.decorators : [];
  let offset = Math.min(getStart(node), ...(decorators ?? []).map(getStart));
  for (const comment of comments().toReversed() as unknown as Node[]) {
    if (getEnd(comment) > offset) continue;
    const isAttached = /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(getEnd(comment), offset));
    const own = text.slice(getStart(comment), getEnd(comment));
    if (!isAttached || own.startsWith("#!") || PRAGMA.test(own)) break;
    offset = getStart(comment);
  }
  return offset;
}

export function removal(text: string, node: Node): Edit {
  return {
    range: [getStart(node), getEnd(node) + (/^\r?\n[ \t]*/.exec(text.slice(getEnd(node)))?.[0].length ?? 0)],
    text: "",
  };
}

/** Adds items at the end of an object, an array, an enum or a pattern, on lines of their own if the others have them. */
export function addToList(file: LintedFile, list: Node, items: readonly (Node | null)[], added: string[]): Edit {
  const { text } = file;
  const last = items.at(-1);
  if (!last) return { range: [getEnd(list) - 1, getEnd(list) - 1], text: ` ${added.join(", ")} ` };
  const isTall = text.slice(getStart(list), getStart(last)).includes("\n");
  const gap = isTall ? layoutOf(file).newline + marginAt(text, getStart(last)) : " ";
  // A comment after the last comma stays on its line.
  const [comma = ""] = /^[ \t]*,[ \t]*\/\/.*/.exec(text.slice(getEnd(last))) ?? [];
  const offset = getEnd(last) + comma.length;
  return { range: [offset, offset], text: added.map((item) => (comma ? `${gap}${item},` : `,${gap}${item}`)).join("") };
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ["", 0];
  for (const { range, text: inserted } of edits.toSorted(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    result += text.slice(at, range[0]) + inserted;
    at = range[1];
  }
  return result + text.slice(at);
}
