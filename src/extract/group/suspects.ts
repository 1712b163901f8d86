import { openIndex } from "../../project/index/index.js";
import { readUntracked } from "../../project/index/indexed-file.js";
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { findNearest } from "../../shared/nearest.js";
import type { KnownEnum } from "../read/facts.js";
import type { LocationSet } from "./location-sets.js";

/** The values that are tested and written nowhere, while the rest of the set is written or declared. */
export function findSuspects(
  project: Project,
  { uses, tested, declared, values }: LocationSet,
  existing: KnownEnum | undefined,
): string[] {
  const written = new Set([
    ...declared,
    ...(existing?.members.map(([, value]) => value) ?? []),
    ...uses.flatMap(({ role, value }) => (role === "write" ? [value] : [])),
  ]);
  const others = [...tested].filter((value) => !written.has(value));
  const path = uses[0]?.path;
  if (others.length === 0 || path === undefined) return [];
  // The index also reads data files and markup.
  const index = openIndex(project, path, readUntracked(project, path), process.cwd());
  if (!index) return [];
  const unwritten = others.filter((value) => !index.writes(value));
  const rest = unique([...values, ...written]).filter((value) => !unwritten.includes(value));
  // Where many are missing, or the others are only written for other purposes, they come from outside.
  const isRestWritten = written.size >= rest.length / 2 && unwritten.length <= rest.length / 2;
  return unwritten.filter((value) => isRestWritten || findNearest(value, rest).length > 0).sort();
}
