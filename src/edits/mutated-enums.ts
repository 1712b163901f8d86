// Unlike a string, a member is read when the code runs, and by then any file may have changed the enum's object.
import { basename, dirname } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import type { ProjectIndex } from "../project/index/project-index.js";
import { isInstalledPath } from "../shared/paths.js";
import { isCapitalised } from "../summary/name-hints.js";
import type { AccessPath, PropertyStep } from "./access-paths.js";
import { toAlternation } from "./source-text.js";

const KEYWORD = /^(?:if|for|while|switch|return|typeof|await)$/;
/** These can change an object even if its type is `readonly`. */
const SETTER = /assign|extend|merge|define(?!Enum)|^set$|deleteProperty/i;

/** The name by which imports call a module. */
export function getModuleName(path: string): string {
  const name = basename(path).replace(/(?:\.d)?\.\w+$/, "");
  return name === "index" ? basename(dirname(path)) : name;
}

/** Whether some code may change a property that the access path reads. It searches text, so it may wrongly say yes. */
export function mayBeChanged(analysis: Analysis, { steps }: AccessPath): boolean {
  return steps.some((step) => {
    if (step.guard === "frozen" || isInstalledPath(step.path)) return false;
    const index = analysis.index();
    return index ? isAssigned(index, step) || isPassedToMutator(analysis, index, step) : step.guard === "nothing";
  });
}

function isAssigned(index: ProjectIndex, { name, key, path, guard }: PropertyStep): boolean {
  const ownName = name ?? getModuleName(path);
  // A readonly object can be assigned to only through a cast. A plain one may be changed under any name.
  const owner =
    guard === "types" && !isCapitalised(key)
      ? String.raw`${toAlternation([ownName])}(?: as [^()\n]+)?\)?`
      : String.raw`(?<!\b(?:exports|this))`;
  const property = String.raw`${owner}(?:\.${toAlternation([key])}|\[["']${toAlternation([key])}["']\])`;
  const pattern = String.raw`${property}\s*(?:\+|\|\||\?\?|&&)?=(?![=>])|\bdelete\s[^;\n]*${property}(?![\w$])`;
  // A key in capitals is rare enough to count wherever it is assigned.
  const texts = guard === "types" ? [ownName] : isCapitalised(key) ? [key] : [ownName, getModuleName(path)];
  return (
    [...new Set(texts)].some((text) => index.matches(text, pattern, "anywhere", [key]).length > 0) ||
    index.seemsToExtend(ownName)
  );
}

/** `localise(Status)` may assign to any key. */
function isPassedToMutator(
  { evaluator: { models } }: Analysis,
  index: ProjectIndex,
  { name, guard }: PropertyStep,
): boolean {
  if (name === undefined) return false;
  const table = String.raw`(?:[\w$]+\.)*${toAlternation([name])}(?: as [^,()\n]+)?`;
  const pattern = String.raw`(?<![\w$])(?:([\w$]+)\((?:[^(){}\n]{1,100},)?\s*${table}\s*[,)]|delete\s+\(?${table}\)?\[)`;
  return index.matches(name, pattern, "nearby").some(([, callee]) => {
    if (!callee) return true;
    const isReader = KEYWORD.test(callee) || models.readers.has(callee) || models.fixHazards.enumReaders.has(callee);
    return !isReader && (guard === "nothing" || SETTER.test(callee));
  });
}
