// Descriptions of a store: an object whose state is changed by functions that are handed to a library.
import type { UsageInfo } from "../../infer/values/call.js";
import { ANY_CALL, getCallResult, getProperty, markShared, widenUntyped } from "../../infer/values/operations.js";
import { NOTHING, shape, UNKNOWN } from "../../infer/values/shape.js";
import { soleShape, union, type Atom, type Value } from "../../infer/values/value.js";
import { once, type Lazy } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import type { Context, Description, Resolve } from "./description.js";
import { orAnything } from "./state.js";

/** One way in which a state changes: code assigns to it, or an object takes the place of all or some of it. */
export type Change = UsageInfo | Value;

/** Code that is not followed changes it. */
export const ANY_CHANGE: Change = UNKNOWN;

/** For each update: an object, or a function that changes the state that it is given, or returns the next one. */
export function getChanges(updates: Value): Change[] {
  return updates.flatMap((atom): Change[] => {
    if (atom.kind !== "shape" || !atom.usage) return [[atom]];
    const next = getCallResult([atom], ANY_CALL);
    return atom.arity === 0 ? [next] : [next, atom.usage(0)];
  });
}

/**
 * What an object starts with and is changed to, at any depth. `initial` may be a function that makes it.
 * If it has a type, that is all there is to know.
 */
export function storeState(
  initial: Description,
  changes: (resolve: Resolve, context: Context) => Change[],
): Description {
  return (resolve, context) =>
    createState(
      "",
      getInitialState(resolve(initial)),
      once(() => changes(resolve, context)),
    );
}

const getInitialState = (initial: Value): Value =>
  soleShape(initial)?.usage ? getCallResult(initial, ANY_CALL) : initial;

const STORED: Value = [{ kind: "note", note: "stored" }];

/** Where in its store each object of state is. */
const paths = new WeakMap<Atom, string>();

function createState(path: string, initial: Value, changes: Lazy<Change[]>): Value {
  const object = soleShape(initial);
  if (object && !object.initial) return markShared(initial, widenUntyped);
  if (!object) {
    const written = changes().map((change) => (isUsage(change) ? orAnything(change.assigned()) : change));
    const all = markShared(union([initial, ...written]), widenUntyped);
    return all.some((atom) => atom.kind === "literal" && !atom.declared) ? union([all, STORED]) : all;
  }
  const known = new Map<string, Value>();
  const inner = (key: string): Change[] =>
    changes().map((change) => (isUsage(change) ? change.at(key) : getReplacement(change, path, key)));
  const state = shape({
    get: (key) =>
      getOrCreate(known, key, () =>
        createState(
          `${path}.${key}`,
          object.initial?.(key) ?? UNKNOWN,
          once(() => inner(key)),
        ),
      ),
  });
  for (const atom of state) paths.set(atom, path);
  return state;
}

const isUsage = (change: Change): change is UsageInfo => !Array.isArray(change);

/** What an object that replaces the state at this path puts under a key. */
function getReplacement(next: Value, path: string, key: string): Value {
  return union(
    next.map((atom) => {
      // `return state` and `{ ...state, count: 1 }` keep what is there.
      if (atom.kind !== "shape" || paths.get(atom) === path) return atom.kind === "unknown" ? UNKNOWN : NOTHING;
      if (!atom.spreads) return getProperty([atom], key);
      return atom.initial?.(key) ?? getReplacement(union(atom.spreads()), path, key);
    }),
  );
}

/** What an object literal was given under each of its keys, and the unknown for what cannot be listed. */
export function listValues(literal: Value): Value[] {
  if (literal.length === 0) return [];
  const object = soleShape(literal);
  const given = object?.exportedNames?.().map((key) => object.initial?.(key) ?? UNKNOWN) ?? [];
  return object?.spreads?.().length === 0 ? given : [...given, UNKNOWN];
}
