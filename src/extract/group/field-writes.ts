// Finds the writes that no cluster took in, such as `{ status: "pending" }` in an object that is tested elsewhere.
// Each is judged alone, against all the members of its owner. It can add no member.
import { groupBy } from "../../shared/maps.js";
import type { FileFacts, Slot, Use } from "../read/facts.js";
import { isGeneric, isVague } from "../read/slot-names.js";
import { countShared, type Cluster } from "./clusters.js";
import { isCommonplace } from "./join.js";
import type { Owner } from "./owners.js";

/** "order", for `draftOrder.status`. */
const getNoun = ({ receiver }: Slot): string => receiver.slice(receiver.lastIndexOf(" ") + 1);

export function addFieldWrites(
  owners: readonly Owner[],
  untested: readonly Cluster[],
  files: readonly FileFacts[],
): void {
  const flows = groupBy(
    files.flatMap((file) => file.flows),
    ([, from]) => from.key,
  );
  const tests = owners.flatMap((owner) =>
    (owner.cluster?.uses ?? []).flatMap(({ role, slot }) => (role === "test" && slot.name ? [{ owner, slot }] : [])),
  );
  const testsByName = groupBy(tests, ({ slot }) => slot.name);

  function findOwner({ slot, value }: Use, { values }: Cluster): Owner | undefined {
    const fitting = (testsByName.get(slot.name) ?? []).filter(({ owner }) => owner.values.has(value));
    // After `pay(draft)`, the draft's `status` is that of the parameter.
    const [, object = "", field = ""] = /^(.*?)((?:\[\])*\.[^.#]+)$/.exec(slot.key) ?? [];
    const keys = (flows.get(object) ?? []).map(([to]) => to.key + field);
    const noun = getNoun(slot);
    const linked = fitting.filter(
      (test) => keys.includes(test.slot.key) || (!isVague(noun) && getNoun(test.slot) === noun),
    );
    const [owner, rival] = new Set((linked.length > 0 ? linked : fitting).map((test) => test.owner));
    if (!owner || rival) return undefined;
    if (linked.length > 0) return owner;
    // `job.status` may be "pending" too, and a place that also gets other strings has its own vocabulary.
    const mayBeChance = isGeneric(slot.name) && !isVague(slot.receiver) && isCommonplace(value);
    return mayBeChance || countShared(values, owner.values) < values.size ? undefined : owner;
  }

  for (const writes of untested)
    for (const use of writes.uses)
      if (use.start !== undefined && !use.slot.isForeign && writes.enumIds.size === 0)
        findOwner(use, writes)?.cluster?.add(use);
}
