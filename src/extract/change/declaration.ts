// The text of an enum, and its place in the file that declares it.
import { basename } from "node:path";
import type { Node, ObjectExpression } from "oxc-parser";
import { replaceNode, type Edit } from "../../edits/edit.js";
import { getLeadingStatements, isHeaderStatement } from "../../edits/header.js";
import { formatImport, insertImport } from "../../edits/imports.js";
import {
  appendToList,
  detectLayout,
  getMargin,
  insertLines,
  removeStatement,
  type Layout,
} from "../../edits/layout.js";
import { getAllNodes } from "../../edits/name-conflicts.js";
import { IDENTIFIER, quoteString } from "../../edits/source-text.js";
import { COMPONENT_FILE, getStatements } from "../../summary/components.js";
import { getDottedName } from "../../summary/nodes.js";
import { getParent, getStart } from "../../summary/syntax.js";
import type { EditedFile } from "./edited-file.js";
import type { TargetEnum } from "./target.js";

const MAX_WIDTH = 100;
/** A framework refuses other exports from a page or a route, and reloads a component only if it is alone. */
const HAS_FIXED_EXPORTS = /^(?:\+|(?:page|layout|route|middleware)\.)|x$/;

const formatMember = ({ style }: TargetEnum, [value, key]: [string, string], { quote }: Layout): string =>
  style === "define"
    ? quoteString(value, quote)
    : `${IDENTIFIER.test(key) ? key : quoteString(key, quote)}${style === "enum" ? " =" : ":"} ${quoteString(value, quote)}`;

function formatDeclaration(target: TargetEnum, layout: Layout, prefix: string, keyword = "const"): string[] {
  const { name, style, keys, module } = target;
  const { indent, semicolon: end, hasTrailingCommas } = layout;
  const entries = [...keys].map((entry) => formatMember(target, entry, layout));
  const body = entries.map(
    (entry, at) => `${indent}${entry}${hasTrailingCommas || at < entries.length - 1 ? "," : ""}`,
  );
  if (style === "enum") return [`${prefix}enum ${name} {`, ...body, "}"];
  const start = `${prefix}${keyword} ${name} = `;
  const type = module.isTypeScript ? [`${prefix}type ${name} = (typeof ${name})[keyof typeof ${name}]${end}`] : [];
  if (style !== "define")
    return module.isTypeScript
      ? [`${start}{`, ...body, `} as const${end}`, ...type]
      : [`${start}Object.freeze({`, ...body, `})${end}`];
  const inOneLine = `${start}defineEnum([${entries.join(", ")}])${end}`;
  return [...(inOneLine.length <= MAX_WIDTH ? [inOneLine] : [`${start}defineEnum([`, ...body, `])${end}`]), ...type];
}

export function formatNewFile(target: TargetEnum, layout: Layout): string {
  const { name, style, module, runtime } = target;
  const isCommonJs = module.format === "commonjs";
  return [
    ...(style === "define"
      ? [formatImport({ name: "defineEnum", specifier: runtime, kind: "named" }, isCommonJs, layout), ""]
      : []),
    ...formatDeclaration(target, layout, isCommonJs ? "" : "export "),
    ...(isCommonJs ? ["", `module.exports = { ${name} }${layout.semicolon}`] : []),
    "",
  ].join(layout.newline);
}

/** Whether a file that needs the enum alone should export it all the same, for files to come. */
export function mayExportMore({ path, analysis }: EditedFile): boolean {
  const { summary, file } = analysis;
  const hasNames = [...(summary?.exports.names.keys() ?? [])].some((name) => name !== "default");
  const directives = summary?.topLevel?.directives ?? [];
  const isFixed = HAS_FIXED_EXPORTS.test(basename(path)) || directives.some((text) => /^use (?!strict)/.test(text));
  return (hasNames || findExportedObject(file.program.body) !== undefined) && !isFixed;
}

export function canExport({ path, facts, analysis }: EditedFile): boolean {
  if (COMPONENT_FILE.test(path) || facts.format === "script") return false;
  const assigned = analysis.summary?.exports.assigned ?? [];
  if (facts.format === "module") return assigned.length === 0;
  if (facts.names.includes("module") || facts.names.includes("exports")) return false;
  if (assigned.length > 0) return assigned.length === 1 && findExportedObject(analysis.file.program.body) !== undefined;
  // `Object.freeze(exports)` and `exports = {}` would drop an export that comes after them.
  const isWhole = (node: Node): boolean =>
    /^(?:module\.)?exports$/.test(getDottedName(node)) && getParent(node)?.type !== "MemberExpression";
  return !getAllNodes(analysis.file).some(isWhole);
}

/** The literal of `module.exports = { … }`. */
function findExportedObject(statements: readonly Node[]): { statement: Node; object: ObjectExpression } | undefined {
  for (const statement of statements) {
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (assignment?.type !== "AssignmentExpression" || getDottedName(assignment.left) !== "module.exports") continue;
    const { right } = assignment;
    const object =
      right.type === "CallExpression" && getDottedName(right.callee) === "Object.freeze" ? right.arguments[0] : right;
    if (object?.type === "ObjectExpression") return { statement, object };
  }
  return undefined;
}

/** `replaced` is the alias of a union, whose place the enum takes if no code comes before it. */
export function insertDeclaration(
  module: EditedFile,
  target: TargetEnum,
  isExported: boolean,
  replaced: Node | undefined,
): Edit[] {
  const { file } = module.analysis;
  const { format, names } = module.facts;
  const layout = detectLayout(file);
  const statements = getStatements(file.program);
  // A classic script may be loaded twice, which `const` would not survive.
  const keyword = format === "script" && !module.facts.isTypeScript ? "var" : "const";
  const lines = formatDeclaration(target, layout, isExported && format === "module" ? "export " : "", keyword);
  const exported = format === "commonjs" ? findExportedObject(statements) : undefined;
  const edits: Edit[] = [];
  if (target.style === "define" && !names.includes("defineEnum"))
    edits.push(insertImport(module.analysis, { name: "defineEnum", specifier: target.runtime, kind: "named" }));
  if (isExported && exported)
    edits.push(appendToList(module.text, exported.object, exported.object.properties, [target.name]));
  else if (isExported && format === "commonjs")
    lines.push(
      `${file.text.includes("module.exports.") ? "module." : ""}exports.${target.name} = ${target.name}${layout.semicolon}`,
    );

  const isUsedHere = module.occurrences.length > 0;
  const isHeaderOrType = (node: Node): boolean =>
    isHeaderStatement(node) ||
    /^(?:export )?(?:type|interface) /.test(file.text.slice(getStart(node), getStart(node) + 20));
  if (replaced && (!isUsedHere || getLeadingStatements(file, isHeaderOrType).includes(replaced)))
    return [...edits, replaceNode(replaced, lines.join(layout.newline + getMargin(file.text, replaced)))];
  const before = getLeadingStatements(file, isUsedHere ? isHeaderStatement : (node) => node !== exported?.statement);
  if (replaced) edits.push(removeStatement(file.text, replaced));
  return [...edits, insertLines(file, before.at(-1), lines, "block")];
}

/** Gives an enum that exists the members that it lacks. Nothing if it is not written as a list. */
export function addMembers(
  module: EditedFile,
  target: TargetEnum,
  start: number,
  values: readonly string[],
): Edit | undefined {
  const layout = detectLayout(module.analysis.file);
  const entries = values.map((value) => formatMember(target, [value, target.keys.get(value) ?? value], layout));
  for (const node of getAllNodes(module.analysis.file)) {
    if (getStart(node) !== start) continue;
    if (node.type === "ObjectExpression") return appendToList(module.text, node, node.properties, entries);
    if (node.type === "TSEnumDeclaration") return appendToList(module.text, node, node.body.members, entries);
    const list = node.type === "CallExpression" && target.style === "define" ? node.arguments[0] : undefined;
    if (list?.type === "ArrayExpression") return appendToList(module.text, list, list.elements, entries);
  }
  return undefined;
}
