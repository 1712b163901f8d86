// Decides which clusters are vocabularies, and what is known of each.
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { enumsIn, placeKey, type FileFacts, type KnownEnum, type Union, type Use } from "../read/facts.js";
import type { Cluster } from "./clusters.js";
import { addFieldWrites } from "./field-writes.js";
import { clustersOf } from "./join.js";
import { nameGroups, namesFor } from "./names.js";
import { ownersOf } from "./owners.js";
import { suspectsOf } from "./suspects.js";
import { isVocabulary, valuesOf } from "./vocabulary.js";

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
  /** The unions that are the types of its slots. */
  unions: Union[];
  /** Whether a type lists any of its strings. */
  isTyped: boolean;
}

/** The groups of raw strings, the one with the most comparisons first. */
export function groupsOf(project: Project, files: readonly FileFacts[]): Group[] {
  const unions = groupBy(
    files.flatMap((file) => file.unions),
    ({ values }) => values.toSorted().join("\0"),
  );
  const starts = new Map(files.map(({ path, enumStarts }) => [path, enumStarts]));
  const enums = enumsIn(files).filter(({ path, start }) => starts.get(path)?.includes(start) !== false);
  const clusters = groupBy(clustersOf(files), ({ isTested }) => isTested);
  const owners = ownersOf(clusters.get(true) ?? [], enums);
  addFieldWrites(owners, clusters.get(false) ?? [], files);
  const groups = owners.flatMap(
    ({ cluster, existing }) => (cluster && groupOf(project, cluster, existing, unions)) ?? [],
  );
  groups.sort((a, b) => b.comparisons - a.comparisons || b.values.length - a.values.length);
  nameGroups(groups, files);
  return groups;
}

function groupOf(
  project: Project,
  cluster: Cluster,
  existing: KnownEnum | undefined,
  unions: Map<string, Union[]>,
): Group | undefined {
  const all = valuesOf(cluster);
  const uses = cluster.uses
    .filter((use): use is Group["uses"][number] => use.start !== undefined && all.includes(use.value))
    .sort((a, b) => (a.path === b.path ? a.start - b.start : a.path < b.path ? -1 : 1));
  const tests = uses.filter(({ role }) => role === "test");
  // An enum whose comparisons all use members may still have raw writes.
  if (existing ? uses.length === 0 : tests.length === 0 || !isVocabulary(cluster, all)) return undefined;
  const suspects = suspectsOf(project, cluster, existing);
  const own = (unions.get([...cluster.declared].sort().join("\0")) ?? []).filter((union) => isTypeOf(cluster, union));
  // In the order of the type, or else of the source.
  const ordered = unique([...(own[0]?.values ?? []), ...uses.map(({ value }) => value), ...all]);
  return {
    name: "",
    fittingNames: unique([...own.flatMap(({ alias }) => alias ?? []), ...namesFor(cluster)]),
    values: ordered.filter((value) => !suspects.includes(value)),
    suspects,
    uses,
    comparisons: tests.length,
    files: new Set(tests.map(({ path }) => path)).size,
    existing,
    unions: own,
    isTyped: cluster.declared.size > 0,
  };
}

function isTypeOf({ declaredAt }: Cluster, { path, range: [start, end] }: Union): boolean {
  for (let at = start; at < end; at++) if (declaredAt.has(placeKey(path, at))) return true;
  return false;
}
