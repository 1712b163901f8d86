import { readdirSync } from "node:fs";
import path from "node:path";
import { Fault } from "../collection/fault.js";
import { kindOfPath } from "../collection/paths.js";
import { quote } from "../collection/wording.js";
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
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : sourcesIn(full);
    return SCRIPT_FILE.test(entry.name) && !entry.name.includes(".min.") ? [full] : [];
  });
}
