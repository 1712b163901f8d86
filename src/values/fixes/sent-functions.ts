// A function that is turned into text, and run in a page or a worker, no longer sees the variables around it.
import type { Node } from "oxc-parser";
import { groupBy } from "../../shared/maps.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Variable } from "../summary/scope.js";
import { parentOf, staticKey } from "../summary/syntax.js";
import { ancestorsUpTo, dottedName, nodeAt } from "./nodes.js";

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
const CARRIER = /^(?:Property|(?:Object|Array|Chain|Conditional|Logical|TS\w+)Expression)$/;

/** Whether a node stands in a function that will run where the variable does not exist. */
export function isCutOffFrom(
  analysis: Analysis,
  node: Node,
  variable: Pick<Variable, "isImport" | "readyAt">,
): boolean {
  return ancestorsUpTo(node, variable.readyAt).some((outer) => {
    if (outer.type === "CallExpression") return !variable.isImport && HOISTING_MACRO.test(dottedName(outer.callee));
    if (!outer.type.includes("Function") && outer.type !== "ClassDeclaration") return false;
    return analysis.evaluator.cached(isCutOffFrom, outer, () => [outer, ...mentionsOf(analysis, outer)].some(isSent));
  });
}

/** Where the file mentions a function by its name, or by its key in an object. */
function mentionsOf({ evaluator, sites, file }: Analysis, code: Node): Node[] {
  const name = nameOf(code);
  const mentions = evaluator.cached(mentionsOf, sites, () =>
    groupBy(sites.references, (use) =>
      use.path?.kind === "member" && use.path.key !== "toString" ? use.path.key : use.name,
    ),
  );
  const uses = name === undefined ? [] : (mentions.get(name) ?? []);
  return uses.filter((use) => !use.calledBy).map(({ start }) => nodeAt(file.program, start, file.visitorKeys));
}

function nameOf(code: Node): string | undefined {
  const parent = parentOf(code);
  if (parent?.type === "VariableDeclarator") return dottedName(parent.id);
  if (parent?.type === "Property") return staticKey(parent.key, parent.computed);
  return "id" in code && code.id ? dottedName(code.id) : undefined;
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
      return staticKey(parent.property, parent.computed) === "toString" || isSent(parent);
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== node && SENDERS.has(dottedName(parent.callee).replace(/.*\./, ""));
    default:
      return CARRIER.test(parent.type) && isSent(parent);
  }
}
