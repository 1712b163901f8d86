import { getOrCreate } from "../../shared/maps.js";
import type { Slot, Use } from "../read/facts.js";

/** Slots that are taken to hold one vocabulary. */
export class Cluster {
  readonly slots: Slot[] = [];
  readonly uses: Use[] = [];
  readonly tested = new Set<string>();
  /** Tested, written or declared. */
  readonly values = new Set<string>();
  readonly names = new Set<string>();
  /** What types say that its slots hold, and where each of those strings stands. */
  readonly declared = new Set<string>();
  readonly declaredAt = new Set<string>();
  readonly enumIds = new Set<string>();
  #joinedTo: Cluster | undefined;

  /** The cluster that it is now a part of. */
  get whole(): Cluster {
    return this.#joinedTo ? (this.#joinedTo = this.#joinedTo.whole) : this;
  }

  get isTested(): boolean {
    return this.tested.size > 0;
  }

  add(use: Use): void {
    this.uses.push(use);
    this.values.add(use.value);
    if (use.role === "test") this.tested.add(use.value);
    if (use.enumId !== undefined) this.enumIds.add(use.enumId);
  }

  join(other: Cluster): void {
    const size = ({ slots, uses }: Cluster): number => slots.length + uses.length;
    const [small, large] = size(other.whole) > size(this.whole) ? [this.whole, other.whole] : [other.whole, this.whole];
    if (small === large) return;
    small.#joinedTo = large;
    for (const slot of small.slots) large.slots.push(slot);
    for (const use of small.uses) large.uses.push(use);
    for (const field of ["tested", "values", "names", "declared", "declaredAt", "enumIds"] as const)
      for (const item of small[field]) large[field].add(item);
  }
}

/** All clusters, by the keys of their slots. */
export class Clusters {
  readonly #byKey = new Map<string, Cluster>();
  readonly #named = new Set<string>();

  /** One slot may go by several names: a parameter has one in its function, and another where it is passed. */
  of(slot: Slot): Cluster {
    const { whole } = getOrCreate(this.#byKey, slot.key, () => new Cluster());
    const naming = [slot.key, slot.receiver, slot.name].join("\0");
    if (!this.#named.has(naming)) {
      this.#named.add(naming);
      whole.slots.push(slot);
      if (slot.name !== "") whole.names.add(slot.name);
    }
    return whole;
  }

  find({ key }: Slot): Cluster | undefined {
    return this.#byKey.get(key)?.whole;
  }

  all(): Cluster[] {
    return [...new Set([...this.#byKey.values()].map(({ whole }) => whole))];
  }
}

export function countShared<T>(one: ReadonlySet<T>, other: ReadonlySet<T>): number {
  if (one.size > other.size) return countShared(other, one);
  let count = 0;
  for (const item of one) if (other.has(item)) count++;
  return count;
}
