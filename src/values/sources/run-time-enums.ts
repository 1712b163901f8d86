import { accessorSuffix } from "../../enum/accessor-suffix.js";
import { readWords } from "../../enum/read-words.js";
import { Enum, literalsOf } from "../evaluate/enum.js";
import { across, asDeclared, elementOf, propertyOf } from "../evaluate/operations.js";
import {
  argument,
  isListed,
  isOpen,
  OTHER,
  shape,
  soleShape,
  soleString,
  STRING,
  union,
  UNKNOWN,
  type Call,
  type Shape,
  type Value,
} from "../evaluate/value.js";
import { once } from "../../shared/lazy.js";
import { listOf, returning } from "../shapes/containers.js";
import { enumShape } from "../shapes/enums.js";
import { checksAtRunTime } from "../summary/comparisons.js";
import type { Source } from "./source.js";

/** The members of an enum, or of a list that stands for one. */
function membersIn(source: Value): Value {
  return asDeclared(across(source, (holder) => holder.enum?.all ?? holder.element?.()));
}

function named(call: Call, name: string | undefined, entries: readonly (readonly [string, string | number])[]): Value {
  const result = new Enum({
    name: call.naming?.name ?? name,
    place: call.naming?.place,
    form: "run-time",
    isComplete: true,
    isEvident: true,
  });
  for (const [key, value] of entries) result.add(key, value);
  return enumShape(result);
}

/** Nothing unless every string is known. */
function stringsOf(value: Value): string[] | undefined {
  return value.length > 0 && isListed(value) ? literalsOf(value).map((literal) => String(literal.value)) : undefined;
}

function defineEnum(call: Call): Value {
  const values = stringsOf(elementOf(argument(call, 0)));
  const name = soleString(propertyOf(argument(call, 1), "name"));
  return values
    ? named(
        call,
        name,
        [...new Set(values)].map((value) => [value, value]),
      )
    : UNKNOWN;
}

function enumHash(call: Call): Value {
  const lists = call.args.map((list) => soleString(list()) ?? (soleShape(list()) && stringsOf(elementOf(list()))));
  if (call.spreads || lists.includes(undefined)) return UNKNOWN;
  try {
    return named(call, undefined, readWords(lists));
  } catch (error) {
    // The program will throw this itself.
    if (error instanceof TypeError) return UNKNOWN;
    throw error;
  }
}

function holderOf(source: Value, name: string | undefined): Value {
  const members = membersIn(source);
  const accessors = once(() => {
    const keys = soleShape(source)?.enum?.members.keys() ?? stringsOf(members) ?? [];
    const suffixes = Array.from(keys, accessorSuffix);
    return new Set([...suffixes.map((suffix) => `is${suffix}`), ...suffixes.map((suffix) => `set${suffix}`)]);
  });
  const holder: Value = shape({
    get(key) {
      if (key === "value") return members;
      if (key === "values") return listOf(() => members);
      if (key === "toJSON") return returning(() => members);
      if (/^(?:set|unset|clone)$/.test(key)) return returning(() => holder);
      if (accessors().has(key)) return key.startsWith("is") ? OTHER : returning(() => holder);
      return /^(?:is|set)./.test(key) && !checksAtRunTime(key) ? undefined : UNKNOWN;
    },
    compares: (method) => (checksAtRunTime(method) ? members : undefined),
    vocabulary: isOpen(members) ? undefined : { owner: name, keys: () => [...accessors()], isClosed: true },
  });
  return holder;
}

function validatorOf(members: Value): Shape {
  const methods = new Map([
    ["values", listOf(() => members)],
    ["assert", shape({ call: () => members, vouches: () => members })],
    ["has", shape({ vouches: (_, needs) => (needs === "true" ? members : undefined) })],
  ]);
  return {
    kind: "shape",
    get: (key) => methods.get(key) ?? UNKNOWN,
    // Whoever holds it can `add` to it.
    shared: () => validatorOf(union([members, STRING])),
  };
}

const FUNCTIONS = new Map<string, Value>([
  ["defineEnum", returning(defineEnum)],
  ["enumHash", returning(enumHash)],
  ["enumValue", returning((call) => holderOf(argument(call, 0), call.naming?.name))],
  ["membersOf", returning((call) => listOf(() => membersIn(argument(call, 0))))],
  ["oneOf", returning((call) => [validatorOf(membersIn(argument(call, 0)))])],
  ["assertMember", shape({ vouches: (call) => membersIn(argument(call, 0)) })],
  ["isMember", shape({ vouches: (call, needs) => (needs === "true" ? membersIn(argument(call, 0)) : undefined) })],
]);

const entry: Shape = {
  kind: "shape",
  get: (key) => FUNCTIONS.get(key) ?? UNKNOWN,
  type(name, [source]) {
    if (!source) return UNKNOWN;
    return name === "MemberOf" ? membersIn(source()) : name === "EnumValue" ? holderOf(source(), undefined) : UNKNOWN;
  },
};

/** This package's own `defineEnum` and its kin. */
export const runTimeEnums: Source = {
  module: (specifier) => (specifier === "eslint-plugin-collector/enum" ? entry : undefined),
};
