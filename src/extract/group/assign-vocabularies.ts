// Gives each set to the enum, or the larger set, that its strings belong to. One test serves for both, so that
// a group takes in no more strings once its enum exists.
import { getNameStem } from "../../project/index/table-names.js";
import { getOrCreate } from "../../shared/maps.js";
import type { KnownEnum, Use } from "../read/facts.js";
import { countShared, type LocationSet } from "./location-sets.js";
import { suggestNames } from "./names.js";
import { isCommonplace } from "./unify.js";

export interface Vocabulary {
  name: string;
  values: ReadonlySet<string>;
  existing: KnownEnum | undefined;
  set: LocationSet | undefined;
}

/** Returns the vocabularies that got a set. Several sets of one vocabulary are merged. */
export function assignVocabularies(sets: readonly LocationSet[], enums: readonly KnownEnum[]): Vocabulary[] {
  const byValue = new Map<string, Vocabulary[]>();
  const vocabularies = new Set<Vocabulary>();
  function offer(vocabulary: Vocabulary): Vocabulary {
    for (const value of vocabulary.values) getOrCreate(byValue, value, () => []).push(vocabulary);
    return vocabulary;
  }
  for (const existing of enums)
    offer({
      name: existing.name,
      values: new Set(existing.members.map(([, value]) => value)),
      existing,
      set: undefined,
    });

  for (const set of sets.toSorted((a, b) => b.values.size - a.values.size)) {
    const names = suggestNames(set);
    const [best] = [...new Set([...set.tested].flatMap((value) => byValue.get(value) ?? []))]
      .map((vocabulary) => ({ vocabulary, score: scoreMatch(set, names, vocabulary) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    const vocabulary =
      best?.vocabulary ?? offer({ name: names[0] ?? "", values: new Set(set.values), existing: undefined, set });
    vocabulary.set?.join(set);
    vocabulary.set = set.root;
    vocabularies.add(vocabulary);
  }
  return [...vocabularies];
}

/** Zero if the set does not belong to the vocabulary. */
function scoreMatch(set: LocationSet, names: readonly string[], { name, values, existing }: Vocabulary): number {
  const { tested, enumIds, declared } = set;
  const held = countShared(tested, values);
  const isMet = existing !== undefined && enumIds.has(existing.id);
  const stem = getNameStem(name);
  // For an enum that exists, the ties have compared the names already.
  const isNamed = !existing && names.some((own) => getNameStem(own) === stem) && (held > 1 || /^.+\p{Lu}/u.test(name));
  const isSubset = countShared(set.values, values) === set.values.size;
  const hasSimilarName = [...set.names].some((own) => stem.endsWith(getNameStem(own)));
  const telling = [...set.values].filter((value) => !isCommonplace(value)).length;
  // A second enum for a part of the first is worse than a second group.
  const isEnough = existing !== undefined && telling >= 2 && (held >= 3 || held >= values.size / 4);
  const isCopy = isSubset && held >= 2 && (hasSimilarName || isEnough || (held >= 3 && held >= values.size / 2));
  if (!isMet && (enumIds.size > 0 || countShared(declared, values) < declared.size)) return 0;
  // A tie is a guess too. A string that is both tested and written, and is no member, outweighs it.
  const isOwn = ({ role, value, isAuxiliary }: Use): boolean =>
    role === "write" && !isAuxiliary && tested.has(value) && !values.has(value);
  if (isMet && !hasSimilarName && !set.uses.some(({ enumId }) => enumId) && set.uses.some(isOwn)) return 0;
  const fits = isMet || isNamed ? held >= tested.size / 2 : isCopy;
  return fits ? held + Number(isNamed) + Number(existing !== undefined) + 100 * Number(isMet) : 0;
}
