// Descriptions of state, which holds whatever the program writes to it.
import type { ObservedValue, UsageInfo } from "../../infer/values/call.js";
import { markShared, widenUntyped } from "../../infer/values/operations.js";
import { NOTHING, shape, UNKNOWN } from "../../infer/values/shape.js";
import { soleShape, union, type Value } from "../../infer/values/value.js";
import type { Context, Description, Resolve } from "./description.js";

/** Finds how the program uses a value that a library returned. */
export type UsageFinder = (resolve: Resolve, context: Context) => UsageInfo | undefined;

/** The result of the call, or the part of it at this path: `result("1")` is the setter of `useState`. */
export const result =
  (...path: string[]): UsageFinder =>
  (_, { call }) =>
    path.reduce((usage, key) => usage?.at(key), call?.result?.());

/** Like `result`, for a box such as a Vue ref. A template reads its property `key` by the box's name alone. */
export const boxed =
  (key: string, ...path: string[]): UsageFinder =>
  (_, { call }) =>
    path.reduce((usage, step) => usage?.at(step), call?.result?.().boxing(key));

export const orAnything = (seen: ObservedValue | undefined): Value =>
  union([seen?.value ?? NOTHING, seen?.isAll ? NOTHING : UNKNOWN]);

/** Whatever is passed to this setter. Once the setter itself is passed on, that may be anything. */
export const passedValues =
  (setter: UsageFinder, index = 0): Description =>
  (resolve, context) =>
    orAnything(setter(resolve, context)?.passed(index));

/** What a place starts with, and all that is assigned to it. The same goes for its properties, at any depth. */
export function tracked(initial: Description, place: UsageFinder): Description {
  return (resolve, context) => withAssigned(resolve(initial), place(resolve, context));
}

export function withAssigned(initial: Value, usage: UsageInfo | undefined): Value {
  const object = soleShape(initial);
  if (!object?.initial || !object.shared)
    return union([markShared(initial, widenUntyped), markShared(orAnything(usage?.assigned()), widenUntyped)]);
  const isReplaced = (): boolean => usage?.assigned().value.length !== 0;
  return shape({
    get: (key) => withAssigned(object.initial?.(key) ?? UNKNOWN, usage?.at(key)),
    keyList: () => (isReplaced() ? undefined : object.keyList?.()),
  });
}

/** For a box: what its name means in a template. */
export const unboxed =
  (contents: Description): Description =>
  (resolve) =>
    shape({ unboxed: () => resolve(contents) });

/** Marks a usage as incomplete: there may be more writes than those that were seen. */
export function partly(usage: UsageInfo): UsageInfo {
  return {
    at: (key) => partly(usage.at(key)),
    boxing: (key) => partly(usage.boxing(key)),
    assigned: () => ({ ...usage.assigned(), isAll: false }),
    passed: (index) => ({ ...usage.passed(index), isAll: false }),
  };
}
