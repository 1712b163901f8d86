import { getAssignability, includesLiteral, matchesTags } from "../../infer/values/assignability.js";
import { recordValue } from "../../infer/values/containers.js";
import { getLiterals } from "../../infer/values/enum.js";
import {
  ANY_CALL,
  asDeclared,
  awaitValue,
  findProperty,
  getCallResult,
  getKeys,
  getParameter,
  mapShapes,
  widen,
  withoutPlatformValues,
} from "../../infer/values/operations.js";
import { INEXACT, shape, STRING, UNKNOWN, unknown } from "../../infer/values/shape.js";
import { mapStrings } from "../../infer/values/text.js";
import {
  declaredStrings,
  getShapes,
  hasNote,
  isListed,
  isOpen,
  soleShape,
  union,
  type Literal,
  type Value,
} from "../../infer/values/value.js";
import type { Lazy } from "../../shared/lazy.js";

const getLiteralValues = (value: Value): Set<string | number> =>
  new Set(getLiterals(value).map((literal) => literal.value));

function keepLiterals(from: Value, keep: (literal: Literal) => boolean): Value {
  const rest = from.filter(({ kind }) => kind !== "literal" && kind !== "members");
  return union([getLiterals(from).filter(keep), rest]);
}

function exclude(from: Value, removed: Value): Value {
  // To take away an upper bound would take away too much.
  if (hasNote(removed, "inexact")) return union([from, INEXACT]);
  const values = getLiteralValues(removed);
  // A plain string is not assignable to a TypeScript enum's member.
  const plain = getLiteralValues(getLiterals(removed).filter(({ member }) => member?.enum.traits.form !== "enum"));
  const kept = keepLiterals(from, ({ value, member }) => Number.isNaN(value) || !(member ? values : plain).has(value));
  return isListed(removed) ? kept : union([kept, INEXACT]);
}

function extract(from: Value, wanted: Value): Value {
  const pattern = soleShape(wanted);
  if (pattern) return union([from.filter((variant) => matchesTags(variant, pattern)), INEXACT]);
  if (!isListed(wanted) || isOpen(from)) return union([from, INEXACT]);
  const values = getLiteralValues(wanted);
  const kept = keepLiterals(from, ({ value }) => values.has(value));
  return hasNote(wanted, "inexact") ? union([kept, INEXACT]) : kept;
}

function withKeys(object: Lazy<Value>, has: (key: string) => boolean, keys: Lazy<Value>): Value {
  // A string is still an `Omit<string, "length">`.
  if (object().some(({ kind }) => kind === "string")) return STRING;
  const isOfPackage = getShapes(object()).some((whole) => whole.isOfPackage);
  return shape({
    get: (key) => (has(key) ? findProperty(withoutPlatformValues(object()), key) : undefined),
    keys,
    isOfPackage,
  });
}

function omit(object: Lazy<Value>, omitted: Lazy<Value>): Value {
  const kept = withKeys(
    object,
    (key) => !includesLiteral(omitted(), key) || hasNote(omitted(), "inexact"),
    () => exclude(getKeys(object()), omitted()),
  );
  // A property that may have been left out must not narrow the one that takes its place in `Omit<A, keyof B> & B`.
  const mayBeOmitted = (key: string): boolean => getAssignability(declaredStrings([key]), omitted()) !== "no";
  return kept.map((atom) =>
    atom.kind === "shape"
      ? {
          ...atom,
          get(key) {
            const value = atom.get?.(key);
            return value && mayBeOmitted(key) && getLiterals(value).length > 0 ? union([value, UNKNOWN]) : value;
          },
        }
      : atom,
  );
}

const CASE_CHANGES = new Map<string, (text: string) => string>([
  ["Uppercase", (text) => text.toUpperCase()],
  ["Lowercase", (text) => text.toLowerCase()],
  ["Capitalize", (text) => text.charAt(0).toUpperCase() + text.slice(1)],
  ["Uncapitalize", (text) => text.charAt(0).toLowerCase() + text.slice(1)],
]);

/** TypeScript's utility types, such as `Omit` and `Exclude`. */
export function utilityType(name: string, [one = unknown, two = unknown]: Lazy<Value>[]): Value | undefined {
  switch (name) {
    case "Partial":
    case "Required":
      return withoutPlatformValues(one());
    case "Readonly":
    case "NonNullable":
    case "NoInfer":
      return one();
    case "Awaited":
      return awaitValue(one());
    case "Record":
      return one().length === 0 ? UNKNOWN : recordValue(one, two);
    case "Pick":
      return withKeys(one, (key) => isOpen(two()) || getLiteralValues(two()).has(key), two);
    case "Omit":
      return omit(one, two);
    case "Exclude":
      return exclude(one(), two());
    case "Extract":
      return extract(one(), two());
    case "ReturnType":
      return widen(getCallResult(one(), ANY_CALL));
    case "Parameters":
      return shape({ get: (key) => (/^\d+$/.test(key) ? getParameter(one(), Number(key)) : UNKNOWN) });
    case "InstanceType":
      return mapShapes(one(), (constructor) => constructor.asType?.([]));
    default: {
      const change = CASE_CHANGES.get(name);
      return change && asDeclared(mapStrings(one(), change) ?? STRING);
    }
  }
}
