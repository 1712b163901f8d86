import { openIndex } from "../../project/index/index.js";
import { readUntracked } from "../../project/index/indexed-file.js";
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { classifyNearMiss } from "../../shared/near-miss.js";
import { findNearest } from "../../shared/nearest.js";
import type { KnownEnum } from "../read/facts.js";
import type { LocationSet } from "./location-sets.js";

const MAX_WRITES_OF_SLIP = 2;

/** The values that may be mistakes. */
export function findSuspects(
  project: Project,
  set: LocationSet,
  values: string[],
  existing: KnownEnum | undefined,
): string[] {
  const declared = new Set([...set.declared, ...(existing?.members.map(([, value]) => value) ?? [])]);
  const uses = groupBy(set.uses, ({ value }) => value);
  const countUses = (value: string): number => uses.get(value)?.length ?? 0;
  // `"shadow"` is written once, where the code tests `"shadows"`.
  const isSlip = (value: string): boolean =>
    !declared.has(value) &&
    !uses.get(value)?.some(({ role, isAuxiliary }) => role === "test" && !isAuxiliary) &&
    countUses(value) <= MAX_WRITES_OF_SLIP &&
    values.some(
      (other) => (set.tested.has(other) || countUses(other) > countUses(value)) && classifyNearMiss(value, other),
    );
  return unique([...findUnwritten(project, set, values, declared), ...values.filter(isSlip)]).sort();
}

/** The values that are tested and written nowhere, while the rest of the set is written or declared. */
function findUnwritten(
  project: Project,
  { uses, tested }: LocationSet,
  values: string[],
  declared: Set<string>,
): string[] {
  const written = new Set([...declared, ...uses.flatMap(({ role, value }) => (role === "write" ? [value] : []))]);
  const others = values.filter((value) => tested.has(value) && !written.has(value));
  const path = uses[0]?.path;
  if (others.length === 0 || path === undefined) return [];
  // The index also reads data files and markup.
  const index = openIndex(project, path, readUntracked(project, path), process.cwd());
  if (!index) return [];
  const unwritten = others.filter((value) => !index.writes(value));
  const rest = unique([...values, ...written]).filter((value) => !unwritten.includes(value));
  // Where many are missing, or the others are only written for other purposes, they come from outside.
  const isRestWritten = written.size >= rest.length / 2 && unwritten.length <= rest.length / 2;
  return unwritten.filter((value) => isRestWritten || findNearest(value, rest).length > 0);
}
