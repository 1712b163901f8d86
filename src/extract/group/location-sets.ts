import { getOrCreate } from "../../shared/maps.js";
import type { Location, Use } from "../read/facts.js";

/** Locations that seem to hold the same vocabulary. It is a node of a union-find structure. */
export class LocationSet {
  readonly locations: Location[] = [];
  readonly uses: Use[] = [];
  readonly tested = new Set<string>();
  /** Tested, written or declared. */
  readonly values = new Set<string>();
  readonly paths = new Set<string>();
  readonly names = new Set<string>();
  /** What types say that its locations hold, and where each of those strings stands. */
  readonly declared = new Set<string>();
  readonly declaredAt = new Set<string>();
  readonly enumIds = new Set<string>();
  #parent: LocationSet | undefined;

  /** The set that it was merged into, or else itself. */
  get root(): LocationSet {
    return this.#parent ? (this.#parent = this.#parent.root) : this;
  }

  get isTested(): boolean {
    return this.tested.size > 0;
  }

  /** Whether only tests and the like give it strings. */
  get isAuxiliary(): boolean {
    return (
      this.uses.length > 0 && this.declared.size + this.enumIds.size === 0 && this.uses.every((use) => use.isAuxiliary)
    );
  }

  add(use: Use): void {
    this.uses.push(use);
    this.values.add(use.value);
    this.paths.add(use.path);
    if (use.role === "test") this.tested.add(use.value);
    if (use.enumId !== undefined) this.enumIds.add(use.enumId);
  }

  join(other: LocationSet): void {
    const size = ({ locations, uses }: LocationSet): number => locations.length + uses.length;
    const [small, large] = size(other.root) > size(this.root) ? [this.root, other.root] : [other.root, this.root];
    if (small === large) return;
    small.#parent = large;
    for (const location of small.locations) large.locations.push(location);
    for (const use of small.uses) large.uses.push(use);
    for (const field of ["tested", "values", "paths", "names", "declared", "declaredAt", "enumIds"] as const)
      for (const item of small[field]) large[field].add(item);
  }
}

/** All sets, by the keys of their locations. */
export class DisjointSets {
  readonly #byKey = new Map<string, LocationSet>();
  readonly #named = new Set<string>();

  /** One location may go by several names: a parameter has one in its function, and another where it is passed. */
  get(location: Location): LocationSet {
    const { root } = getOrCreate(this.#byKey, location.key, () => new LocationSet());
    const naming = [location.key, location.receiver, location.name].join("\0");
    if (!this.#named.has(naming)) {
      this.#named.add(naming);
      root.locations.push(location);
      if (location.name !== "") root.names.add(location.name);
    }
    return root;
  }

  find({ key }: Location): LocationSet | undefined {
    return this.#byKey.get(key)?.root;
  }

  all(): LocationSet[] {
    return [...new Set([...this.#byKey.values()].map(({ root }) => root))];
  }
}

export function countShared<T>(one: ReadonlySet<T>, other: ReadonlySet<T>): number {
  if (one.size > other.size) return countShared(other, one);
  let count = 0;
  for (const item of one) if (other.has(item)) count++;
  return count;
}
