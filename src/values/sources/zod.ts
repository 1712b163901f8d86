import { Enum, literalsOf } from "../evaluate/enum.js";
import { across, asDeclared, elementOf, findProperty, keysOf, propertyOf } from "../evaluate/operations.js";
import {
  argument,
  isOpen,
  NOTHING,
  OTHER,
  shape,
  soleShape,
  STRING,
  UNCHECKED,
  union,
  UNKNOWN,
  type Call,
  type Shape,
  type Value,
} from "../evaluate/value.js";
import { once, type Lazy } from "../../shared/lazy.js";
import { listOf, promiseOf, returning } from "../shapes/containers.js";
import { enumShape } from "../shapes/enums.js";
import { intersect, recordOf } from "../shapes/interfaces.js";
import type { Source } from "./source.js";

/** The key under which a schema holds what it parses to. */
const OUTPUT = "_output";
const outputOf = (schemas: Value): Value => propertyOf(schemas, OUTPUT);
const first = (call: Call): Value => argument(call, 0);

/** Methods after which a schema still gives the same strings. */
const KEEPS_OUTPUT =
  /^(?:optional|nullable|nullish|readonly|describe|meta|brand|refine|superRefine|strict|strip|passthrough|loose|partial|required|min|max|length|nonempty|unwrap)$/;

function schema(output: Lazy<Value>, extra?: (key: string) => Value | undefined): Value {
  const self: Value = shape({
    get: (key) => extra?.(key) ?? (KEEPS_OUTPUT.test(key) ? returning(() => self) : schemaProperty(output, key)),
  });
  return self;
}

function schemaProperty(output: Lazy<Value>, key: string): Value {
  const result = (): Value => shape({ get: (name) => (name === "data" ? output() : UNKNOWN) });
  switch (key) {
    case OUTPUT:
      return output();
    case "parse":
      return returning(output);
    case "parseAsync":
      return returning(() => promiseOf(output));
    case "safeParse":
      return returning(result);
    case "safeParseAsync":
      return returning(() => promiseOf(result));
    case "array":
      return returning(() => schema(() => listOf(output)));
    case "or":
      return returning((call) => schema(() => union([output(), outputOf(first(call))])));
    case "and":
      return returning((call) => schema(() => intersect([output(), outputOf(first(call))])));
    case "default":
    case "catch":
      return returning((call) => schema(() => withFallback(output(), first(call))));
    default:
      return UNKNOWN;
  }
}

/** zod does not check a fallback against its schema. */
function withFallback(output: Value, fallback: Value): Value {
  if (isOpen(fallback) || soleShape(fallback)?.call) return union([output, UNCHECKED]);
  const known = new Set(literalsOf(output).map(({ value }) => value));
  return union([output, literalsOf(fallback).filter(({ value }) => !known.has(value))]);
}

function objectSchema(fields: Lazy<Value>): Value {
  const output = once(() =>
    shape({
      get(key) {
        const field = findProperty(fields(), key);
        return field && outputOf(field);
      },
      keys: () => keysOf(fields()),
    }),
  );
  const extended = (more: Lazy<Value>): Value =>
    objectSchema(() => shape({ get: (key) => findProperty(more(), key) ?? findProperty(fields(), key) }));
  return schema(output, (key) => {
    if (key === "shape") return fields();
    if (key === "pick" || key === "omit")
      return returning(() => objectSchema(() => shape({ get: (name) => findProperty(fields(), name) })));
    if (key === "merge") return returning((call) => extended(() => propertyOf(first(call), "shape")));
    return key === "extend" ? returning((call) => extended(() => fieldsOf(call))) : undefined;
  });
}

/** zod copies the fields, so a key that the literal lacks is absent for good. */
function fieldsOf(call: Call): Value {
  const fields = first(call);
  const keys = keysOf(fields);
  if (isOpen(keys)) return fields;
  const names = new Set(literalsOf(keys).map(({ value }) => value));
  return shape({ get: (key) => (names.has(key) ? findProperty(fields, key) : undefined), keys: () => keys });
}

function enumSchema(call: Call): Value {
  const given = soleShape(first(call));
  if (given?.enum)
    return schema(
      () => given.enum?.all ?? UNKNOWN,
      (key) => (key === "enum" ? [given] : undefined),
    );
  const values = asDeclared(across(first(call), (source) => source.values?.()));
  const names = new Enum({
    name: call.naming?.name,
    place: call.naming?.place,
    form: "zod",
    isComplete: !isOpen(values),
    isEvident: false,
  });
  for (const { value } of literalsOf(values)) names.add(String(value), value);
  // Raw strings are how zod's enums are meant to be used, so its output has no members to prefer.
  const properties = new Map([
    ["enum", enumShape(names)],
    ["options", listOf(() => values)],
  ]);
  return schema(
    () => values,
    (key) => properties.get(key),
  );
}

function builder(name: string): ((call: Call) => Value) | undefined {
  switch (name) {
    case "enum":
    case "nativeEnum":
      return enumSchema;
    case "literal":
      return (call) => schema(() => asDeclared(soleShape(first(call)) ? elementOf(first(call)) : first(call)));
    case "object":
    case "strictObject":
    case "looseObject":
      return (call) => objectSchema(once(() => fieldsOf(call)));
    case "union":
    case "discriminatedUnion":
      return (call) => schema(() => outputOf(elementOf(argument(call, name === "union" ? 0 : 1))));
    case "array":
      return (call) => schema(() => listOf(() => outputOf(first(call))));
    case "record":
      return (call) =>
        schema(() =>
          recordOf(
            () => STRING,
            () => outputOf(argument(call, call.args.length > 1 ? 1 : 0)),
          ),
        );
    case "optional":
    case "nullable":
    case "nullish":
      return first;
    case "string":
      return () => schema(() => STRING);
    case "number":
    case "boolean":
      return () => schema(() => OTHER);
    case "null":
    case "undefined":
      return () => schema(() => NOTHING);
    default:
      return undefined;
  }
}

const z: Shape = {
  kind: "shape",
  get(key) {
    if (key === "z" || key === "default") return [z];
    const build = builder(key);
    return build ? returning(build) : UNKNOWN;
  },
  type: (name, [of]) => (of && ["infer", "output", "TypeOf"].includes(name) ? outputOf(of()) : UNKNOWN),
};

export const zod: Source = {
  module: (specifier) => (/^zod(?:\/(?:v[34]|mini|v4[-/]mini))?$/.test(specifier) ? z : undefined),
};
