/** A registered symbol, so that two installed copies of this package understand each other's enums. */
export const DEFINITION = /* @__PURE__ */ Symbol.for("collector.enum");

export type Entry<Value = unknown> = readonly [key: string, value: Value];

export interface Definition {
  name: string | undefined;
  /** In the order written, which an object loses for keys such as "404". */
  entries: readonly Entry[];
}

export function fail(message: string): never {
  throw new TypeError(message);
}

export function checkKeys(entries: readonly Entry[]): void {
  const seen = new Set<string>();
  if (!entries.length) fail("An enum needs at least one member");
  for (const [key] of entries) {
    if (seen.has(key)) fail(`Duplicate member '${key}'`);
    seen.add(key);
  }
}

export function freezeEnum(entries: readonly Entry[], name?: string): object {
  checkKeys(entries);
  const value: Definition = { name, entries };
  return Object.freeze(Object.defineProperty(Object.fromEntries(entries), DEFINITION, { value }));
}
