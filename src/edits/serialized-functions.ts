// A function that is turned into text, and run in a page or a worker, no longer sees the variables around it.
import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { FileParser } from "../project/files.js";
import { parseFile } from "../project/parse.js";
import { isInstalledPath } from "../shared/paths.js";
import { getAncestorsAfterDeclaration, getDottedName } from "../summary/nodes.js";
import type { Variable } from "../summary/scope.js";
import { getStart } from "../summary/syntax.js";
import { traceAccessPath } from "./access-paths.js";
import {
  buildFlowGraph,
  getEntryNode,
  isFunctionOrClass,
  TEXT,
  type FlowGraph,
  type FlowNode,
} from "./function-flows.js";
import { getModuleName } from "./mutated-enums.js";
import { toAlternation } from "./source-text.js";

type Binding = Pick<Variable, "isImport" | "readyAt">;

const MAX_BYTES = 500_000;
/** How many files a function is followed through, beyond the linted one. */
const MAX_HOPS = 2;
const MANY_FILES = 30;

const FLOWS_PARSER: FileParser<FlowGraph | undefined> = {
  parse(path, text) {
    const tree = parseFile(path, text);
    return tree && buildFlowGraph(tree);
  },
  getMaxBytes: () => MAX_BYTES,
};

/** Whether a node is in a function that its file serializes or hoists, so that it cannot see the variable. */
export function isInSerializedFunction(analysis: Analysis, node: Node, variable: Binding): boolean {
  const { hoistingMacros } = analysis.evaluator.models.fixHazards;
  return getAncestorsAfterDeclaration(node, variable.readyAt).some((outer) =>
    outer.type === "CallExpression"
      ? !variable.isImport && hoistingMacros.has(getDottedName(outer.callee))
      : isFunctionOrClass(outer) && isSerialized(analysis, analysis.evaluator.graph.currentPath, getStart(outer), 0),
  );
}

/** Whether another file serializes the function: a helper that gets it, or a file that imports it. This reads them. */
export function mayBeSerializedElsewhere(analysis: Analysis, node: Node, variable: Binding): boolean {
  const { evaluator } = analysis;
  return (
    getAncestorsAfterDeclaration(node, variable.readyAt)
      // A class shares its name with members and keys in too many files.
      .filter((outer) => isFunctionOrClass(outer) && !outer.type.startsWith("Class"))
      .some((code) =>
        evaluator.cached(mayBeSerializedElsewhere, code, () =>
          isSerialized(analysis, evaluator.graph.currentPath, getStart(code), MAX_HOPS),
        ),
      )
  );
}

function getFlowGraph({ project, evaluator, file }: Analysis, path: string): FlowGraph | undefined {
  const isLinted = path === evaluator.graph.currentPath;
  return evaluator.cached(getFlowGraph, path, () =>
    isLinted ? buildFlowGraph(file) : project.files.memoizeByFile(FLOWS_PARSER, path),
  );
}

function isSerialized(analysis: Analysis, path: string, start: FlowNode, hops: number): boolean {
  const { senders } = analysis.evaluator.models.fixHazards;
  const flows = getFlowGraph(analysis, path);
  if (typeof start === "number" && start >= 0 && isSerialized(analysis, path, getEntryNode(start), 0)) return true;
  const showsCode = typeof start === "string" || start >= 0;
  const reached = new Set([start]);
  for (const flowNode of reached)
    for (const next of flows?.get(flowNode) ?? []) {
      if ((next === TEXT && showsCode) || (next.includes("#") && senders.has(next.replace(/#\d+$/, "")))) return true;
      reached.add(next);
    }
  if (hops === 0) return false;
  return [...reached]
    .flatMap((flowNode) =>
      typeof flowNode === "string" ? findCrossFileFlows(analysis, path, flowNode, hops === MAX_HOPS) : [],
    )
    .some(([next, flowNode]) => isSerialized(analysis, next, flowNode, hops - 1));
}

/** The nodes of other files that a node flows to. */
function findCrossFileFlows(
  analysis: Analysis,
  path: string,
  flowNode: string,
  isLinted: boolean,
): [path: string, string][] {
  const { evaluator } = analysis;
  const [, callee, place] = /^(.+)(#\d+)$/.exec(flowNode) ?? [];
  const exports = evaluator.graph.read(path)?.exports;
  if (callee === undefined) {
    const isExported = exports?.scope.variables?.get(flowNode)?.isExported ?? false;
    const mayLeave = isLinted && (isExported || exports?.usesModuleSyntax === false);
    return mayLeave
      ? findFilesPassingName(analysis, flowNode).flatMap((user) => (user === path ? [] : [[user, flowNode]]))
      : [];
  }
  const variable = exports?.scope.variables?.get(callee);
  const end = variable && traceAccessPath(evaluator, variable, [])?.end;
  if (end?.kind !== "function" || end.file.path === path || isInstalledPath(end.file.path)) return [];
  return [[end.file.path, `${end.name ?? end.boundTo?.name ?? "default"}${place}`]];
}

/** The files in which a name stands as an argument or beside a text, and is not merely called or imported. */
function findFilesPassingName(analysis: Analysis, name: string): string[] {
  const used = String.raw`(?:[\w$]+\.)*${toAlternation([name])}`;
  const pattern = String.raw`(?:[([+:=]|\$\{|[([][^()\n{]*,)\s*${used}\s*[,)\]}+;\n]|\b${toAlternation([name])}\.toString\b`;
  const index = analysis.index();
  // Where many files have the name, those that do not name this module mean something else by it.
  const alongWith = index?.isInMoreThan(name, MANY_FILES)
    ? [getModuleName(analysis.evaluator.graph.currentPath)]
    : undefined;
  return [...new Set(index?.matches(name, pattern, "nearby", alongWith).map(([path]) => path))];
}
