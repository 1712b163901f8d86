import { listMembers } from "../model/origin.js";
import { formatLocation } from "../model/problem.js";
import type { ProjectConfig } from "./config.js";
import type { CheckFinding } from "./finding.js";

function getReadings({ collections }: ProjectConfig) {
  return listMembers(collections).flatMap(({ entry, readings = [] }) =>
    readings.map((reading) => ({ ...reading, entry: formatLocation(entry.place) })),
  );
}

/** What a project's eslintrc did under ESLint 8, and cannot do now. */
export function findEslintrcLosses(project: ProjectConfig): CheckFinding[] {
  return getReadings(project).flatMap(({ entry, losses = [], findLosses }) =>
    [...losses, ...(findLosses?.() ?? [])].map((message) => ({ kind: "eslintrc" as const, entry, message })),
  );
}

export function getEslintrcNotes(project: ProjectConfig): string[] {
  return getReadings(project).flatMap(({ entry, notes = [] }) => notes.map((note) => `${entry}\n  Note: ${note}`));
}
