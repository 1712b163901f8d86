// Descriptions of values, and of how one is made from another.
import { getArgument } from "../../infer/values/call.js";
import { promiseValue, recordValue } from "../../infer/values/containers.js";
import { intersect } from "../../infer/values/intersect.js";
import { listValue, tupleValue } from "../../infer/values/lists.js";
import {
  ANY_CALL,
  asDeclared,
  getCallResult,
  getElement,
  getProperty,
  mapShapes,
} from "../../infer/values/operations.js";
import { NOTHING, OTHER, STRING, UNKNOWN, unknown } from "../../infer/values/shape.js";
import { union, type Note, type Value } from "../../infer/values/value.js";
import { once } from "../../shared/lazy.js";
import type { Description } from "./description.js";

export const anyString: Description = () => STRING;
export const noString: Description = () => OTHER;
export const nothing: Description = () => NOTHING;

export const arg =
  (index: number): Description =>
  (_, { call }) =>
    getArgument(call, index);
export const lastArg: Description = (_, { call }) => (call?.spreads === false && call.args.at(-1)?.()) || UNKNOWN;
/** All arguments, where a spread one is its list. */
export const argsOrLists: Description = (_, { call }) =>
  call?.rest ? union([...call.args, ...call.rest].map((given) => given())) : UNKNOWN;
export const typeArg =
  (index: number, otherwise: Description = unknown): Description =>
  (resolve, { call }) =>
    call?.typeArgs[index]?.() ?? resolve(otherwise);

/** Describes `object` with `contents` as its `held`. */
export const holding =
  (object: Description, contents: Description): Description =>
  (resolve) =>
    resolve(object, { held: once(() => resolve(contents)) });
export const held: Description = (_, context) => context.held?.() ?? UNKNOWN;
/** The object whose property is being described. */
export const self: Description = (_, context) => context.self ?? UNKNOWN;

/** Turns an operation on values into one on descriptions. */
export function lift<Values extends Value[]>(operate: (...values: Values) => Value) {
  return (...of: { [At in keyof Values]: Description }): Description =>
    (resolve) =>
      operate(...(of.map((description) => resolve(description)) as Values));
}

export const anyOf = lift((...values) => union(values));
export const allOf = lift((...values) => intersect(values));
export const toItems = lift(getElement);
/** The values that a schema accepts. */
export const toOutput = lift((schemas: Value) => mapShapes(schemas, (schema) => schema.output?.()));
/** The strings of a list, an enum or a table, or the value itself. They count as declared. */
export const toStrings = lift((value: Value) => {
  const strings = value.map((atom) =>
    atom.kind === "shape" ? (atom.enum?.all ?? atom.values?.() ?? atom.element?.() ?? UNKNOWN) : [atom],
  );
  return asDeclared(union(strings));
});
/** The keys of an object, or the strings of a list. */
export const toNames = lift((value: Value) =>
  asDeclared(mapShapes(value, (names) => names.element?.() ?? names.keys?.())),
);
/** What a function returns, or the value itself if it is none. */
export const valueOrResult = lift((value: Value) =>
  union(value.map((atom) => (atom.kind === "shape" && atom.call ? getCallResult([atom], ANY_CALL) : [atom]))),
);
/** The first choice that is not unknown. */
export const firstKnown =
  (...choices: Description[]): Description =>
  (resolve) => {
    for (const choice of choices) {
      const value = resolve(choice);
      if (value.some(({ kind }) => kind !== "unknown" && kind !== "note")) return value;
    }
    return UNKNOWN;
  };

const noted = (note: Note["note"]) => lift((value: Value) => union([value, [{ kind: "note", note }]]));
/** For a parameter: the library refuses anything else, and tsc does not know. */
export const mustBe = noted("enforced");
/** For a parameter: the library looks for records that hold it. */
export const asFilter = noted("filter");
/** For what a schema allows: the library refuses anything else. */
export const validated = noted("validated");
/** For a parameter: a test compares it with this. */
export const asAssertion = noted("assertion");

export const prop =
  (of: Description, ...path: string[]): Description =>
  (resolve) =>
    path.reduce((object, key) => getProperty(object, key), resolve(of));

export const list =
  (item: Description): Description =>
  (resolve) =>
    listValue(() => resolve(item));
export const tuple =
  (...items: Description[]): Description =>
  (resolve) =>
    tupleValue(items.map((item) => once(() => resolve(item))));
export const promise =
  (result: Description): Description =>
  (resolve) =>
    promiseValue(() => resolve(result));
export const record =
  (entry: Description): Description =>
  (resolve) =>
    recordValue(
      () => STRING,
      () => resolve(entry),
    );
