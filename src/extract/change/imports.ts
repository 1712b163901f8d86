import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { mayBeCalledInCycle } from "../../edits/cycles.js";
import { importsOf, type Edit } from "../../edits/import-edits.js";
import { quoted } from "../../edits/source-text.js";
import { getEnd, getRawString, getStart } from "../../summary/syntax.js";
import type { Module } from "./codebase.js";
import { addToList, insertion, isDirective, layoutOf, leading, onlyImports, removal, type Layout } from "./layout.js";
import type { UserFile } from "./user-file.js";

/** `whole` is a module's default export, or its `module.exports`. */
type Binding = "named" | "whole" | "type";

export function importLine(
  name: string,
  specifier: string,
  format: Module["format"],
  layout: Layout,
  kind: Binding = "named",
): string {
  const source = quoted(specifier, layout.quote);
  const binding = { named: `{ ${name} }`, whole: name, type: `type { ${name} }` }[kind];
  return (
    (format === "module" ? `import ${binding} from ${source}` : `const ${binding} = require(${source})`) +
    layout.semicolon
  );
}

/** In a cycle, an exported function declaration can be called before its module has run. */
export function mayRunBeforeLoading(analysis: Analysis): boolean {
  const variables = [...(analysis.summary?.exports.scope.variables?.values() ?? [])];
  const isHoisted = variables.some(
    ({ isExported, readyAt, writes }) => isExported && readyAt === 0 && writes[0]?.kind === "function",
  );
  return isHoisted && analysis.summary?.exports.usesModuleSyntax === true && mayBeCalledInCycle(analysis);
}

/** Imports a name so that it has its value before any code of the file runs. */
export function newImport(
  { analysis, facts }: UserFile,
  name: string,
  specifier: string,
  kind: Binding = "named",
): Edit[] {
  const { file } = analysis;
  const comesFirst = kind !== "type" && mayRunBeforeLoading(analysis);
  const before = leading(file, comesFirst ? isDirective : onlyImports);
  const joined = kind === "named" ? before.map((node) => listFrom(node, specifier)).find(Boolean) : undefined;
  if (joined) return [addToList(file, joined.list, joined.items, [name])];
  return [insertion(file, before.at(-1), [importLine(name, specifier, facts.format, layoutOf(file), kind)], "line")];
}

/** The names between the braces of an import of this module. */
function listFrom(node: Node, specifier: string): { list: Node; items: Node[] } | undefined {
  if (node.type === "ImportDeclaration") {
    const isJoinable =
      node.source.value === specifier &&
      node.importKind !== "type" &&
      node.specifiers.at(-1)?.type === "ImportSpecifier";
    return isJoinable ? { list: node, items: node.specifiers } : undefined;
  }
  const [only, another] = node.type === "VariableDeclaration" ? node.declarations : [];
  const source = only?.init?.type === "CallExpression" ? only.init.arguments[0] : undefined;
  if (another || only?.id.type !== "ObjectPattern" || !source || getRawString(source) !== specifier) return undefined;
  return only.id.properties.at(-1)?.type === "Property" ? { list: only.id, items: only.id.properties } : undefined;
}

/** Makes the import of a type bring the enum of the same name, from the module that now declares both. */
export function importInPlaceOfType(user: UserFile, name: string, specifier: string): Edit[] | undefined {
  const { file } = user.analysis;
  const declaration = importsOf(file.program).find(({ specifiers }) =>
    specifiers.some(({ local }) => local.name === name),
  );
  const at = declaration?.specifiers.findIndex(({ local }) => local.name === name) ?? 0;
  const [previous, own, next] = [-1, 0, 1].map((step) => declaration?.specifiers[at + step]);
  if (!declaration || own?.type !== "ImportSpecifier") return undefined;
  const isPlain = declaration.importKind !== "type" && own.importKind !== "type";
  const isOwnName = own.imported.type === "Identifier" && own.imported.name === name;
  if (declaration.source.value === specifier && isOwnName && !mayRunBeforeLoading(user.analysis)) {
    if (isPlain) return [];
    if (declaration.importKind !== "type") return [{ range: [getStart(own), getEnd(own)], text: name }];
  }
  const line = importLine(name, specifier, "module", layoutOf(file));
  const range: Edit["range"] = [getStart(declaration), getEnd(declaration)];
  if (!previous && !next) {
    const staysInPlace = !mayRunBeforeLoading(user.analysis) && leading(file, onlyImports).includes(declaration);
    if (staysInPlace) return [{ range, text: line }];
    return [insertion(file, leading(file, isDirective).at(-1), [line], "line"), removal(file.text, declaration)];
  }
  const isAfterName = previous?.type === "ImportSpecifier";
  const cut: Edit["range"] = next
    ? [getStart(own), getStart(next)]
    : [isAfterName ? getEnd(previous) : getStart(own), getEnd(own)];
  const comma = next || isAfterName ? 0 : (/^\s*,/.exec(file.text.slice(getEnd(own)))?.[0].length ?? 0);
  const anchor = leading(file, mayRunBeforeLoading(user.analysis) ? isDirective : onlyImports).at(-1);
  return [{ range: [cut[0], cut[1] + comma], text: "" }, insertion(file, anchor, [line], "line")];
}
