// Finds the enums that look like copies of one another, and differ.
import { isSettingKey } from "../infer/values/entry-names.js";
import { getNameStem } from "../project/index/table-names.js";
import { unique } from "../shared/data.js";
import { groupBy } from "../shared/maps.js";
import { normalizeWord, splitWords } from "../shared/words.js";
import { isCapitalised } from "../summary/name-hints.js";
import type { ListedEnum } from "./inventory.js";

type Enumeration = Pick<ListedEnum, "name" | "kind" | "members" | "isDerived">;
type Values = (string | number)[];

export interface Drift<T> {
  /** Each of the two, with the other's values that it lacks. */
  sides: [{ of: T; lacks: Values }, { of: T; lacks: Values }];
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

export function findDrift<T extends Enumeration>(enums: T[]): Drift<T>[] {
  const all = enums.map((of, at) => {
    const keys = new Set(of.members.flatMap(({ name }) => (name === null ? [] : normalizeWord(name))));
    return { of, at, keys, stem: getStem(of), entries: getEntries(of) };
  });
  const byEntry = groupBy(
    all.flatMap((each) => Array.from(each.entries.keys(), (entry) => ({ entry, each }))),
    ({ entry }) => entry,
  );
  const byStem = groupBy(all, ({ stem }) => stem);
  return all.flatMap((one) => {
    const sharing = [...one.entries.keys()].flatMap((entry) => byEntry.get(entry)?.map(({ each }) => each) ?? []);
    const others = unique([...(byStem.get(one.stem) ?? []), ...sharing]).filter(({ at }) => at > one.at);
    return others
      .sort((a, b) => a.at - b.at)
      .flatMap((other): Drift<T>[] => {
        const [lacks, otherLacks] = [subtract(other.entries, one.entries), subtract(one.entries, other.entries)];
        const shared = one.entries.size - otherLacks.length;
        const larger = Math.max(one.entries.size, other.entries.size);
        const sharedKeys = [...one.keys].filter((key) => other.keys.has(key)).length;
        const lists = [one.of, other.of].filter(({ kind }) => kind === "list");
        // A list under another name may be a part on purpose, and two lists in lower case are seldom one enum.
        const isPart =
          (one.of.kind === "list" && otherLacks.length === 0) || (other.of.kind === "list" && lacks.length === 0);
        if (lists.length === 2 && (one.stem !== other.stem || !lists.every(({ name }) => isCapitalised(name))))
          return [];
        const isCopy =
          one.stem === other.stem
            ? Math.max(shared, sharedKeys) >= Math.max(2, larger / 2)
            : !isPart && shared >= MIN_SHARED && shared >= larger * MOST;
        const isExtension = (lacks.length === 0 && one.of.isDerived) || (otherLacks.length === 0 && other.of.isDerived);
        if (!isCopy || isExtension || lacks.length + otherLacks.length === 0) return [];
        return [
          {
            sides: [
              { of: one.of, lacks },
              { of: other.of, lacks: otherLacks },
            ],
          },
        ];
      });
  });
}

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
