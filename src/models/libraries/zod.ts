import { unknown } from "../../infer/values/shape.js";
import { soleShape } from "../../infer/values/value.js";
import { each, SELF, type Description, type Model } from "../dsl/description.js";
import { copyOf, eachField, extended, field, fields, loosened, omitted, picked } from "../dsl/fields.js";
import { returns, typeOf } from "../dsl/functions.js";
import { choicesOf, enumObject, listsEnum, withFallback } from "../dsl/schemas.js";
import {
  allOf,
  anyOf,
  anyString,
  arg,
  held,
  holding,
  itemsOf,
  lastArg,
  list,
  noString,
  nothing,
  outputOf,
  promise,
  prop,
  record,
  self,
  stringsOf,
  typeArg,
} from "../dsl/values.js";

const makes = (output: Description): Description => returns(holding("ZodSchema", output));
const makesObject = (given: Description): Description => returns(holding("ZodObject", given));
const output = outputOf(self);
const other = outputOf(arg(0));
const checked = fields({ data: output });

/** It takes off `optional` and its kin, which are not told apart, but of a list it gives the items. */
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
      ...each("infer output TypeOf", typeOf(outputOf(typeArg(0)))),
      ...each("enum nativeEnum", returns(holding("ZodEnum", enumObject("zod", arg(0))))),
      ...each("object strictObject", makesObject(copyOf(arg(0)))),
      looseObject: makesObject(loosened(arg(0))),
      ...each("optional nullable nullish", returns(arg(0))),
      ...each("number boolean", makes(noString)),
      ...each("null undefined", makes(nothing)),
      string: makes(anyString),
      literal: makes(stringsOf(arg(0))),
      union: makes(outputOf(itemsOf(arg(0)))),
      discriminatedUnion: makes(outputOf(itemsOf(arg(1)))),
      array: makes(list(other)),
      record: makes(record(outputOf(lastArg))),
    },
    ZodSchema: {
      [SELF.output]: held,
      ...each("optional nullable nullish readonly describe meta brand refine superRefine strict strip", returns(self)),
      ...each("partial required min max length nonempty", returns(self)),
      unwrap: returns(unwrapped),
      ...each("default catch", makes(withFallback(output, arg(0)))),
      _output: output,
      parse: returns(output),
      parseAsync: returns(promise(output)),
      safeParse: returns(checked),
      safeParseAsync: returns(promise(checked)),
      array: makes(list(output)),
      or: makes(anyOf(output, other)),
      and: makes(allOf(output, other)),
    },
    ZodObject: {
      [SELF.output]: eachField(held, outputOf(field)),
      ...each("passthrough loose catchall", makesObject(loosened(held))),
      pick: makesObject(picked(held, arg(0))),
      omit: makesObject(omitted(held, arg(0))),
      shape: held,
      extend: makesObject(extended(held, copyOf(arg(0)))),
      merge: makesObject(extended(held, prop(arg(0), "shape"))),
    },
    ZodEnum: { [SELF.output]: choicesOf(held), [SELF.abilities]: listsEnum(held), enum: held, options: list(output) },
  },
};
