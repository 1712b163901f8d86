import { literalsOf } from "../../evaluate/enum.js";
import {
  argument,
  isOpen,
  shape,
  union,
  unknown,
  UNKNOWN,
  type PlatformFault,
  type Value,
} from "../../evaluate/value.js";
import { callbackOf } from "../../shapes/containers.js";

/** A `PlatformSet`, before it is given the name of its family. */
export interface Strings {
  check(value: string): Fault | undefined;
  isOpen?: boolean;
}

/** A conversion passes on the fault of another family. */
export type Fault = Omit<PlatformFault, "family"> & { family?: string };

/** What a property holds: the object of this name, some strings, or a value that is built from other descriptions. */
export type Description = string | Strings | ((resolve: Resolve) => Value);
export type Resolve = (description: Description) => Value;
export type Properties = Record<string, Description>;

/** Some of what is known of the platform. Parts that name the same object add to it. */
export interface Part {
  /** A module is named by its specifier in quotes, without `node:`. The globals are the properties of `Global`. */
  objects?: Record<string, Properties>;
  /** The object whose properties each of these inherits. */
  bases?: Record<string, string>;
  /** What the properties that an object does not list hold, where that is not the unknown. */
  others?: Record<string, Description>;
  /** Properties that are known by their name, whatever they are read from. */
  methods?: Record<string, (resolve: Resolve, receiver: Value) => Value | undefined>;
}

/** Strings that one option turns off, and the properties that hold them. */
export interface Family extends Part {
  /** For the option's schema. */
  summary: string;
}

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** The same entry under each of these names. */
export function each<T>(names: string, entry: T): Record<string, T> {
  return Object.fromEntries(words(names).map((name) => [name, entry]));
}

export function returns(result: Description): Description {
  return (resolve) => shape({ call: () => resolve(result) });
}

export function callback(first: Description): Description {
  return (resolve) => callbackOf(() => resolve(first));
}

/** A function that takes this callback, at whichever position. */
export function callsBack(given: Description, result: Description): Description {
  return (resolve) => shape({ parameter: () => resolve(given), call: () => resolve(result) });
}

/** A name for annotations only. `new KeyboardEvent("keydown", { key })` holds whatever it was given. */
export function typeOf(instance: Description): Description {
  return (resolve) => shape({ asType: () => resolve(instance) });
}

export function classOf(instance: string, statics: Properties = {}): Description {
  const byName = new Map(Object.entries(statics));
  return (resolve) =>
    shape({
      asType: () => resolve(instance),
      construct: () => resolve(instance),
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
        const names = index === 1 ? argument(call, 0) : UNKNOWN;
        const given = literalsOf(names).map(({ value }) => resolve(byName.get(String(value)) ?? unknown));
        return isOpen(names) || given.length === 0 ? UNKNOWN : callbackOf(() => union(given));
      },
    });
}
