// Descriptions of objects, by their fields.
import { getLiterals } from "../../infer/values/enum.js";
import {
  ANY_CALL,
  findProperty,
  getElement,
  getInitialProperty,
  getKeys,
  getProperty,
} from "../../infer/values/operations.js";
import { NOTHING, shape, STRING, unknown, UNKNOWN } from "../../infer/values/shape.js";
import { tableValue } from "../../infer/values/table.js";
import { isOpen, soleString, union, type Value } from "../../infer/values/value.js";
import type { Description, Properties } from "./description.js";
import { held, lift } from "./values.js";

/** An object with these properties, and with `others` under any other key. */
export function fields(properties: Properties, others: Description = unknown): Description {
  const byName = new Map(Object.entries(properties));
  return (resolve) => shape({ get: (key) => resolve(byName.get(key) ?? others) });
}

/** The field that `eachField` is converting. */
export const field: Description = (_, { part }) => part ?? UNKNOWN;

/** An object with the keys of another, each holding what `converted` makes of its `field`. */
export function eachField(of: Description, converted: Description): Description {
  return (resolve) =>
    shape({
      get(key) {
        const part = findProperty(resolve(of), key);
        return part && resolve(converted, { part });
      },
      keys: () => getKeys(resolve(of)),
    });
}

/** A library copies the fields that it is given, so a key that the literal lacks is absent for good. */
export const copied = lift((object: Value) => {
  const keys = getKeys(object);
  if (isOpen(keys)) return object;
  const names = new Set(getLiterals(keys).map(({ value }) => value));
  return shape({ get: (key) => (names.has(key) ? findProperty(object, key) : undefined), keys: () => keys });
});

/** The second object's fields replace the first's. */
export const extended = lift((base: Value, more: Value) =>
  shape({ get: (key) => findProperty(more, key) ?? findProperty(base, key) }),
);

/** The same fields, and any other key besides. */
export const loosened = lift((object: Value) =>
  shape({ get: (key) => getProperty(object, key), keys: () => union([getKeys(object), STRING]) }),
);

function filtered(isKept: boolean) {
  return lift((object: Value, mask: Value) => {
    const keys = isOpen(getKeys(mask)) ? getElement(mask) : getKeys(mask);
    if (isOpen(keys)) return UNKNOWN;
    const names = new Set(getLiterals(keys).map(({ value }) => value));
    // A removed key acts like an undeclared one: it is absent, or in a loose object it holds anything.
    return shape({ get: (key) => findProperty(object, names.has(key) === isKept ? key : "(stranger)") });
  });
}

/** `pick` and `omit`. The mask is a list of keys, or an object that has them. */
export const picked = filtered(true);
export const omitted = filtered(false);

/** An object that the call makes, of which these keys are known. */
export const table =
  (keys: Description): Description =>
  (resolve, { call = ANY_CALL }) =>
    tableValue(call, () => resolve(keys));

/** What an object literal of options was given under this key, or nothing. */
export const option = (of: Description, key: string): Description =>
  lift((options: Value) => getInitialProperty(options, key) ?? NOTHING)(of);

/** The value that the object literal in `held` has under this key, or the unknown. */
export const heldOption = (key: string): Description =>
  lift((options: Value) => getInitialProperty(options, key) ?? UNKNOWN)(held);

/** `given` if the object literal has this key, and `absent` if not. */
export const withOption =
  (of: Description, key: string, given: Description, absent: Description): Description =>
  (resolve) =>
    resolve(getInitialProperty(resolve(of), key) ? given : absent);

/** An object whose fields are worked out by name. */
export const byKey =
  (describe: (key: string) => Description): Description =>
  (resolve) =>
    shape({ get: (key) => resolve(describe(key)) });

/** Calls `describe` if `name` is one known string, such as the name of a field. */
export const named =
  (name: Description, describe: (name: string) => Description): Description =>
  (resolve) => {
    const text = soleString(resolve(name));
    return text === undefined ? UNKNOWN : resolve(describe(text));
  };
