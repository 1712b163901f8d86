// Gives each cluster to the enum, or the larger cluster, that its strings belong to. One test serves for both, so that
// a group takes in no more strings once its enum exists.
import { getNameStem } from "../../project/index/table-names.js";
import { getOrCreate } from "../../shared/maps.js";
import type { KnownEnum } from "../read/facts.js";
import { countShared, type Cluster } from "./clusters.js";
import { namesFor } from "./names.js";

export interface Owner {
  name: string;
  values: ReadonlySet<string>;
  existing: KnownEnum | undefined;
  cluster: Cluster | undefined;
}

/** Each owner that has a cluster, with all of them joined into one. */
export function ownersOf(clusters: readonly Cluster[], enums: readonly KnownEnum[]): Owner[] {
  const byValue = new Map<string, Owner[]>();
  const owners = new Set<Owner>();
  function offer(owner: Owner): Owner {
    for (const value of owner.values) getOrCreate(byValue, value, () => []).push(owner);
    return owner;
  }
  for (const existing of enums)
    offer({
      name: existing.name,
      values: new Set(existing.members.map(([, value]) => value)),
      existing,
      cluster: undefined,
    });

  for (const cluster of clusters.toSorted((a, b) => b.values.size - a.values.size)) {
    const names = namesFor(cluster);
    const [best] = [...new Set([...cluster.tested].flatMap((value) => byValue.get(value) ?? []))]
      .map((owner) => ({ owner, score: fitOf(cluster, names, owner) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    const owner =
      best?.owner ?? offer({ name: names[0] ?? "", values: new Set(cluster.values), existing: undefined, cluster });
    owner.cluster?.join(cluster);
    owner.cluster = cluster.whole;
    owners.add(owner);
  }
  return [...owners];
}

/** Zero if the cluster is not the owner's. */
function fitOf(cluster: Cluster, names: readonly string[], { name, values, existing }: Owner): number {
  const { tested, enumIds, declared } = cluster;
  const held = countShared(tested, values);
  const isMet = existing !== undefined && enumIds.has(existing.id);
  const stem = getNameStem(name);
  // The ties say whether a name leads to an enum that exists.
  const isNamed = !existing && names.some((own) => getNameStem(own) === stem) && (held > 1 || /^.+\p{Lu}/u.test(name));
  if (!isMet && (enumIds.size > 0 || countShared(declared, values) < declared.size)) return 0;
  const fits = (isMet || isNamed) && held >= tested.size / 2;
  return fits ? held + Number(isNamed) + Number(existing !== undefined) + 100 * Number(isMet) : 0;
}
