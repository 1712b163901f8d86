// Finds the writes that are in no tested set, such as `{ status: "pending" }` in an object that is tested elsewhere.
// Each is judged alone, against all the members of its vocabulary. It can add no member.
import { groupBy } from "../../shared/maps.js";
import type { FileFacts, Location, Use } from "../read/facts.js";
import { isGeneric, isVague } from "../read/location-names.js";
import type { Vocabulary } from "./assign-vocabularies.js";
import { countShared, type LocationSet } from "./location-sets.js";
import { isCommonplace } from "./unify.js";

/** "order", for `draftOrder.status`. */
const getNoun = ({ receiver }: Location): string => receiver.slice(receiver.lastIndexOf(" ") + 1);

export function addFieldWrites(
  vocabularies: readonly Vocabulary[],
  untested: readonly LocationSet[],
  files: readonly FileFacts[],
): void {
  const flows = groupBy(
    files.flatMap((file) => file.flows),
    ([, from]) => from.key,
  );
  const tests = vocabularies.flatMap((vocabulary) =>
    (vocabulary.set?.uses ?? []).flatMap(({ role, location }) =>
      role === "test" && location.name ? [{ vocabulary, location }] : [],
    ),
  );
  const testsByName = groupBy(tests, ({ location }) => location.name);

  function findVocabulary({ location, value }: Use, { values }: LocationSet): Vocabulary | undefined {
    const fitting = (testsByName.get(location.name) ?? []).filter(({ vocabulary }) => vocabulary.values.has(value));
    // After `pay(draft)`, the draft's `status` is that of the parameter.
    const [, object = "", field = ""] = /^(.*?)((?:\[\])*\.[^.#]+)$/.exec(location.key) ?? [];
    const keys = (flows.get(object) ?? []).map(([to]) => to.key + field);
    const noun = getNoun(location);
    const linked = fitting.filter(
      (test) => keys.includes(test.location.key) || (!isVague(noun) && getNoun(test.location) === noun),
    );
    const [vocabulary, rival] = new Set((linked.length > 0 ? linked : fitting).map((test) => test.vocabulary));
    if (!vocabulary || rival) return undefined;
    if (linked.length > 0) return vocabulary;
    // `job.status` may be "pending" too, and a place that also gets other strings has its own vocabulary.
    const mayBeChance = isGeneric(location.name) && !isVague(location.receiver) && isCommonplace(value);
    return mayBeChance || countShared(values, vocabulary.values) < values.size ? undefined : vocabulary;
  }

  for (const writes of untested)
    for (const use of writes.uses)
      if (use.start !== undefined && !use.location.isExternal && writes.enumIds.size === 0)
        findVocabulary(use, writes)?.set?.add(use);
}
