import { findProperty, getKeys, mapCapableShapes, mapShapes, resolveThenable } from "./operations.js";
import { INEXACT, LACKING, NOTHING, shape, UNKNOWN, type Shape } from "./shape.js";
import { getNotes, getShapes, isOpen, union, type Value } from "./value.js";

/** An upper bound for `A & B`: the values of its most exact parts. */
export function intersect(parts: Value[]): Value {
  const [first = UNKNOWN] = parts;
  if (parts.length <= 1) return first;
  const isText = (part: Value): boolean =>
    part.some(({ kind }) => kind === "literal" || kind === "members" || kind === "platform");
  const closed = parts.filter((part) => isText(part) && !isOpen(part));
  if (closed.length > 0) return closed.length === 1 ? union(closed) : union([...closed, INEXACT]);
  // `keyof Events & string`
  if (parts.some(isText)) return union(parts.filter(isText));
  const textual = parts.filter((part) => part.some(({ kind }) => kind === "string" || kind === "other"));
  if (textual.length > 0) return union(textual);
  if (parts.every((part) => getShapes(part).length === 0)) return union(parts);

  const best = (operate: (shape: Shape) => Value | undefined): Value =>
    intersect(parts.map((part) => mapShapes(part, operate)));
  // The signatures of the parts are overloads of the whole.
  const ofAble = (operate: (shape: Shape) => Value | undefined): Value =>
    mapCapableShapes(union(parts), (part) => operate(part) ?? LACKING);
  const isAny = (trait: "isDescribed" | "isOfPackage"): boolean =>
    parts.some((part) => getShapes(part).some((one) => one[trait]));
  const merged = shape({
    isDescribed: isAny("isDescribed"),
    isOfPackage: isAny("isOfPackage"),
    get(key) {
      const found = parts.map((part) => findProperty(part, key)).filter((part) => part !== undefined);
      return found.length === 0 ? undefined : intersect(found);
    },
    keys: () => union(parts.map(getKeys)),
    element: () => best((part) => part.element?.()),
    call: (call) => ofAble((part) => part.call?.(call)),
    construct: (call) => ofAble((part) => part.construct?.(call)),
    parameter: (index, call) => ofAble((part) => part.parameter?.(index, call)),
    awaited() {
      return resolveThenable(this as Shape);
    },
  });
  // If all parts are unknown, the whole may be a string.
  const rest = parts.every((part) => part.some(({ kind }) => kind === "unknown")) ? UNKNOWN : NOTHING;
  return union([merged, rest, ...parts.map(getNotes)]);
}
