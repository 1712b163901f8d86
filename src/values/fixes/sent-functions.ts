// A function that is turned into text, and run in a page or a worker, no longer sees the variables around it.
import type { Node } from "oxc-parser";
import type { Analysis, LintedFile } from "../analysis/analysis.js";
import type { Variable } from "../summary/scope.js";
import { parentOf, staticKey } from "../summary/syntax.js";
import { ancestorsUpTo, childrenOf, dottedName } from "./nodes.js";

/** The functions, by name, that take a function out of its place. */
const SENDERS = new Set(
  [
    // Playwright and Puppeteer
    "evaluate evaluateAll evaluateHandle evaluateOnNewDocument $eval $$eval addInitScript waitForFunction",
    // WebDriver, browser extensions, Cypress and TestCafe
    "execute executeAsync executeScript executeAsyncScript origin ClientFunction eval",
    // workers
    "exec greenlet workerize useWorker useWebWorker useWebWorkerFn createWorker Worker Blob",
    // databases
    "mapReduce $where",
    // Jest and Vitest move these above the imports
    "mock hoisted",
    "String serialize",
  ].flatMap((names) => names.split(" ")),
);
/** Vue moves their arguments out of `<script setup>`, where they see only its imports. */
const HOISTING_MACRO = /^(?:define(?:Props|Emits|Options|Model)|withDefaults)$/;
const CARRIER = /^(?:Object|Array|Chain|Conditional|Logical|TS\w+)Expression$/;

/** Whether a node stands in a function that will run where the variable does not exist. */
export function isCutOffFrom(
  analysis: Analysis,
  node: Node,
  variable: Pick<Variable, "isImport" | "readyAt">,
): boolean {
  const sent = (): Set<string> => analysis.evaluator.cached(sentNames, analysis, () => sentNames(analysis.file));
  return ancestorsUpTo(node, variable.readyAt).some((outer) => {
    if (outer.type === "CallExpression") return !variable.isImport && HOISTING_MACRO.test(dottedName(outer.callee));
    if (!outer.type.includes("Function") && outer.type !== "ClassDeclaration") return false;
    const name = nameOf(outer);
    return isSent(outer) || (name !== undefined && sent().has(name));
  });
}

/** The last names of what the file sends: "check" for `page.evaluate(scripts.check)`. */
function sentNames({ program, visitorKeys }: LintedFile): Set<string> {
  const names = new Set<string>();
  const aliases = new Map<string, string>();
  const nodes: Node[] = [program];
  for (const node of nodes) {
    for (const child of childrenOf(node, visitorKeys)) nodes.push(child);
    if (node.type === "VariableDeclarator" && node.init) aliases.set(lastName(node.id), lastName(node.init));
    else if ((node.type === "Identifier" || node.type === "MemberExpression") && isSent(node))
      names.add(lastName(node));
  }
  for (const name of names) names.add(aliases.get(name) ?? name);
  return names;
}

const lastName = (node: Node): string => dottedName(node).replace(/.*\./, "");

function nameOf(code: Node): string | undefined {
  const parent = parentOf(code);
  switch (parent?.type) {
    case "VariableDeclarator":
      return lastName(parent.id);
    case "AssignmentExpression":
      return lastName(parent.left);
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
      // To mention a getter is to call it.
      return "kind" in parent && parent.kind === "get" ? undefined : staticKey(parent.key, parent.computed);
    default:
      return "id" in code && code.id ? lastName(code.id) : undefined;
  }
}

function isSent(node: Node): boolean {
  const parent = parentOf(node);
  if (!parent) return false;
  switch (parent.type) {
    case "TemplateLiteral":
      // A tag gets the function itself, as styled-components does.
      return parentOf(parent)?.type !== "TaggedTemplateExpression";
    case "BinaryExpression":
      return parent.operator === "+";
    case "MemberExpression":
      return parent.object === node && lastName(parent) === "toString";
    case "CallExpression":
    case "NewExpression": {
      const isSender = SENDERS.has(lastName(parent.callee)) || dottedName(parent.callee).endsWith(".toString.call");
      return isSender && parent.callee !== node;
    }
    case "Property":
      return parent.value === node && isSent(parent);
    default:
      return CARRIER.test(parent.type) && isSent(parent);
  }
}
