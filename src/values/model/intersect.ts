import { across, findProperty, keysOf, parameterOf, resultOf } from "./operations.js";
import { INEXACT, shape, UNKNOWN, type Shape } from "./shape.js";
import { isOpen, notesOf, shapesOf, union, type Value } from "./value.js";

/** `A & B`, from above: it holds nothing that its best-known parts do not. */
export function intersect(parts: Value[]): Value {
  const [first = UNKNOWN] = parts;
  if (parts.length <= 1) return first;
  const isText = (part: Value): boolean =>
    part.some(({ kind }) => kind === "literal" || kind === "members" || kind === "platform");
  const closed = parts.filter((part) => isText(part) && !isOpen(part));
  if (closed.length > 0) return closed.length === 1 ? union(closed) : union([...closed, INEXACT]);
  const textual = parts.filter(
    (part) => isText(part) || part.some(({ kind }) => kind === "string" || kind === "other"),
  );
  if (textual.length > 0) return union(textual);
  if (parts.every((part) => shapesOf(part).length === 0)) return union(parts);

  const best = (operate: (shape: Shape) => Value | undefined): Value =>
    intersect(parts.map((part) => across(part, operate)));
  const merged = shape({
    isDescribed: parts.some((part) => shapesOf(part).some(({ isDescribed }) => isDescribed)),
    get(key) {
      const found = parts.map((part) => findProperty(part, key)).filter((part) => part !== undefined);
      return found.length === 0 ? undefined : intersect(found);
    },
    keys: () => union(parts.map(keysOf)),
    element: () => best((part) => part.element?.()),
    call: (call) => union(parts.map((part) => resultOf(part, call))),
    parameter: (index, call) => union(parts.map((part) => parameterOf(part, index, call))),
  });
  return union([merged, ...parts.map(notesOf)]);
}
