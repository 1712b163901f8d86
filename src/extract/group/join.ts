// Joins slots into clusters, from the surest evidence to the weakest.
import { unique } from "../../shared/data.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { placeKey, type FileFacts, type Slot } from "../read/facts.js";
import { isCompound, isGeneric, isVague } from "../read/slot-names.js";
import { Clusters, countShared, type Cluster } from "./clusters.js";

/** A slot that trades with more names than this is a helper's, and takes any string. */
const MAX_PARTNERS = 2;
const ROUNDS = 3;
const SEVERAL = 3;
const MAX_BY_ONE_STRING = 6;
/** Unrelated vocabularies have these, so to share one means little. */
const COMMONPLACE = new Set(
  "all none default auto other custom unknown error success text active open pending string number".split(" "),
);

export const isCommonplace = (value: string): boolean => COMMONPLACE.has(value.toLowerCase());

export function clustersOf(files: readonly FileFacts[]): Cluster[] {
  const clusters = new Clusters();
  for (const { uses } of files) for (const use of uses) clusters.of(use.slot).add(use);
  joinByContents(clusters, files);
  joinByFlow(clusters, files);
  joinByName(clusters);
  for (let round = 0; round < ROUNDS; round++) joinByStrings(clusters.all().filter(({ isTested }) => isTested));
  for (let round = 0; round < ROUNDS; round++) attachWrites(clusters.all());
  return clusters.all();
}

/** Slots that hold the same literal, or have the same type. */
function joinByContents(clusters: Clusters, files: readonly FileFacts[]): void {
  const holders = new Map<string, Cluster>();
  const link = (key: string, cluster: Cluster): void => getOrCreate(holders, key, () => cluster).join(cluster);
  for (const { slot, literals, enumIds, isClosed } of files.flatMap(({ contents }) => contents)) {
    for (const id of enumIds) clusters.of(slot).enumIds.add(id);
    for (const { value, place, isDeclared } of literals) {
      const cluster = clusters.of(slot);
      if (isDeclared) for (const set of [cluster.declared, cluster.values]) set.add(value);
      if (isDeclared) cluster.declaredAt.add(place);
      if (place !== "" && (isDeclared || isClosed || cluster.tested.has(value))) link(place, cluster);
    }
  }
  for (const { slot, path, start } of files.flatMap(({ uses }) => uses))
    if (start !== undefined) holders.get(placeKey(path, start))?.join(clusters.of(slot));
}

/** `label(order.status)` */
function joinByFlow(clusters: Clusters, files: readonly FileFacts[]): void {
  const isTested = (slot: Slot): boolean => clusters.find(slot)?.isTested === true;
  const flows = files.flatMap((file) => file.flows).filter((pair) => pair.some(isTested));
  const partners = new Map<string, Set<string>>();
  for (const [to, from] of flows) {
    if (from.name !== "") getOrCreate(partners, to.key, () => new Set()).add(from.name);
    if (to.name !== "" && to.key !== from.key) getOrCreate(partners, `from ${from.key}`, () => new Set()).add(to.name);
  }
  const isShared = (key: string): boolean => (partners.get(key)?.size ?? 0) > MAX_PARTNERS;
  const joins = flows.filter(([to, from]) => {
    // What is passed to `log(…)` does not become what else is passed to it.
    const isSink = !isTested(to) && (to.name === "" || (to.name !== from.name && clusters.find(to) !== undefined));
    return !isSink && !isShared(to.key) && !isShared(`from ${from.key}`);
  });
  for (const [to, from] of joins) {
    const [one, other] = [clusters.of(to), clusters.of(from)];
    if (!areApart(one, other, to.name === from.name ? SEVERAL : 2)) one.join(other);
  }
}

/** `order.status` everywhere, `item.type` within a file, and `splitMode`. */
function joinByName(clusters: Clusters): void {
  const named = new Map<string, Cluster[]>();
  for (const cluster of clusters.all())
    for (const { key, name, receiver } of cluster.slots) {
      if (name === "") continue;
      const within = isVague(receiver) ? key.slice(0, key.lastIndexOf("#")) : "";
      if (receiver !== "") getOrCreate(named, `${within}${receiver} ${name}`, () => []).push(cluster);
      if (isCompound(name)) getOrCreate(named, name, () => []).push(cluster);
    }
  for (const namesakes of named.values()) {
    const anchors: Cluster[] = [];
    const sorted = unique(namesakes.map(({ whole }) => whole)).sort((a, b) => b.tested.size - a.tested.size);
    // One that does not fit at first may fit what the others bring.
    for (const { whole } of [...sorted, ...sorted]) {
      const shared = (anchor: Cluster): number => countShared(anchor.whole.values, whole.values);
      const fitting = anchors.filter((anchor) => anchor.whole !== whole && !areApart(anchor.whole, whole, SEVERAL));
      const isPlaced = anchors.some((anchor) => anchor.whole === whole);
      const [best] = fitting.filter((anchor) => !isPlaced || shared(anchor) > 1).sort((a, b) => shared(b) - shared(a));
      if (best) best.join(whole);
      else if (whole.isTested && !isPlaced) anchors.push(whole);
    }
  }
}

/** Two slots that each have several strings, and none in common, hold two vocabularies, whatever links them. */
function areApart(one: Cluster, other: Cluster, several: number): boolean {
  const haveSeveral = Math.min(one.values.size, other.values.size) >= several;
  return (haveSeveral && countShared(one.values, other.values) === 0) || isDeclaredApart(one, other);
}

function isDeclaredApart(one: Cluster, other: Cluster): boolean {
  const differ = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
    countShared(a, b) < Math.min(a.size, b.size);
  const isClosedTo = (a: Cluster, b: Cluster): boolean =>
    a.declared.size + a.enumIds.size > 0 && b.values.size > 1 && countShared(a.values, b.values) === 0;
  return (
    differ(one.enumIds, other.enumIds) ||
    differ(one.declared, other.declared) ||
    isClosedTo(one, other) ||
    isClosedTo(other, one)
  );
}

/** Gives each cluster to the one that it is most like, among those that are no smaller. */
function joinByStrings(clusters: Cluster[]): void {
  const holders = indexByValue(clusters);
  for (const cluster of clusters.toSorted((a, b) => b.values.size - a.values.size)) {
    if (cluster.whole !== cluster) continue;
    const fitting = neighbours(cluster, holders).filter(
      (other) =>
        other.values.size >= cluster.values.size && areAlike(cluster, other) && !isDeclaredApart(cluster, other),
    );
    bestOf(cluster, fitting)?.join(cluster);
  }
}

function areAlike(small: Cluster, large: Cluster): boolean {
  const shared = [...small.values].filter((value) => large.values.has(value));
  const telling = shared.filter((value) => !isCommonplace(value)).length;
  const share = shared.length / small.values.size;
  const names = [...small.names].filter((name) => large.names.has(name));
  // A set that is much used under a name of its own is no mere part of a far larger one.
  const isOvershadowed = small.uses.length > large.uses.length && shared.length < large.values.size / 2;
  if (names.length === 0) return shared.length >= 2 && telling > 0 && share >= 0.75 && !isOvershadowed;
  // The more strings a cluster has, the likelier it shares one by chance.
  const mayBeChance = shared.length === 1 && share < 1 && large.values.size > MAX_BY_ONE_STRING;
  if (!names.every(isGeneric)) return share >= (telling > 0 && !mayBeChance ? 0.25 : 0.5);
  // `door.status` and `order.status` may both be "open".
  const areNamedApart = [small, large].every(({ slots }) => slots.some(({ receiver }) => !isVague(receiver)));
  if (shared.length >= 2) return share >= 0.5 && (telling > 0 || !areNamedApart) && !isOvershadowed;
  return areNamedApart ? telling > 0 && share === 1 : !mayBeChance && share >= (telling > 0 ? 1 / 3 : 0.5);
}

/** A slot that is only written goes to a tested one of its name that has its strings. */
function attachWrites(clusters: Cluster[]): void {
  const byRole = groupBy(clusters, ({ isTested }) => isTested);
  const holders = indexByValue(byRole.get(true) ?? []);
  const pairs = (byRole.get(false) ?? []).map((writes) => {
    if (writes.names.size === 0 || writes.slots.some(({ isForeign }) => isForeign)) return undefined;
    // An enum has said which strings there are.
    const mayTake = (other: Cluster): boolean =>
      other.enumIds.size === 0 || countShared(writes.values, other.values) === writes.values.size;
    const fitting = neighbours(writes, holders).filter(
      (other) =>
        countShared(writes.names, other.names) > 0 &&
        mayTake(other) &&
        areAlike(writes, other) &&
        !isDeclaredApart(writes, other),
    );
    return { writes, tested: bestOf(writes, fitting) };
  });
  for (const pair of pairs) pair?.tested?.join(pair.writes);
}

function indexByValue(clusters: readonly Cluster[]): Map<string, Cluster[]> {
  const holders = new Map<string, Cluster[]>();
  for (const cluster of clusters)
    for (const value of cluster.values) getOrCreate(holders, value, () => []).push(cluster);
  return holders;
}

function neighbours(cluster: Cluster, holders: ReadonlyMap<string, Cluster[]>): Cluster[] {
  const found = new Set<Cluster>();
  for (const value of cluster.values) for (const { whole } of holders.get(value) ?? []) found.add(whole);
  found.delete(cluster);
  return [...found];
}

/** Nothing if two fit equally well by a single string. */
function bestOf(cluster: Cluster, fitting: readonly Cluster[]): Cluster | undefined {
  const paths = new Set(cluster.uses.map(({ path }) => path));
  const [best, second] = fitting
    .map((other) => ({
      other,
      score: countShared(cluster.values, other.values) + (other.uses.some(({ path }) => paths.has(path)) ? 0.5 : 0),
    }))
    .sort((a, b) => b.score - a.score || b.other.uses.length - a.other.uses.length);
  const isTie = best && second?.score === best.score && best.score < 2;
  const areRivals = isTie && best.other.values.size > 1 && second.other.values.size > 1;
  return areRivals && countShared(best.other.values, second.other.values) < 2 ? undefined : best?.other;
}
