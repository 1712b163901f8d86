// What a module does while it loads.
import type { ImportDeclaration, Node, Program } from "oxc-parser";
import { FileCache } from "../files/file-cache.js";
import { parseFile } from "../files/parse.js";
import type { ModuleGraph } from "../files/module-graph.js";
import { statementsOf } from "../summary/components.js";
import type { Scope } from "../summary/scope.js";
import { summarize, type Summary, type Tree } from "../summary/summarize.js";
import { rawString } from "../summary/syntax.js";
import { childrenOf, dottedName } from "./nodes.js";

export interface TopLevel {
  /** Whether it only declares things, and so neither has an effect nor calls anyone's function. */
  isInert: boolean;
  /** The modules that are loaded with it, once TypeScript has dropped the imports that only types use. */
  loads: string[];
}

type Syntax = Pick<Tree, "program" | "visitorKeys">;

const HARMLESS_CALL =
  /^(?:Object\.(?:freeze|keys|values|entries|fromEntries)|Symbol(?:\.for)?|(?:Weak)?(?:Set|Map)|defineEnum)$/;
/** This package's run-time entry only declares functions, whether or not it is installed yet. */
const OWN_ENTRY = /^(?:collector-enum|eslint-plugin-collector\/enum)$/;
const ACTION = /^(?:Decorator|ThrowStatement|JSXElement|JSXFragment|(?:TaggedTemplate|Update|Await|Import)Expression)$/;

const topLevels = new FileCache((path, text) => {
  const tree = parseFile(path, text);
  const summary = tree && summarize({ ...tree, isChecked: false });
  return summary && readTopLevel(tree, summary);
});

/** Nothing for a file that cannot be read, and for a declaration file, whose code is elsewhere. */
export function topLevelOf(graph: ModuleGraph, path: string): TopLevel | undefined {
  const summary = graph.read(path);
  return summary && !summary.exports.scope.file.isDeclaration ? topLevels.get(path) : undefined;
}

export function readTopLevel({ program, visitorKeys }: Syntax, { exports: { scope } }: Summary): TopLevel {
  const nodes = [...statementsOf(program)];
  let isInert = true;
  for (let node = nodes.pop(); node && isInert; node = nodes.pop()) {
    isInert = !acts(node);
    for (const child of childrenOf(node, visitorKeys)) if (!runsLater(node, child)) nodes.push(child);
  }
  return {
    isInert,
    loads: [...scope.file.imports].filter(
      (specifier) => !OWN_ENTRY.test(specifier) && !isOnlyForTypes(program, scope, specifier),
    ),
  };
}

function acts(node: Node): boolean {
  switch (node.type) {
    case "CallExpression":
    case "NewExpression": {
      const callee = dottedName(node.callee);
      return !HARMLESS_CALL.test(callee) && !(callee === "require" && node.arguments[0]?.type === "Literal");
    }
    case "AssignmentExpression":
      return !/^(?:module\.)?exports\b/.test(dottedName(node.left));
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

function isOnlyForTypes(program: Program, scope: Scope, specifier: string): boolean {
  const statements = statementsOf(program).filter(
    (node) => "source" in node && node.source && rawString(node.source) === specifier,
  );
  return (
    statements.length > 0 && statements.every((node) => node.type === "ImportDeclaration" && isDropped(node, scope))
  );
}

/** TypeScript leaves out an import that only types use. */
function isDropped({ specifiers }: ImportDeclaration, { file, variables }: Scope): boolean {
  const imported = specifiers.map(({ local }) => variables?.get(local.name));
  return file.isTypeScript && imported.length > 0 && !imported.some((name) => name?.isUsedAsValue || name?.isExported);
}
