import { unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { copyOf, eachField, extended, field, loosened, omitted, picked } from "../../dsl/fields.js";
import { returns, typeOf } from "../../dsl/functions.js";
import { allowedBy, inferredType } from "../../dsl/schemas.js";
import {
  anyOf,
  arg,
  firstKnown,
  held,
  holding,
  list,
  nothing,
  outputOf,
  promise,
  self,
  typeArg,
} from "../../dsl/values.js";

const makes = (kind: string, contents: Description): Description => returns(holding(kind, contents));
const output = outputOf(self);

/** Defaults and transforms come before the check. `cast` checks nothing, and `when` or `concat` may allow more. */
export const yup: Model = {
  bases: { ...each("YupAny YupObject YupArray", "YupSchema"), YupChoice: "YupAny" },
  others: { '"yup"': unknown },
  objects: {
    '"yup"': {
      ...each("string mixed", makes("YupAny", nothing)),
      object: makes("YupObject", loosened(arg(0))),
      array: makes("YupArray", outputOf(arg(0))),
      ...each("InferType Asserts", typeOf(inferredType(outputOf(typeArg(0))))),
    },
    YupSchema: {
      ...each("required notRequired optional defined nullable nonNullable label meta typeError strict", returns(self)),
      ...each("default transform test trim lowercase uppercase min max length matches noUnknown", returns(self)),
      validate: returns(promise(output)),
      validateSync: returns(output),
    },
    YupAny: each("oneOf equals", makes("YupChoice", anyOf(held, allowedBy(arg(0))))),
    YupChoice: { [SELF.output]: held },
    YupObject: {
      [SELF.output]: eachField(held, outputOf(field)),
      shape: makes("YupObject", extended(held, copyOf(arg(0)))),
      pick: makes("YupObject", loosened(picked(held, arg(0)))),
      omit: makes("YupObject", loosened(omitted(held, arg(0)))),
      partial: returns(self),
      fields: held,
    },
    YupArray: { [SELF.output]: list(firstKnown(held)), of: makes("YupArray", outputOf(arg(0))) },
  },
};
