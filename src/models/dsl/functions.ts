// Descriptions of functions, classes and types.
import { getArgument } from "../../infer/values/call.js";
import { callbackValue } from "../../infer/values/callables.js";
import { getLiterals } from "../../infer/values/enum.js";
import { ANY_CALL } from "../../infer/values/operations.js";
import { shape, unknown, UNKNOWN } from "../../infer/values/shape.js";
import { getShapes, isOpen, union, type Value } from "../../infer/values/value.js";
import type { Description, Properties, Resolve } from "./description.js";
import { holding, lift } from "./values.js";

/** A function. Its result may refer to `arg(0)` and the like. */
export function returns(result: Description): Description {
  return (resolve) => shape({ call: (call) => resolve(result, { call }) });
}

/** A function that returns the object of this name, whose `held` is `contents`. */
export const makes = (object: string, contents: Description): Description => returns(holding(object, contents));

/** A function that expects something at these positions: a `callback`, or what an argument `mustBe`. */
export function takes(parameters: Record<number, Description>, result: Description = unknown): Description {
  return (resolve) =>
    shape({
      call: (call) => resolve(result, { call }),
      parameter: (index, call) => resolve(parameters[index] ?? unknown, { call }),
    });
}

/** A callback that the library calls with these arguments. */
export function callback(...given: Description[]): Description {
  return (resolve) => callbackValue(...given.map((parameter) => () => resolve(parameter)));
}

/** A callback that is called with `self` as `this`. */
export function method(self: Description, ...given: Description[]): Description {
  return (resolve) => shape({ ...resolve(callback(...given))[0], self: () => resolve(self) });
}

/** A function that takes this callback, at whichever position. */
export function callsBack(given: Description, result: Description): Description {
  return (resolve) =>
    shape({ parameter: (_, call) => resolve(given, { call }), call: (call) => resolve(result, { call }) });
}

/** A type guard or assertion. It narrows its last argument when it returns, or when it returns true. */
export function narrows(needs: "return" | "true", narrowed: Description, result: Description = unknown): Description {
  return (resolve) =>
    shape({
      call: (call) => resolve(result, { call }),
      narrows: (call, known) => (needs === "return" || known === "true" ? resolve(narrowed, { call }) : undefined),
    });
}

/** A name for annotations only. Its `typeArg(0)` is its first type argument. */
export function typeAlias(instance: Description): Description {
  return (resolve) => shape({ asType: (typeArgs) => resolve(instance, { call: { ...ANY_CALL, typeArgs } }) });
}

/** Merges shapes into one, such as a function that is also a type. */
export const mergeShapes = lift((...values) =>
  shape(getShapes(values.flat()).reduce((all, one) => ({ ...all, ...one }), {})),
);

/** A function that may also be called with `new`. */
export function factory(result: Description, parameters: Record<number, Description> = {}): Description {
  return (resolve) =>
    shape({ ...resolve(takes(parameters, result))[0], construct: (call) => resolve(result, { call }) });
}

export function classType(instance: Description, statics: Properties = {}): Description {
  const byName = new Map(Object.entries(statics));
  return (resolve) =>
    shape({
      asType: (typeArgs) => resolve(instance, { call: { ...ANY_CALL, typeArgs } }),
      construct: (call) => resolve(instance, { call }),
      get: (key) => resolve(byName.get(key) ?? unknown),
    });
}

/** A method such as `on(name, listener)`, with what the listener of each event is given. */
export function listens(events: Properties, result: Description = unknown): (resolve: Resolve) => Value {
  const byName = new Map(Object.entries(events));
  return (resolve) =>
    shape({
      call: () => resolve(result),
      parameter(index, call) {
        const names = index === 1 ? getArgument(call, 0) : UNKNOWN;
        const given = getLiterals(names).map(({ value }) => resolve(byName.get(String(value)) ?? unknown));
        return isOpen(names) || given.length === 0 ? UNKNOWN : callbackValue(() => union(given));
      },
    });
}
