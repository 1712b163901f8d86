// What a module does while it loads.
import type { ImportDeclaration, Node } from "oxc-parser";
import { groupBy } from "../shared/maps.js";
import { getChildren, getDottedName } from "./nodes.js";
import type { Scope } from "./scope.js";
import type { ParsedSource } from "./summarize.js";
import { getRawString } from "./syntax.js";

export interface TopLevel {
  /** Whether it only declares things, and so neither has an effect nor calls anyone's function. */
  isInert: boolean;
  /** The modules that are loaded with it, once TypeScript has dropped the imports that only types use. */
  loads: string[];
  /** Such as "use client". */
  directives: string[];
}

const HARMLESS_CALL =
  /^(?:Object\.(?:freeze|keys|values|entries|fromEntries)|Symbol(?:\.for)?|(?:Weak)?(?:Set|Map)|defineEnum)$/;
/** This package's run-time entry only declares functions, whether or not it is installed yet. */
const OWN_ENTRY = /^(?:collector-enum|eslint-plugin-collector\/enum)$/;
const ACTION = /^(?:Decorator|ThrowStatement|JSXElement|JSXFragment|(?:TaggedTemplate|Update|Await|Import)Expression)$/;

/** Call it once the names are resolved. */
export function readTopLevel(
  statements: readonly Node[],
  scope: Scope,
  visitorKeys: ParsedSource["visitorKeys"],
): TopLevel {
  const bySource = groupBy(statements, (node) =>
    "source" in node && node.source ? getRawString(node.source) : undefined,
  );
  const isOnlyForTypes = (specifier: string): boolean =>
    bySource.get(specifier)?.every((node) => node.type === "ImportDeclaration" && isDropped(node, scope)) ?? false;
  return {
    isInert: onlyDeclares(statements, visitorKeys),
    loads: [...scope.file.imports].filter((specifier) => !OWN_ENTRY.test(specifier) && !isOnlyForTypes(specifier)),
    directives: statements.flatMap((node) => (node.type === "ExpressionStatement" && node.directive) || []),
  };
}

function onlyDeclares(statements: readonly Node[], visitorKeys: ParsedSource["visitorKeys"]): boolean {
  const nodes = [...statements];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    if (hasSideEffect(node)) return false;
    for (const child of getChildren(node, visitorKeys)) if (!runsLater(node, child)) nodes.push(child);
  }
  return true;
}

function hasSideEffect(node: Node): boolean {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression": {
      const callee = getDottedName(node.callee);
      return !HARMLESS_CALL.test(callee) && !(callee === "require" && node.arguments[0]?.type === "Literal");
    }
    case "AssignmentExpression":
      return !/^(?:module\.)?exports\b/.test(getDottedName(node.left));
    case "UnaryExpression":
      return node.operator === "delete";
    default:
      return ACTION.test(node.type);
  }
}

function runsLater(parent: Node, child: Node): boolean {
  if (parent.type === "PropertyDefinition") return !parent.static && child === parent.value;
  return parent.type.includes("Function") && "body" in parent && child === parent.body;
}

/** TypeScript leaves out an import that only types use. */
function isDropped({ specifiers }: ImportDeclaration, { file, variables }: Scope): boolean {
  const imported = specifiers.map(({ local }) => variables?.get(local.name));
  return file.isTypeScript && imported.length > 0 && !imported.some((name) => name?.isUsedAsValue || name?.isExported);
}
