import { lstatSync } from "node:fs";
import path from "node:path";
import type * as Tinyglobby from "tinyglobby";
import { isTracked } from "../scan/baseline/git.js";
import { attempt } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import { getPathKind, getRealPath } from "../shared/paths.js";
import { UserError } from "../shared/user-error.js";
import { quote } from "../shared/wording.js";

/**
 * The files that the paths on the command line stand for: those that are named, and those that `walk` finds.
 * A named file of another kind is refused, unless `onOther` takes it. Then a file that is gone is accepted too.
 */
export function sourcesAt(
  operands: readonly string[],
  isSource: (name: string) => boolean,
  walk: (folder: string) => Iterable<string>,
  onOther?: (file: string) => void,
): string[] {
  /** By real path, so that a file counts once however it is named. */
  const files = new Map<string, string>();
  for (const operand of operands.length > 0 ? operands.flatMap((one) => expanded(one, onOther && isGone)) : ["."]) {
    const named = path.resolve(operand);
    const real = getRealPath(named);
    // Windows and macOS take a name in any case. Reports should have the true one.
    const start = real.toLowerCase() === named.toLowerCase() ? real : named;
    if (getPathKind(start) === "folder") {
      for (const file of walk(start))
        if (isSource(file)) getOrCreate(files, real + file.slice(start.length), () => file);
    } else if (isSource(start)) getOrCreate(files, real, () => start);
    else if (onOther) onOther(real);
    else throw new UserError(`${quote(operand)} is not a JavaScript or TypeScript file.`);
  }
  return [...files.values()];
}

/** A commit hook names what is staged, which may be a dangling link or a file that was deleted since. */
const isGone = (file: string): boolean => attempt(() => lstatSync(file)) !== undefined || isTracked(file);

/** The shells of Windows leave patterns to the program. */
function expanded(operand: string, isAllowed?: (missing: string) => boolean): string[] {
  if (getPathKind(operand) || isAllowed?.(operand)) return [operand];
  const pattern = operand.split(path.sep).join("/");
  const options = {
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: path.sep === "/",
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules"],
  };
  const matches = /[*?{]/.test(pattern) ? (require("tinyglobby") as typeof Tinyglobby).globSync(pattern, options) : [];
  if (matches.length === 0) throw new UserError(`There is no file or folder ${quote(operand)}.`);
  return matches.sort();
}
