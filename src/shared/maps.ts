/** The entry of a map, made on first use. */
export function getOrCreate<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let entry = map.get(key);
  if (entry === undefined) map.set(key, (entry = make()));
  return entry;
}

export function groupBy<T, Key>(items: Iterable<T>, getKey: (item: T) => Key): Map<Key, [T, ...T[]]> {
  const groups = new Map<Key, [T, ...T[]]>();
  for (const item of items) {
    const key = getKey(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Results by their owner, usually the function that computes them, and a key. */
export class Memo {
  readonly #results = new Map<object, Map<unknown, unknown>>();

  get<T>(owner: object, key: unknown, make: () => T): T {
    const results = getOrCreate(this.#results, owner, () => new Map<unknown, unknown>());
    if (!results.has(key)) results.set(key, make());
    return results.get(key) as T;
  }
}
