import { mapShapes } from "../../infer/values/operations.js";
import { shape, unknown } from "../../infer/values/shape.js";
import { soleShape, type Value } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { copied, eachField, extended, field, fields, loosened, omitted, picked } from "../dsl/fields.js";
import { makes, returns, typeAlias } from "../dsl/functions.js";
import { enumObject, withFallback } from "../dsl/schemas.js";
import {
  allOf,
  anyOf,
  anyString,
  arg,
  held,
  lastArg,
  lift,
  list,
  noString,
  nothing,
  promise,
  prop,
  record,
  self,
  toItems,
  toOutput,
  toStrings,
  typeArg,
} from "../dsl/values.js";

/** What passes a schema that was made from this `enumObject`. */
const toChoices = lift((object: Value) => mapShapes(object, (shape) => shape.output?.() ?? shape.enum?.all));

/** Lets `eslint-collector enums` find the enum of a schema. */
const listsEnum = lift((object: Value) => shape({ choices: () => soleShape(object)?.enum }));

const makesSchema = (output: Description): Description => makes("ZodSchema", output);
const makesObject = (given: Description): Description => makes("ZodObject", given);
const output = toOutput(self);
const other = toOutput(arg(0));
const checked = fields({ data: output });

/** `unwrap` removes `optional` or `nullable`, which changes nothing here. On an array it gives the item schema. */
const unwrapped: Description = (resolve) => resolve(soleShape(resolve(output))?.element ? unknown : self);

export const zod: Model = {
  readers: "enum nativeEnum",
  bases: {
    ...each('"zod/v3" "zod/v4" "zod/mini" "zod/v4-mini" "zod/v4/mini"', '"zod"'),
    ...each("ZodObject ZodEnum", "ZodSchema"),
  },
  others: { '"zod"': unknown },
  objects: {
    '"zod"': {
      z: '"zod"',
      ...each("infer output TypeOf", typeAlias(toOutput(typeArg(0)))),
      ...each("enum nativeEnum", makes("ZodEnum", enumObject("zod", arg(0)))),
      ...each("object strictObject", makesObject(copied(arg(0)))),
      looseObject: makesObject(loosened(arg(0))),
      ...each("optional nullable nullish", returns(arg(0))),
      ...each("number boolean", makesSchema(noString)),
      ...each("null undefined", makesSchema(nothing)),
      string: makesSchema(anyString),
      literal: makesSchema(toStrings(arg(0))),
      union: makesSchema(toOutput(toItems(arg(0)))),
      discriminatedUnion: makesSchema(toOutput(toItems(arg(1)))),
      array: makesSchema(list(other)),
      record: makesSchema(record(toOutput(lastArg))),
    },
    ZodSchema: {
      [SELF.output]: held,
      ...each("optional nullable nullish readonly describe meta brand refine superRefine strict strip", returns(self)),
      ...each("partial required min max length nonempty", returns(self)),
      unwrap: returns(unwrapped),
      ...each("default catch", makesSchema(withFallback(output, arg(0)))),
      _output: output,
      parse: returns(output),
      parseAsync: returns(promise(output)),
      safeParse: returns(checked),
      safeParseAsync: returns(promise(checked)),
      array: makesSchema(list(output)),
      or: makesSchema(anyOf(output, other)),
      and: makesSchema(allOf(output, other)),
    },
    ZodObject: {
      [SELF.output]: eachField(held, toOutput(field)),
      ...each("passthrough loose catchall", makesObject(loosened(held))),
      pick: makesObject(picked(held, arg(0))),
      omit: makesObject(omitted(held, arg(0))),
      shape: held,
      extend: makesObject(extended(held, copied(arg(0)))),
      merge: makesObject(extended(held, prop(arg(0), "shape"))),
    },
    ZodEnum: { [SELF.output]: toChoices(held), [SELF.abilities]: listsEnum(held), enum: held, options: list(output) },
  },
};
