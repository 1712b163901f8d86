// Decides which sets are vocabularies, and what is known of each.
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { getKnownEnums, getPlaceKey, type FileFacts, type KnownEnum, type Union, type Use } from "../read/facts.js";
import type { ProjectFacts } from "../read/read-project.js";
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
  /** Tested but written nowhere, or seldom written and nearly another value. */
  suspects: string[];
  /** Its raw strings. */
  uses: (Use & { start: number })[];
  existing: KnownEnum | undefined;
  /** The unions that are the types of its locations. */
  unions: Union[];
  /** Whether a type lists any of its strings. */
  isTyped: boolean;
}

export const getComparisons = ({ uses }: Pick<Group, "uses">): Group["uses"] =>
  uses.filter(({ role }) => role === "test");

/** The groups of raw strings, the one with the most comparisons first. */
export function findGroups(project: Project, facts: ProjectFacts): Group[] {
  const files = dropAuxiliaryStrings([...facts.files.values()]);
  const unions = groupBy(
    files.flatMap((file) => file.unions),
    ({ values }) => values.toSorted().join("\0"),
  );
  const starts = new Map(files.map(({ path, enumStarts }) => [path, enumStarts]));
  const enums = getKnownEnums(files).filter(({ path, start }) => starts.get(path)?.includes(start) !== false);
  const sets = groupBy(unifyLocations(files), ({ isTested, isAuxiliary }) => isTested && !isAuxiliary);
  const vocabularies = assignVocabularies(sets.get(true) ?? [], [...enums, ...facts.generated]);
  addFieldWrites(vocabularies, sets.get(false) ?? [], files);
  const groups = vocabularies.flatMap(
    ({ set, existing }) => (set && createGroup(project, set, existing, unions)) ?? [],
  );
  groups.sort((a, b) => getComparisons(b).length - getComparisons(a).length || b.values.length - a.values.length);
  nameGroups(groups, files);
  return groups;
}

/** A string that only tests have is no member, and must not join two sets either. */
function dropAuxiliaryStrings(files: readonly FileFacts[]): FileFacts[] {
  const known = new Set(
    files.flatMap(({ uses, contents, enums }) => [
      ...uses.flatMap(({ value, isAuxiliary }) => (isAuxiliary ? [] : value)),
      ...contents.flatMap(({ literals }) => literals.flatMap(({ value, isDeclared }) => (isDeclared ? value : []))),
      ...enums.flatMap(({ members }) => members.map(([, value]) => value)),
    ]),
  );
  return files.map((file) => ({ ...file, uses: file.uses.filter(({ value }) => known.has(value)) }));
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
  const tests = getComparisons({ uses });
  // An enum whose comparisons all use members may still have raw writes.
  if (existing ? uses.length === 0 : tests.length === 0 || !isVocabulary(project, set, all)) return undefined;
  const suspects = findSuspects(project, set, all, existing);
  const own = (unions.get([...set.declared].sort().join("\0")) ?? []).filter((union) => declaresValues(set, union));
  // In the order of the type, or else of the source.
  const ordered = unique([...(own[0]?.values ?? []), ...uses.map(({ value }) => value), ...all]);
  return {
    name: "",
    fittingNames: unique([...own.flatMap(({ alias }) => alias ?? []), ...suggestNames(set)]),
    values: ordered.filter((value) => !suspects.includes(value)),
    suspects,
    uses,
    existing,
    unions: own,
    isTyped: set.declared.size > 0,
  };
}

function declaresValues({ declaredAt }: LocationSet, { path, range: [start, end] }: Union): boolean {
  for (let at = start; at < end; at++) if (declaredAt.has(getPlaceKey(path, at))) return true;
  return false;
}
