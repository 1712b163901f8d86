import { listMembers } from "../model/origin.js";
import { cite } from "../model/problem.js";
import type { Project } from "./config.js";
import type { CheckFinding } from "./finding.js";

function readingsOf({ collections }: Project) {
  return listMembers(collections).flatMap(({ entry, readings = [] }) =>
    readings.map((reading) => ({ ...reading, entry: cite(entry.place) })),
  );
}

/** What a project's eslintrc did under ESLint 8, and cannot do now. */
export function eslintrcLosses(project: Project): CheckFinding[] {
  return readingsOf(project).flatMap(({ entry, losses = [] }) =>
    losses.map((message) => ({ kind: "eslintrc" as const, entry, message })),
  );
}

export function eslintrcNotes(project: Project): string[] {
  return readingsOf(project).flatMap(({ entry, notes = [] }) => notes.map((note) => `${entry}\n  Note: ${note}`));
}
