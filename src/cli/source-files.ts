import path from "node:path";
import { Fault } from "../collection/errors/fault.js";
import { kindOfPath } from "../shared/paths.js";
import { quote } from "../collection/errors/wording.js";
import { filesIn } from "../shared/walk.js";
import { unique } from "../shared/data.js";
import { COMPONENT_FILE } from "../values/summary/components.js";
import { SCRIPT_FILE } from "../values/summary/summarize.js";

const SKIPPED_FOLDER = /^(?:\..*|node_modules|dist|coverage)$/;

/** The scripts that a path on the command line stands for. */
export function sourcesAt(operand: string): string[] {
  const kind = kindOfPath(operand);
  if (!kind) throw new Fault(`There is no file or folder ${quote(operand)}.`);
  if (kind === "folder") return sourcesIn(path.resolve(operand));
  if (!SCRIPT_FILE.test(operand)) throw new Fault(`${quote(operand)} is not a JavaScript or TypeScript file.`);
  return [path.resolve(operand)];
}

function sourcesIn(folder: string): string[] {
  const files = filesIn(folder, (name) => SKIPPED_FOLDER.test(name));
  return files.filter((file) => SCRIPT_FILE.test(file) && !path.basename(file).includes(".min."));
}

const NEVER_SCANNED = /^(?:\.git|\.yarn|node_modules|bower_components)$/;
const isCode = (file: string): boolean => SCRIPT_FILE.test(file) || COMPONENT_FILE.test(file);

/** The scripts and components that `scan` checks for these paths. */
export function codeAt(operands: readonly string[]): string[] {
  return unique(
    (operands.length > 0 ? operands : ["."]).flatMap((operand) => {
      const kind = kindOfPath(operand);
      if (!kind) throw new Fault(`There is no file or folder ${quote(operand)}.`);
      if (kind === "file") return isCode(operand) ? [path.resolve(operand)] : [];
      const files = filesIn(path.resolve(operand), (name) => NEVER_SCANNED.test(name));
      return files.filter((file) => isCode(file) && !path.basename(file).includes(".min."));
    }),
  );
}
