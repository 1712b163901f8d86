import path from "node:path";
import { Fault } from "../collection/errors/fault.js";
import { quote } from "../collection/errors/wording.js";
import { unique } from "../shared/data.js";
import { kindOfPath } from "../shared/paths.js";

/** The files that the paths on the command line stand for: those that are named, and those that `walk` finds. */
export function sourcesAt(
  operands: readonly string[],
  isSource: (name: string) => boolean,
  walk: (folder: string) => Iterable<string>,
): string[] {
  const files = (operands.length > 0 ? operands : ["."]).flatMap((operand) => {
    const kind = kindOfPath(operand);
    if (!kind) throw new Fault(`There is no file or folder ${quote(operand)}.`);
    if (kind === "folder") return [...walk(path.resolve(operand))].filter(isSource);
    if (!isSource(operand)) throw new Fault(`${quote(operand)} is not a JavaScript or TypeScript file.`);
    return [path.resolve(operand)];
  });
  return unique(files);
}
