import { checkKeys, DEFINITION, fail, type Definition, type Entry } from "./definition.js";

/** One of our enums, a TypeScript enum, an `as const` object, or a list of the members. */
export type EnumLike = Readonly<Record<string, unknown>> | readonly unknown[] | ReadonlySet<unknown>;

/** The union of the members of an enum or a list: `MemberOf<typeof Color>`. */
export type MemberOf<S> = S extends Iterable<infer Member> ? Member : Exclude<S[keyof S], (...args: never) => unknown>;

export const isList = (source: EnumLike): source is readonly unknown[] | ReadonlySet<unknown> =>
  Symbol.iterator in source;

export const definitionOf = (source: object) => (source as { [DEFINITION]?: Definition })[DEFINITION];

/** Each member with its key. In a list, a member is its own key. */
export function entriesOf(source: EnumLike): readonly Entry[] {
  if (typeof source !== "object" || !(source as unknown)) fail(`Expected an enum or a list, not ${typeof source}`);
  if (isList(source)) return Array.from(source, (member) => [String(member), member]);
  return definitionOf(source)?.entries ?? Object.entries(source).filter((entry) => isMemberEntry(source, entry));
}

/** For a source that is read once, where an empty one or a duplicate can only be a mistake. */
export function checkedEntriesOf(source: EnumLike): readonly Entry[] {
  const entries = entriesOf(source);
  checkKeys(entries);
  return entries;
}

export const valuesOf = (entries: readonly Entry[]) => new Set(entries.map(([, value]) => value));

// `enum E { A }` compiles to `{ A: 0, 0: "A" }`, and a namespace of the same name adds its functions.
function isMemberEntry(source: Readonly<Record<string, unknown>>, [key, value]: Entry): boolean {
  const forward = typeof value === "string" && source[value];
  return typeof value !== "function" && !(typeof forward === "number" && String(forward) === key);
}
