import { Project } from "../../project/project.js";
import { getErrorMessage } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { displayPath } from "../../shared/paths.js";
import { printable } from "../../shared/printable.js";
import { removeStaleTempFiles, ReplaceError, replaceFiles } from "../../shared/replace-files.js";
import { readText } from "../../shared/text-file.js";
import { count } from "../../shared/wording.js";
import type { ScanResult } from "../scan-file.js";
import type { Task } from "../worker.js";
import { FIXING_RULE, fixText } from "./passes.js";

const MAX_SHOWN = 10;

export interface FixOutcome {
  changed: string[];
  /** What was fixed, and what was left and why. */
  lines: string[];
  /** One for each file that could not be written. */
  notes: string[];
  hasFailed: boolean;
}

/** Fixes the files in which a scan found something to fix. One at a time, so each sees the imports that the last gained. */
export async function fixFiles(
  tasks: readonly Task[],
  scanned: readonly ScanResult[],
  { takesSuggestions }: { takesSuggestions: boolean },
): Promise<FixOutcome> {
  const hasWork = ({ messages }: ScanResult): boolean =>
    messages.some(({ ruleId }) => ruleId?.endsWith(`/${FIXING_RULE}`));
  const wanted = new Set(scanned.filter(hasWork).map(({ file }) => file));
  const changed: string[] = [];
  const notes: string[] = [];
  const left: { place: string; reason: string }[] = [];
  const project = new Project({ isSingleRun: false, usesCache: false });
  let total = 0;
  removeStaleTempFiles(tasks.map(({ file }) => file));
  for (const task of tasks.filter(({ file }) => wanted.has(file))) {
    const path = task.file;
    try {
      const before = readText(path);
      project.beginLint(path);
      const fixed = fixText(project, task, before, takesSuggestions);
      if (fixed.text !== before) {
        await replaceFiles([{ path, before, after: fixed.text }]);
        changed.push(path);
        total += fixed.count;
      }
      for (const { message, reason } of fixed.left)
        left.push({ place: `${displayPath(path)}:${message.line}:${message.column}`, reason });
    } catch (error) {
      notes.push((error instanceof ReplaceError ? error : new ReplaceError(path, getErrorMessage(error))).message);
    }
  }
  const lines = [`Fixed ${count(total, "report")} in ${count(changed.length, "file")}.`, ...describeLeft(left)];
  return { changed, lines, notes, hasFailed: notes.length > 0 };
}

function describeLeft(left: { place: string; reason: string }[]): string[] {
  return [...groupBy(left, ({ reason }) => reason)].flatMap(([reason, group]) => [
    `Left ${group.length}, because ${reason}:`,
    ...group.slice(0, MAX_SHOWN).map(({ place }) => `  ${printable(place)}`),
    ...(group.length > MAX_SHOWN ? [`  and ${group.length - MAX_SHOWN} more`] : []),
  ]);
}
