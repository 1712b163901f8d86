// Joins locations into sets, from the surest evidence to the weakest.
import { unique } from "../../shared/data.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { getPlaceKey, type FileFacts, type Location } from "../read/facts.js";
import { isCompound, isGeneric, isVague } from "../read/location-names.js";
import { countShared, DisjointSets, type LocationSet } from "./location-sets.js";

/** A location that exchanges values with more names than this belongs to a helper, and takes any string. */
const MAX_PARTNERS = 2;
const ROUNDS = 3;
const SEVERAL = 3;
/** Unrelated vocabularies have these, so to share one means little. */
const COMMONPLACE = new Set(
  "all none default auto other custom unknown error success text active open pending string number boolean object function array".split(
    " ",
  ),
);

export const isCommonplace = (value: string): boolean => COMMONPLACE.has(value.toLowerCase());

/** Whether it has spaces, starts with a capital, and has small letters. */
export const getSpelling = (value: string): string =>
  [/\s/, /^\p{Lu}/u, /\p{Ll}/u].map((mark) => mark.test(value)).join();

export function unifyLocations(files: readonly FileFacts[]): LocationSet[] {
  const sets = new DisjointSets();
  for (const { uses } of files) for (const use of uses) sets.get(use.location).add(use);
  joinByContents(sets, files);
  joinByFlow(sets, files);
  // What only tests use is judged later, string by string.
  const getOwnSets = (): LocationSet[] => sets.all().filter(({ isAuxiliary }) => !isAuxiliary);
  joinByName(getOwnSets());
  for (let round = 0; round < ROUNDS; round++) joinByStrings(getOwnSets().filter(({ isTested }) => isTested));
  for (let round = 0; round < ROUNDS; round++) attachWrites(getOwnSets());
  return sets.all();
}

/** Locations that hold the same literal, or have the same type. */
function joinByContents(sets: DisjointSets, files: readonly FileFacts[]): void {
  const index = new Map<string, LocationSet>();
  const link = (key: string, set: LocationSet): void => getOrCreate(index, key, () => set).join(set);
  for (const { location, literals, enumIds, isClosed } of files.flatMap(({ contents }) => contents)) {
    for (const id of enumIds) sets.get(location).enumIds.add(id);
    for (const { value, place, isDeclared } of literals) {
      const set = sets.get(location);
      if (isDeclared) for (const strings of [set.declared, set.values]) strings.add(value);
      if (isDeclared) set.declaredAt.add(place);
      if (place !== "" && (isDeclared || isClosed || set.tested.has(value))) link(place, set);
    }
  }
  for (const { location, path, start } of files.flatMap(({ uses }) => uses))
    if (start !== undefined) index.get(getPlaceKey(path, start))?.join(sets.get(location));
}

/** `label(order.status)` */
function joinByFlow(sets: DisjointSets, files: readonly FileFacts[]): void {
  const isTested = (location: Location): boolean => sets.find(location)?.isTested === true;
  const flows = files.flatMap((file) => file.flows).filter((pair) => pair.some(isTested));
  const partners = new Map<string, Set<string>>();
  for (const [to, from] of flows) {
    if (from.name !== "") getOrCreate(partners, to.key, () => new Set()).add(from.name);
    if (to.name !== "" && to.key !== from.key) getOrCreate(partners, `from ${from.key}`, () => new Set()).add(to.name);
  }
  const isShared = (key: string): boolean => (partners.get(key)?.size ?? 0) > MAX_PARTNERS;
  const joins = flows.filter(([to, from]) => {
    // Two values are not related just because both are passed to `log(…)`.
    const isSink = !isTested(to) && (to.name === "" || (to.name !== from.name && sets.find(to) !== undefined));
    return !isSink && !isShared(to.key) && !isShared(`from ${from.key}`);
  });
  for (const [to, from] of joins) {
    const [one, other] = [sets.get(to), sets.get(from)];
    if (!areDistinct(one, other, to.name === from.name ? SEVERAL : 2)) one.join(other);
  }
}

/** `order.status` everywhere, `item.type` within a file, and `splitMode`. */
function joinByName(sets: readonly LocationSet[]): void {
  const named = new Map<string, LocationSet[]>();
  for (const set of sets)
    for (const { key, name, receiver } of set.locations) {
      if (name === "") continue;
      const within = isVague(receiver) ? key.slice(0, key.lastIndexOf("#")) : "";
      if (receiver !== "") getOrCreate(named, `${within}${receiver} ${name}`, () => []).push(set);
      if (isCompound(name)) getOrCreate(named, name, () => []).push(set);
    }
  for (const namesakes of named.values()) {
    const anchors: LocationSet[] = [];
    const sorted = unique(namesakes.map(({ root }) => root)).sort((a, b) => b.tested.size - a.tested.size);
    // Twice, since a set may fit only after others were merged.
    for (const { root } of [...sorted, ...sorted]) {
      const shared = (anchor: LocationSet): number => countShared(anchor.root.values, root.values);
      const fitting = anchors.filter((anchor) => anchor.root !== root && mayJoinByName(anchor.root, root));
      const isPlaced = anchors.some((anchor) => anchor.root === root);
      const [best] = fitting.filter((anchor) => !isPlaced || shared(anchor) > 1).sort((a, b) => shared(b) - shared(a));
      if (best) best.join(root);
      else if (root.isTested && !isPlaced) anchors.push(root);
    }
  }
}

function mayJoinByName(anchor: LocationSet, set: LocationSet): boolean {
  if (areDistinct(anchor, set, SEVERAL)) return false;
  if (set.values.size === 0 || countShared(anchor.values, set.values) > 0) return true;
  // With no string in common, the name is all the evidence. That is enough for one more string, or while both have few.
  const spellings = new Set(Array.from(anchor.values, getSpelling));
  const areFew = set.values.size === 1 || anchor.values.size < SEVERAL || countShared(anchor.paths, set.paths) > 0;
  const isOwned =
    set.isTested || set.locations.some(({ receiver }) => receiver !== "") || countShared(anchor.paths, set.paths) > 0;
  return (
    areFew && isOwned && [...set.values].some((value) => spellings.has(getSpelling(value)) || isCommonplace(value))
  );
}

/** Two locations that each have several strings, and hardly any in common, hold two vocabularies, whatever links them. */
function areDistinct(one: LocationSet, other: LocationSet, several: number): boolean {
  const size = Math.min(one.values.size, other.values.size);
  const needed = size > SEVERAL ? 2 : size >= several ? 1 : 0;
  return countShared(one.values, other.values) < needed || areDeclaredDistinct(one, other);
}

function areDeclaredDistinct(one: LocationSet, other: LocationSet): boolean {
  const differ = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
    countShared(a, b) < Math.min(a.size, b.size);
  const excludes = (a: LocationSet, b: LocationSet): boolean =>
    a.declared.size + a.enumIds.size > 0 && b.values.size > 1 && countShared(a.values, b.values) === 0;
  return (
    differ(one.enumIds, other.enumIds) ||
    differ(one.declared, other.declared) ||
    excludes(one, other) ||
    excludes(other, one)
  );
}

/** Gives each set to the one that it is most like, among those that are no smaller. */
function joinByStrings(sets: LocationSet[]): void {
  const index = indexByValue(sets);
  for (const set of sets.toSorted((a, b) => b.values.size - a.values.size)) {
    if (set.root !== set) continue;
    const fitting = findOverlapping(set, index).filter(
      (other) => other.values.size >= set.values.size && areAlike(set, other) && !areDeclaredDistinct(set, other),
    );
    pickBestMatch(set, fitting)?.join(set);
  }
}

function areAlike(small: LocationSet, large: LocationSet): boolean {
  const shared = [...small.values].filter((value) => large.values.has(value));
  const telling = shared.filter((value) => !isCommonplace(value)).length;
  const share = shared.length / small.values.size;
  const names = [...small.names].filter((name) => large.names.has(name));
  // A much-used set with a name of its own is not merged into a far larger one.
  const isOvershadowed = small.uses.length > large.uses.length && shared.length < large.values.size / 2;
  // Among many strings, two may be there by chance.
  const areEnough = shared.length >= (large.values.size > 8 ? SEVERAL : 2);
  if (names.length === 0) return areEnough && telling > 0 && share > 0.75 && !isOvershadowed;
  // `door.status` and `order.status` may both be "open".
  const areNamedApart = [small, large].every(({ locations }) => locations.some(({ receiver }) => !isVague(receiver)));
  const isNameTelling = !names.every(isGeneric);
  const areInOneFile = countShared(small.paths, large.paths) > 0;
  if (shared.length >= 2) {
    const isMost =
      share > 2 / 3 || (share >= 0.5 && (isNameTelling || (!areNamedApart && small.values.size <= SEVERAL)));
    return isMost && (isNameTelling || ((telling > 0 || !areNamedApart) && !isOvershadowed));
  }
  if (share === 1) return isNameTelling || telling > 0 || !areNamedApart;
  // A form's errors and a protocol's may both have "password_mismatch".
  const isClose = areInOneFile ? small.isTested || isNameTelling : large.values.size <= 2 && !isNameTelling;
  return share >= 0.5 && telling > 0 && !areNamedApart && isClose;
}

/** A location that is only written goes to a tested one of its name that has its strings. */
function attachWrites(sets: LocationSet[]): void {
  const byRole = groupBy(sets, ({ isTested }) => isTested);
  const index = indexByValue(byRole.get(true) ?? []);
  const pairs = (byRole.get(false) ?? []).map((writes) => {
    if (writes.names.size === 0 || writes.locations.some(({ isExternal }) => isExternal)) return undefined;
    // A set that belongs to an enum takes no new strings.
    const mayTake = (other: LocationSet): boolean =>
      other.enumIds.size === 0 || countShared(writes.values, other.values) === writes.values.size;
    const fitting = findOverlapping(writes, index).filter(
      (other) =>
        countShared(writes.names, other.names) > 0 &&
        mayTake(other) &&
        areAlike(writes, other) &&
        !areDeclaredDistinct(writes, other),
    );
    return { writes, tested: pickBestMatch(writes, fitting) };
  });
  for (const pair of pairs) pair?.tested?.join(pair.writes);
}

function indexByValue(sets: readonly LocationSet[]): Map<string, LocationSet[]> {
  const index = new Map<string, LocationSet[]>();
  for (const set of sets) for (const value of set.values) getOrCreate(index, value, () => []).push(set);
  return index;
}

function findOverlapping(set: LocationSet, index: ReadonlyMap<string, LocationSet[]>): LocationSet[] {
  const found = new Set<LocationSet>();
  for (const value of set.values) for (const { root } of index.get(value) ?? []) found.add(root);
  found.delete(set);
  return [...found];
}

/** Nothing if two fit equally well by a single string. */
function pickBestMatch(set: LocationSet, fitting: readonly LocationSet[]): LocationSet | undefined {
  const [best, second] = fitting
    .map((other) => ({
      other,
      score: countShared(set.values, other.values) + (countShared(set.paths, other.paths) > 0 ? 0.5 : 0),
    }))
    .sort((a, b) => b.score - a.score || b.other.uses.length - a.other.uses.length);
  const isTie = best && second?.score === best.score && best.score < 2;
  const areRivals = isTie && best.other.values.size > 1 && second.other.values.size > 1;
  return areRivals && countShared(best.other.values, second.other.values) < 2 ? undefined : best?.other;
}
