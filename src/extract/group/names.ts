import { basename, dirname } from "node:path";
import { IDENTIFIER } from "../../edits/source-text.js";
import { unique } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { splitWords } from "../../shared/words.js";
import { getKnownEnums, type FileFacts } from "../read/facts.js";
import { isGeneric, isGlobalName, normalizeReceiver } from "../read/location-names.js";
import type { Group } from "./groups.js";
import type { LocationSet } from "./location-sets.js";

export const toPascalCase = (text: string): string =>
  splitWords(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");

/** The commonest first. Equals keep the order of the alphabet, so that a name does not depend on the order of files. */
export function sortByFrequency(items: readonly string[]): string[] {
  return [...groupBy(items, (item) => item)]
    .sort(([a, as], [b, bs]) => bs.length - as.length || (a < b ? -1 : 1))
    .map(([item]) => item);
}

/** The best is the commonest property, with its receiver if the property is generic. The others are for when it is taken. */
export function suggestNames({ uses, locations }: LocationSet): string[] {
  const tests = uses.filter(({ role }) => role === "test");
  const named = [...tests.map(({ location }) => location), ...locations].filter(({ name }) => name !== "");
  const properties = named.filter(({ receiver }) => receiver !== "");
  const telling = named.filter(({ name }) => name.length > 3 && name !== "value");
  const pool = properties.length >= named.length / 3 ? properties : telling.length > 0 ? telling : named;
  const [name = "kind"] = sortByFrequency(pool.map((location) => location.name));
  // A receiver counts once in each file, so that one long function does not decide.
  const mentions = uses.filter(({ location }) => location.name === name && location.receiver !== "");
  const votes = [...groupBy(mentions, ({ path, location }) => path + location.receiver).values()].map(
    ([{ location }]) => location,
  );
  const receivers = sortByFrequency(
    [...votes, ...locations.filter((location) => location.name === name && location.receiver !== "")].map(
      ({ receiver }) => receiver,
    ),
  );
  const [path = ""] = sortByFrequency(tests.map((use) => use.path));
  const places = [basename(path).replace(/\..*/, ""), basename(dirname(path))].map(normalizeReceiver);
  const qualify = (prefix: string): string =>
    prefix.endsWith(name) ? prefix : name.startsWith(prefix) ? name : `${prefix} ${name}`;
  // One that few files use says little of the whole.
  const isUsual = (receiver: string, at: number): boolean =>
    at === 0 || votes.filter((vote) => vote.receiver === receiver).length >= votes.length / 3;
  const own = receivers.slice(0, 2).filter(isUsual).map(qualify);
  const local = places.filter((place) => !/^(?:|index|src|lib|main|util)$/.test(place)).map(qualify);
  const isBare = /^(?:type|kind|name|key|id|value)$/.test(name);
  const names = isBare
    ? [...own, ...local, name]
    : isGeneric(name)
      ? [...own, name, ...local]
      : [name, ...own, ...local];
  return unique([...names, `${names[0] ?? ""} kind`].map(toPascalCase)).filter((each) => IDENTIFIER.test(each));
}

/** Gives each group a name that no other group or enum has, and that is free in the group's files. */
export function nameGroups(groups: readonly Group[], files: readonly FileFacts[]): void {
  const namesIn = new Map(files.map(({ path, names }) => [path, names]));
  const enumNames = new Set(getKnownEnums(files).map(({ name }) => name));
  const reserved = new Set([
    ...enumNames,
    // The names of a classic script are global.
    ...files.flatMap(({ format, names }) => (format === "script" ? names : [])),
    ...files.flatMap(({ unions }) => unions.flatMap(({ alias }) => alias ?? [])),
  ]);
  const doubleNames = new Set(files.flatMap((file) => file.typeAndValueNames));
  const given = new Set<string>();
  for (const group of groups) {
    const aliases = group.unions.flatMap(({ alias }) => alias ?? []);
    const own = group.existing ? [group.existing.name] : aliases.filter((alias) => !doubleNames.has(alias));
    const paths = unique(group.uses.map(({ path }) => path));
    const isTaken = (name: string): boolean =>
      reserved.has(name) || isGlobalName(name) || paths.some((path) => namesIn.get(path)?.includes(name));
    const isFree = (name: string): boolean => !given.has(name) && (own.includes(name) || !isTaken(name));
    const [best = "Kind", ...others] = group.existing ? own : group.fittingNames;
    // Where a class or a component has the name, the rules still link `order.status` to `OrderStatusEnum`.
    const names =
      given.has(best) || enumNames.has(best) || splitWords(best).length < 2
        ? [best, ...others]
        : [best, `${best}Enum`, ...others];
    let name = names.find(isFree);
    for (let number = 2; name === undefined; number++) name = [`${best}${number}`].find(isFree);
    given.add((group.name = name));
  }
}
