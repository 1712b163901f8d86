import type { ImportDeclaration, Node, Program } from "oxc-parser";
import type { Analysis, LintedFile } from "../analysis/analysis.js";
import { getModuleSystem } from "../analysis/packages.js";
import { getStatements } from "../summary/components.js";
import { getChildren } from "../summary/nodes.js";
import { getEnd, getParent, getRawString, getStart, isIdentifier } from "../summary/syntax.js";
import { quoted } from "./source-text.js";

export interface Edit {
  range: [number, number];
  text: string;
}

const TRAILING_COMMENT = /^[ \t]*\/\/[^\r\n<]*(?=[\r\n]|$)/;
const LEADING_COMMENT =
  /(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/|\/\/\s*(?:@ts-(?:expect-error|ignore)|eslint-disable-next-line).*)\s*$/;

export const importsOf = (program: Program): ImportDeclaration[] =>
  getStatements(program).filter((node) => node.type === "ImportDeclaration");
const insertion = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

/** Turns the `import type` of one name into a plain import. The other names stay types. */
export function importAsValue({ program, text }: LintedFile, name: string): Edit[] | undefined {
  const withoutKeyword = (node: Node): Edit[] => {
    const match = /^(import\b\s*)?type\b\s*/.exec(text.slice(getStart(node), getEnd(node)));
    return match
      ? [{ range: [getStart(node) + (match[1]?.length ?? 0), getStart(node) + match[0].length], text: "" }]
      : [];
  };
  for (const declaration of importsOf(program)) {
    const own = declaration.specifiers.find(({ local }) => local.name === name);
    if (!own) continue;
    // Flow's `import typeof` gives the name another meaning than a plain import would.
    if (([declaration, own] as { importKind?: string }[]).some(({ importKind }) => importKind === "typeof"))
      return undefined;
    if (declaration.importKind !== "type") return withoutKeyword(own);
    const others = declaration.specifiers.filter((specifier) => specifier !== own);
    return [...withoutKeyword(declaration), ...others.map((specifier) => insertion(getStart(specifier), "type "))];
  }
  return undefined;
}

/**
 * Imports a name, or with `isWhole` gives it to the default export or to `module.exports`. It joins an import of the
 * same module if it can. Nothing if the file means something else by that name.
 */
export function importName(analysis: Analysis, name: string, specifier: string, isWhole = false): Edit[] | undefined {
  const { file, summary } = analysis;
  if (summary?.exports.scope.types?.has(name) || mentions(file, name)) return undefined;
  const isCommonJs = getModuleSystem(analysis) === "require";
  const loads = isCommonJs ? leadingRequires(file.program) : importsOf(file.program);
  const last = isWhole ? undefined : loads.map((node) => lastNameOf(node, specifier)).find(Boolean);
  if (!last) return [newStatement(file, loads.at(-1), isWhole ? name : `{ ${name} }`, specifier, isCommonJs)];
  const gap = /\r?\n[ \t]*$/.exec(file.text.slice(Math.max(0, getStart(last) - 100), getStart(last)))?.[0] ?? " ";
  return [insertion(getEnd(last), `,${gap}${name}`)];
}

/** Whether a name stands for a variable or a type anywhere, as that of a global may: `Event`, `Position`. */
function mentions({ program, visitorKeys, text }: LintedFile, name: string): boolean {
  const nodes: Node[] = text.includes(name) ? [program] : [];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    for (const child of getChildren(node, visitorKeys)) nodes.push(child);
    if (!(node.type.endsWith("Identifier") && "name" in node && node.name === name)) continue;
    const outer = (getParent(node) ?? {}) as Partial<Record<string, unknown>>;
    const isProperty =
      outer.type === "TSQualifiedName" ? outer.right === node : outer.property === node || outer.key === node;
    if (!isProperty || outer.computed || outer.shorthand) return true;
  }
  return false;
}

/** The last of the names in braces, in a statement that takes values from this module. */
function lastNameOf(node: Node, specifier: string): Node | undefined {
  if (node.type === "ImportDeclaration") {
    const last = node.source.value === specifier && node.importKind !== "type" ? node.specifiers.at(-1) : undefined;
    return last?.type === "ImportSpecifier" ? last : undefined;
  }
  const { id, init } = (node.type === "VariableDeclaration" && node.declarations[0]) || {};
  const last = id?.type === "ObjectPattern" && requiredBy(init) === specifier ? id.properties.at(-1) : undefined;
  return last?.type === "Property" ? last : undefined;
}

function requiredBy(node: Node | null | undefined): string | undefined {
  const [argument] = node?.type === "CallExpression" && isIdentifier(node.callee, "require") ? node.arguments : [];
  return argument && getRawString(argument);
}

/** The statements at the top that load modules. A new one goes last, since `require("dotenv").config()` must come first. */
function leadingRequires(program: Program): Node[] {
  const loads = (node: Node | null): boolean =>
    requiredBy(node) !== undefined ||
    (node?.type === "MemberExpression" && loads(node.object)) ||
    (node?.type === "CallExpression" && node.arguments.length === 0 && loads(node.callee));
  const statements = getStatements(program).filter((node) => !isDirective(node));
  const end = statements.findIndex((node) =>
    node.type === "VariableDeclaration"
      ? !node.declarations.every(({ init }) => loads(init))
      : !(node.type === "ExpressionStatement" && loads(node.expression)),
  );
  return end < 0 ? statements : statements.slice(0, end);
}

const isDirective = (node: Node): boolean => "directive" in node && typeof node.directive === "string";

function newStatement(
  { program, text }: LintedFile,
  last: Node | undefined,
  binding: string,
  specifier: string,
  isCommonJs: boolean,
): Edit {
  const model = last ? text.slice(getStart(last), getEnd(last)) : ";";
  const source = quoted(specifier, /["']/.exec(model)?.[0]);
  const ending = model.endsWith(";") ? ";" : "";
  const statement =
    (isCommonJs ? `const ${binding} = require(${source})` : `import ${binding} from ${source}`) + ending;
  const statements = getStatements(program);
  const anchor = last ?? statements.findLast(isDirective);
  const first = statements[0] ? getStart(statements[0]) : 0;
  const indent = /(?<=\n)[ \t]*$/.exec(text.slice(0, anchor ? getStart(anchor) : first))?.[0] ?? "";
  const newline = (text.includes("\r\n") ? "\r\n" : "\n") + indent;
  // A comment stays with its statement: it may turn a rule off there.
  if (anchor)
    return insertion(
      getEnd(anchor) + (TRAILING_COMMENT.exec(text.slice(getEnd(anchor)))?.[0].length ?? 0),
      newline + statement,
    );
  return insertion(LEADING_COMMENT.exec(text.slice(0, first))?.index ?? first, statement + newline);
}
