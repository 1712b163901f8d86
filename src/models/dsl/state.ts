// Descriptions of state, which holds whatever the program writes to it.
import type { ObservedValue, UsageInfo } from "../../infer/values/call.js";
import { markShared, widenUntyped } from "../../infer/values/operations.js";
import { NOTHING, shape, UNKNOWN, type Shape } from "../../infer/values/shape.js";
import { soleShape, union, type Value } from "../../infer/values/value.js";
import type { Context, Description, Resolve } from "./description.js";

/** Finds out what the program does with something that a library hands it. */
export type Follow = (resolve: Resolve, context: Context) => UsageInfo | undefined;

/** The result of the call, or the part of it at this path: `result("1")` is the setter of `useState`. */
export const result =
  (...path: string[]): Follow =>
  (_, { call }) =>
    path.reduce((usage, key) => usage?.at(key), call?.result?.());

/** The same for a box, whose property `key` is what a template means by its name. */
export const boxed =
  (key: string, ...path: string[]): Follow =>
  (_, { call }) =>
    path.reduce((usage, step) => usage?.at(step), call?.result?.().boxing(key));

export const orAnything = (seen: ObservedValue | undefined): Value =>
  union([seen?.value ?? NOTHING, seen?.isAll ? NOTHING : UNKNOWN]);

/** Whatever is passed to this setter. Once the setter itself is passed on, that may be anything. */
export const passedTo =
  (setter: Follow, index = 0): Description =>
  (resolve, context) =>
    orAnything(setter(resolve, context)?.passed(index));

/** What the program is seen to assign to a property, though other code may assign more. */
export const assignedTo =
  (place: Follow): Description =>
  (resolve, context) => {
    const seen = place(resolve, context)?.assigned().value;
    return seen?.length ? seen : UNKNOWN;
  };

/** What a place starts with, and all that is assigned to it. The same goes for its properties, at any depth. */
export function tracked(initial: Description, place: Follow): Description {
  return (resolve, context) => withAssigned(resolve(initial), place(resolve, context));
}

/** A proxy of an object. Its properties are tracked if the object is written right there. */
export function proxyOf(object: Description, place: Follow): Description {
  return (resolve, context) => {
    const target = resolve(object);
    return soleShape(target)?.shared ? withAssigned(target, place(resolve, context)) : markShared(target, widenUntyped);
  };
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
export const unboxesTo =
  (contents: Description): Description =>
  (resolve) =>
    shape({ unboxed: () => resolve(contents) });

/** What an object turns into once code that is not followed holds it. */
export const whenShared =
  (changed: Description): Description =>
  (resolve) =>
    shape({ shared: () => resolve(changed)[0] as Shape });

/** The same writes, as only some of those that there are. */
export function partly(usage: UsageInfo): UsageInfo {
  return {
    at: (key) => partly(usage.at(key)),
    boxing: (key) => partly(usage.boxing(key)),
    assigned: () => ({ ...usage.assigned(), isAll: false }),
    passed: (index) => ({ ...usage.passed(index), isAll: false }),
  };
}
