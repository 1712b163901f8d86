// A function that is turned into text, and run in a page or a worker, no longer sees the variables around it.
import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import type { FileParser } from "../project/files.js";
import { parseFile } from "../project/parse.js";
import { isInstalledPath } from "../shared/paths.js";
import { getAncestorsAfterDeclaration, getDottedName } from "../summary/nodes.js";
import type { Variable } from "../summary/scope.js";
import { getStart } from "../summary/syntax.js";
import { routeFrom } from "./access-paths.js";
import { moduleName } from "./changed-tables.js";
import { flowsIn, isCode, TEXT, type Flows, type Holder } from "./function-flows.js";
import { anyOf } from "./source-text.js";

type Needed = Pick<Variable, "isImport" | "readyAt">;

const MAX_BYTES = 500_000;
/** How many files a function is followed through, beyond the linted one. */
const MAX_HOPS = 2;
const MANY_FILES = 30;

const FLOWS_PARSER: FileParser<Flows | undefined> = {
  parse(path, text) {
    const tree = parseFile(path, text);
    return tree && flowsIn(tree);
  },
  getMaxBytes: () => MAX_BYTES,
};

/** Whether a node stands in a function that its file sends to where the variable does not exist. */
export function isCutOffFrom(analysis: Analysis, node: Node, variable: Needed): boolean {
  const { hoistingMacros } = analysis.evaluator.models.fixHazards;
  return getAncestorsAfterDeclaration(node, variable.readyAt).some((outer) =>
    outer.type === "CallExpression"
      ? !variable.isImport && hoistingMacros.has(getDottedName(outer.callee))
      : isCode(outer) && isSent(analysis, analysis.evaluator.graph.currentPath, getStart(outer), 0),
  );
}

/** The same, where another file sends it: a helper that it is given to, or a file that imports it. This reads them. */
export function maySendElsewhere(analysis: Analysis, node: Node, variable: Needed): boolean {
  const { evaluator } = analysis;
  return (
    getAncestorsAfterDeclaration(node, variable.readyAt)
      // A class shares its name with members and keys in too many files.
      .filter((outer) => isCode(outer) && !outer.type.startsWith("Class"))
      .some((code) =>
        evaluator.cached(maySendElsewhere, code, () =>
          isSent(analysis, evaluator.graph.currentPath, getStart(code), MAX_HOPS),
        ),
      )
  );
}

function flowsOf({ project, evaluator, file }: Analysis, path: string): Flows | undefined {
  const isLinted = path === evaluator.graph.currentPath;
  return evaluator.cached(flowsOf, path, () =>
    isLinted ? flowsIn(file) : project.files.memoizeByFile(FLOWS_PARSER, path),
  );
}

function isSent(analysis: Analysis, path: string, start: Holder, hops: number): boolean {
  const { senders } = analysis.evaluator.models.fixHazards;
  const flows = flowsOf(analysis, path);
  const reached = new Set([start]);
  for (const holder of reached)
    for (const next of flows?.get(holder) ?? []) {
      if (next === TEXT || (next.includes("#") && senders.has(next.replace(/#\d+$/, "")))) return true;
      reached.add(next);
    }
  if (hops === 0) return false;
  return [...reached]
    .flatMap((holder) => (typeof holder === "string" ? sequelsOf(analysis, path, holder, hops === MAX_HOPS) : []))
    .some(([next, holder]) => isSent(analysis, next, holder, hops - 1));
}

/** Where a holder goes on in other files. */
function sequelsOf(analysis: Analysis, path: string, holder: string, isLinted: boolean): [path: string, string][] {
  const { evaluator } = analysis;
  const [, callee, place] = /^(.+)(#\d+)$/.exec(holder) ?? [];
  const exports = evaluator.graph.read(path)?.exports;
  if (callee === undefined) {
    const isExported = exports?.scope.variables?.get(holder)?.isExported ?? false;
    const mayLeave = isLinted && (isExported || exports?.usesModuleSyntax === false);
    return mayLeave ? filesPassing(analysis, holder).flatMap((user) => (user === path ? [] : [[user, holder]])) : [];
  }
  const variable = exports?.scope.variables?.get(callee);
  const end = variable && routeFrom(evaluator, variable, [])?.end;
  if (end?.kind !== "function" || end.file.path === path || isInstalledPath(end.file.path)) return [];
  return [[end.file.path, `${end.name ?? end.holder?.name ?? "default"}${place}`]];
}

/** The files in which a name stands as an argument or beside a text, and is not merely called or imported. */
function filesPassing(analysis: Analysis, name: string): string[] {
  const used = String.raw`(?:[\w$]+\.)*${anyOf([name])}`;
  const pattern = String.raw`(?:[([+:=]|\$\{|[([][^()\n{]*,)\s*${used}\s*[,)\]}+;\n]|\b${anyOf([name])}\.toString\b`;
  const index = analysis.index();
  // Where many files have the name, those that do not name this module mean something else by it.
  const alongWith = index?.isInMoreThan(name, MANY_FILES)
    ? [moduleName(analysis.evaluator.graph.currentPath)]
    : undefined;
  return [...new Set(index?.matches(name, pattern, "nearby", alongWith).map(([path]) => path))];
}
