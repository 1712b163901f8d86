// Decides which sets are vocabularies, and what is known of each.
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { getKnownEnums, getPlaceKey, type FileFacts, type KnownEnum, type Union, type Use } from "../read/facts.js";
import { assignVocabularies } from "./assign-vocabularies.js";
import { addFieldWrites } from "./field-writes.js";
import { getMemberValues, isVocabulary } from "./is-vocabulary.js";
import type { LocationSet } from "./location-sets.js";
import { nameGroups, suggestNames } from "./names.js";
import { findSuspects } from "./suspects.js";
import { unifyLocations } from "./unify.js";

export interface Group {
  name: string;
  /** The names that suit it, the best first. */
  fittingNames: string[];
  /** Without the suspects. */
  values: string[];
  /** Tested, but written nowhere, while the others are written. */
  suspects: string[];
  /** Its raw strings. */
  uses: (Use & { start: number })[];
  comparisons: number;
  files: number;
  existing: KnownEnum | undefined;
  /** The unions that are the types of its locations. */
  unions: Union[];
  /** Whether a type lists any of its strings. */
  isTyped: boolean;
}

/** The groups of raw strings, the one with the most comparisons first. */
export function findGroups(project: Project, files: readonly FileFacts[]): Group[] {
  const unions = groupBy(
    files.flatMap((file) => file.unions),
    ({ values }) => values.toSorted().join("\0"),
  );
  const starts = new Map(files.map(({ path, enumStarts }) => [path, enumStarts]));
  const enums = getKnownEnums(files).filter(({ path, start }) => starts.get(path)?.includes(start) !== false);
  const sets = groupBy(unifyLocations(files), ({ isTested }) => isTested);
  const vocabularies = assignVocabularies(sets.get(true) ?? [], enums);
  addFieldWrites(vocabularies, sets.get(false) ?? [], files);
  const groups = vocabularies.flatMap(
    ({ set, existing }) => (set && createGroup(project, set, existing, unions)) ?? [],
  );
  groups.sort((a, b) => b.comparisons - a.comparisons || b.values.length - a.values.length);
  nameGroups(groups, files);
  return groups;
}

function createGroup(
  project: Project,
  set: LocationSet,
  existing: KnownEnum | undefined,
  unions: Map<string, Union[]>,
): Group | undefined {
  const all = getMemberValues(set);
  const uses = set.uses
    .filter((use): use is Group["uses"][number] => use.start !== undefined && all.includes(use.value))
    .sort((a, b) => (a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1));
  const tests = uses.filter(({ role }) => role === "test");
  // An enum whose comparisons all use members may still have raw writes.
  if (existing ? uses.length === 0 : tests.length === 0 || !isVocabulary(set, all)) return undefined;
  const suspects = findSuspects(project, set, existing);
  const own = (unions.get([...set.declared].sort().join("\0")) ?? []).filter((union) => declaresValues(set, union));
  // In the order of the type, or else of the source.
  const ordered = unique([...(own[0]?.values ?? []), ...uses.map(({ value }) => value), ...all]);
  return {
    name: "",
    fittingNames: unique([...own.flatMap(({ alias }) => alias ?? []), ...suggestNames(set)]),
    values: ordered.filter((value) => !suspects.includes(value)),
    suspects,
    uses,
    comparisons: tests.length,
    files: new Set(tests.map(({ path }) => path)).size,
    existing,
    unions: own,
    isTyped: set.declared.size > 0,
  };
}

function declaresValues({ declaredAt }: LocationSet, { path, range: [start, end] }: Union): boolean {
  for (let at = start; at < end; at++) if (declaredAt.has(getPlaceKey(path, at))) return true;
  return false;
}
