// The header of a file: the directives, imports and `require` calls that come before all other code.
import type { ImportDeclaration, Node, Program } from "oxc-parser";
import type { LintedFile } from "../analysis/analysis.js";
import { getStatements } from "../summary/components.js";
import { getRawString, getStart, isIdentifier } from "../summary/syntax.js";

export const getImports = (program: Program): ImportDeclaration[] =>
  getStatements(program).filter((node) => node.type === "ImportDeclaration");

export const findImportDeclaration = (program: Program, name: string): ImportDeclaration | undefined =>
  getImports(program).find(({ specifiers }) => specifiers.some(({ local }) => local.name === name));

export const isDirective = (node: Node): boolean => "directive" in node && typeof node.directive === "string";

export function getRequiredModule(node: Node | null | undefined): string | undefined {
  const [argument] = node?.type === "CallExpression" && isIdentifier(node.callee, "require") ? node.arguments : [];
  return argument && getRawString(argument);
}

/** `require("dotenv").config()` counts, since it must run before any module that is added. */
function isRequireChain(node: Node | null): boolean {
  if (node?.type === "MemberExpression") return isRequireChain(node.object);
  if (node?.type !== "CallExpression") return false;
  return node.arguments.length === 0 ? isRequireChain(node.callee) : getRequiredModule(node) !== undefined;
}

export function isHeaderStatement(node: Node): boolean {
  if (node.type === "VariableDeclaration") return node.declarations.every(({ init }) => isRequireChain(init));
  if (node.type === "ExpressionStatement") return isDirective(node) || isRequireChain(node.expression);
  return node.type === "ImportDeclaration" || node.type === "TSImportEqualsDeclaration";
}

/** The statements at the start of a file that pass a test. In a component, those of its first script. */
export function getLeadingStatements({ program, text }: LintedFile, test = isHeaderStatement): Node[] {
  const statements = getStatements(program);
  const scriptEnd = statements[0] ? text.indexOf("</script", getStart(statements[0])) : -1;
  const end = statements.findIndex((node) => !test(node) || (scriptEnd >= 0 && getStart(node) > scriptEnd));
  return statements.slice(0, end < 0 ? undefined : end);
}
