// Writes imports, for the rules' fixes and for `extract`.
import type { Node } from "oxc-parser";
import type { Analysis, LintedFile } from "../analysis/analysis.js";
import { getModuleSystem } from "../analysis/packages.js";
import { getEnd, getStart, isIdentifier } from "../summary/syntax.js";
import { insertText, replaceNode, type Edit } from "./edit.js";
import {
  findImportDeclaration,
  getLeadingStatements,
  getRequiredModule,
  isDirective,
  isHeaderStatement,
} from "./header.js";
import { appendToList, detectLayout, insertLines, removeStatement, type Layout } from "./layout.js";
import { quoteString } from "./source-text.js";

export interface ImportRequest {
  name: string;
  specifier: string;
  /** `default` also stands for all of `module.exports`. */
  kind: "named" | "default" | "type";
  /** Puts it above the other imports. Only for a module that does nothing when it loads. */
  isFirst?: boolean;
}

export function formatImport({ name, specifier, kind }: ImportRequest, isCommonJs: boolean, layout: Layout): string {
  const source = quoteString(specifier, layout.quote);
  const binding = { named: `{ ${name} }`, default: name, type: `type { ${name} }` }[kind];
  return (isCommonJs ? `const ${binding} = require(${source})` : `import ${binding} from ${source}`) + layout.semicolon;
}

/** Adds the name to an import of the same module if it can, or else a statement at the end of the header. */
export function insertImport(analysis: Analysis, request: ImportRequest): Edit {
  const { file } = analysis;
  const { name, specifier, kind, isFirst } = request;
  const header = getLeadingStatements(file, isFirst ? isDirective : isHeaderStatement);
  const joinable = getLeadingStatements(file).slice(0, header.length + 1);
  const joined = kind === "named" && joinable.map((node) => findNameList(node, specifier)).find(Boolean);
  if (joined) return appendToList(file.text, joined.list, joined.items, [name]);
  const anchor = header.at(-1);
  const line = formatImport(request, getModuleSystem(analysis) === "require", getImportLayout(file, anchor));
  return insertLines(file, anchor, [line], "line");
}

/** The import next to the new one is a better model than the file as a whole. */
function getImportLayout(file: LintedFile, neighbour: Node | undefined): Layout {
  const model = neighbour && !isDirective(neighbour) ? file.text.slice(getStart(neighbour), getEnd(neighbour)) : "";
  const [quote] = /["']/.exec(model) ?? [];
  return { ...detectLayout(file), ...(quote && { quote, semicolon: /\S;$/.test(model) ? ";" : "" }) };
}

/** The names between the braces, in a statement that takes values from this module. */
function findNameList(node: Node, specifier: string): { list: Node; items: Node[] } | undefined {
  if (node.type === "ImportDeclaration") {
    const isMatch = node.source.value === specifier && node.importKind !== "type";
    return isMatch && node.specifiers.at(-1)?.type === "ImportSpecifier"
      ? { list: node, items: node.specifiers }
      : undefined;
  }
  const { id, init } = (node.type === "VariableDeclaration" && node.declarations[0]) || {};
  if (id?.type !== "ObjectPattern" || getRequiredModule(init) !== specifier) return undefined;
  return id.properties.at(-1)?.type === "Property" ? { list: id, items: id.properties } : undefined;
}

/** Turns the `import type` of one name into a plain import. The other names stay types. */
export function convertToValueImport({ program, text }: LintedFile, name: string): Edit[] | undefined {
  const removeKeyword = (node: Node): Edit[] => {
    const [all, prefix = ""] = /^(import\b\s*)?type\b\s*/.exec(text.slice(getStart(node), getEnd(node))) ?? [];
    return all ? [{ range: [getStart(node) + prefix.length, getStart(node) + all.length], text: "" }] : [];
  };
  const declaration = findImportDeclaration(program, name);
  const own = declaration?.specifiers.find(({ local }) => local.name === name);
  if (!declaration || !own) return undefined;
  // Flow's `import typeof` gives the name another meaning than a plain import would.
  if (([declaration, own] as { importKind?: string }[]).some(({ importKind }) => importKind === "typeof"))
    return undefined;
  if (declaration.importKind !== "type") return removeKeyword(own);
  const others = declaration.specifiers.filter((specifier) => specifier !== own);
  return [...removeKeyword(declaration), ...others.map((specifier) => insertText(getStart(specifier), "type "))];
}

/** Replaces the import of a type with that of the value of the same name, which may come from another module. */
export function replaceTypeImport(analysis: Analysis, request: ImportRequest): Edit[] | undefined {
  const { file } = analysis;
  const { name, specifier, isFirst } = request;
  const declaration = findImportDeclaration(file.program, name);
  const at = declaration?.specifiers.findIndex(({ local }) => local.name === name) ?? 0;
  const [previous, own, next] = [-1, 0, 1].map((step) => declaration?.specifiers[at + step]);
  if (!declaration || own?.type !== "ImportSpecifier") return undefined;
  if (declaration.source.value === specifier && isIdentifier(own.imported, name) && !isFirst)
    return convertToValueImport(file, name);
  const line = formatImport(request, false, getImportLayout(file, declaration));
  const header = getLeadingStatements(file, isFirst ? isDirective : isHeaderStatement);
  const added = insertLines(file, header.at(-1), [line], "line");
  if (!previous && !next)
    return header.includes(declaration)
      ? [replaceNode(declaration, line)]
      : [added, removeStatement(file.text, declaration)];
  if (next) return [added, { range: [getStart(own), getStart(next)], text: "" }];
  if (previous?.type === "ImportSpecifier") return [added, { range: [getEnd(previous), getEnd(own)], text: "" }];
  const [comma = ""] = /^\s*,/.exec(file.text.slice(getEnd(own))) ?? [];
  return [added, { range: [getStart(own), getEnd(own) + comma.length], text: "" }];
}
