// A member reads what its table holds when the code runs, and any file may have assigned to that table.
import { basename, dirname } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import type { ProjectIndex } from "../project/index/project-index.js";
import { isInstalledPath } from "../shared/paths.js";
import { isCapitalised } from "../summary/name-hints.js";
import type { Route, Stop } from "./access-paths.js";
import { anyOf } from "./source-text.js";

const KEYWORD = /^(?:if|for|while|switch|return|typeof|await)$/;
/** These get past a type that says `readonly`. */
const SETTER = /assign|extend|merge|define(?!Enum)|^set$|deleteProperty/i;

/** The name by which imports call a module. */
export function moduleName(path: string): string {
  const name = basename(path).replace(/(?:\.d)?\.\w+$/, "");
  return name === "index" ? basename(dirname(path)) : name;
}

/** Whether some code may change a property that the route reads. It goes by text, and so errs towards yes. */
export function mayBeChanged(analysis: Analysis, { stops }: Route): boolean {
  return stops.some((stop) => {
    if (stop.guard === "frozen" || isInstalledPath(stop.path)) return false;
    const index = analysis.index();
    return index ? isAssigned(index, stop) || isHandedOver(analysis, index, stop) : stop.guard === "nothing";
  });
}

function isAssigned(index: ProjectIndex, { name, key, path, guard }: Stop): boolean {
  const ownName = name ?? moduleName(path);
  // To get past a type takes a cast of the table itself. A plain table may be changed under any name.
  const owner =
    guard === "types" && !isCapitalised(key)
      ? String.raw`${anyOf([ownName])}(?: as [^()\n]+)?\)?`
      : String.raw`(?<!\b(?:exports|this))`;
  const property = String.raw`${owner}(?:\.${anyOf([key])}|\[["']${anyOf([key])}["']\])`;
  const pattern = String.raw`${property}\s*(?:\+|\|\||\?\?|&&)?=(?![=>])|\bdelete\s[^;\n]*${property}(?![\w$])`;
  // A key in capitals is rare enough to count wherever it is assigned.
  const texts = guard === "types" ? [ownName] : isCapitalised(key) ? [key] : [ownName, moduleName(path)];
  return (
    [...new Set(texts)].some((text) => index.matches(text, pattern, "anywhere", [key]).length > 0) ||
    index.seemsToExtend(ownName)
  );
}

/** `localise(Status)` may assign to any key. */
function isHandedOver({ evaluator: { models } }: Analysis, index: ProjectIndex, { name, guard }: Stop): boolean {
  if (name === undefined) return false;
  const table = String.raw`(?:[\w$]+\.)*${anyOf([name])}(?: as [^,()\n]+)?`;
  const pattern = String.raw`(?<![\w$])(?:([\w$]+)\((?:[^(){}\n]{1,100},)?\s*${table}\s*[,)]|delete\s+\(?${table}\)?\[)`;
  return index.matches(name, pattern, "nearby").some(([, callee]) => {
    if (!callee) return true;
    const isReader = KEYWORD.test(callee) || models.readers.has(callee) || models.fixHazards.enumReaders.has(callee);
    return !isReader && (guard === "nothing" || SETTER.test(callee));
  });
}
