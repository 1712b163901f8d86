// Finds the enums that look like copies of one another, and differ.
import { isSettingKey } from "../infer/values/entry-names.js";
import { getNameStem } from "../project/index/table-names.js";
import { unique } from "../shared/data.js";
import { getOrCreate, groupBy } from "../shared/maps.js";
import { normalizeWord, splitWords } from "../shared/words.js";
import { isCapitalised } from "../summary/name-hints.js";
import type { ListedEnum } from "./inventory.js";

type Enumeration = Pick<ListedEnum, "name" | "kind" | "members" | "isDerived">;
type Values = (string | number)[];

/** One of two enums, with the other's values that it lacks. */
interface Side<T> {
  of: T;
  lacks: Values;
}

interface Profile<T> {
  of: T;
  stem: string;
  keys: Set<string>;
  entries: Map<string, string | number>;
}

const MIN_SHARED = 3;
/** Of the larger of two enums that have different names. */
const MOST = 0.75;
/** `Default = Medium` and `Last = High` point at another member. */
const ALIAS_WORD = /^(?:first|last|min|max|start|end|count|legacy|deprecated|old)$/;

const getStem = ({ name }: Enumeration): string =>
  getNameStem(
    splitWords(name.split(".").join(" "))
      .join(" ")
      .replace(/^(?:all|valid|known) | (?:list|values|names)$/g, ""),
  );

/** A number means nothing without its name. */
function getEntries({ members }: Enumeration): Map<string, string | number> {
  const toEntry = ({ name, value }: Enumeration["members"][number]): [string, string | number][] =>
    value === null
      ? []
      : [[typeof value === "number" ? `${normalizeWord(name ?? "")} = ${value}` : JSON.stringify(value), value]];
  return new Map(members.flatMap(toEntry));
}

export function findDrift<T extends Enumeration>(enums: T[]): [Side<T>, Side<T>][] {
  // Only enums that share a name or an entry are compared.
  const earlier = new Map<string, Profile<T>[]>();
  return enums.flatMap((of) => {
    const keys = new Set(of.members.flatMap(({ name }) => (name === null ? [] : normalizeWord(name))));
    const profile = { of, keys, stem: getStem(of), entries: getEntries(of) };
    const groups = [profile.stem, ...profile.entries.keys()].map((key) => getOrCreate(earlier, key, () => []));
    const copies = unique(groups.flat()).filter((other) => areCopies(other, profile));
    for (const group of groups) group.push(profile);
    return copies
      .map((other): [Side<T>, Side<T>] => [toSide(other, profile), toSide(profile, other)])
      .filter((sides) => sides.some(({ lacks }) => lacks.length > 0))
      .filter((sides) => !sides.some((side) => side.of.isDerived && side.lacks.length === 0));
  });
}

function areCopies(one: Profile<Enumeration>, other: Profile<Enumeration>): boolean {
  const shared = one.entries.size - subtract(one.entries, other.entries).length;
  const larger = Math.max(one.entries.size, other.entries.size);
  const lists = [one, other].filter(({ of }) => of.kind === "list");
  if (one.stem !== other.stem) {
    // A list under another name may be a part on purpose.
    const mayBePart = lists.length === 2 || lists.some(({ entries }) => entries.size === shared);
    return !mayBePart && shared >= MIN_SHARED && shared >= larger * MOST;
  }
  // Two lists in lower case are seldom one enum.
  if (lists.length === 2 && !lists.every(({ of }) => isCapitalised(of.name))) return false;
  const sharedKeys = [...one.keys].filter((key) => other.keys.has(key)).length;
  return Math.max(shared, sharedKeys) >= Math.max(2, larger / 2);
}

const toSide = <T>({ of, entries }: Profile<T>, other: Profile<T>): Side<T> => ({
  of,
  lacks: subtract(other.entries, entries),
});

const subtract = (entries: Map<string, string | number>, others: Map<string, unknown>): Values =>
  [...entries].flatMap(([entry, value]) => (others.has(entry) ? [] : value));

/** The values that two members have. `text` is the enum's file, in which an alias names the member that it points at. */
export function findRepeatedValues({ members, kind }: Enumeration, text: string): Values {
  const isAlias = ({ name, value }: Enumeration["members"][number]): boolean =>
    name !== null &&
    (isSettingKey(name, String(value)) ||
      splitWords(name).some((word) => ALIAS_WORD.test(word)) ||
      new RegExp(String.raw`\b${name.replaceAll(/\W/g, ".")}\s*[=:]\s*[A-Za-z_$]`).test(text));
  const groups = kind === "constants" ? [] : [...groupBy(members, ({ value }) => value)];
  return groups.flatMap(([value, same]) =>
    value !== null && same.length > 1 && same.filter((member) => !isAlias(member)).length > 1 ? value : [],
  );
}
