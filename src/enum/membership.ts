import { fail } from "./definition.js";
import { entriesOf, isList, valuesOf, type EnumLike, type MemberOf } from "./enum-like.js";
import { refusal } from "./refusal.js";

// Keyed by the source and kept as long as it lives. An enum is taken never to change; a list only if it is frozen.
const cache = /* @__PURE__ */ new WeakMap<EnumLike, ReadonlySet<unknown>>();

function memberSet(source: EnumLike): ReadonlySet<unknown> {
  let members = cache.get(source);
  if (!members) {
    members = valuesOf(entriesOf(source));
    if (!isList(source) || (Array.isArray(source) && Object.isFrozen(source))) cache.set(source, members);
  }
  return members;
}

/** The members' values, each once, in a new array. */
export function membersOf<const S extends EnumLike>(source: S): MemberOf<S>[] {
  return [...memberSet(source)] as MemberOf<S>[];
}

/** Whether `value` is the value of a member. Nothing is coerced. */
export function isMember<const S extends EnumLike>(source: S, value: unknown): value is MemberOf<S> {
  return memberSet(source).has(value);
}

/** Throws a TypeError that lists the members unless `value` is one of them. */
export function assertMember<const S extends EnumLike>(source: S, value: unknown): asserts value is MemberOf<S> {
  const members = memberSet(source);
  if (!members.has(value)) fail(refusal(value, members));
}
