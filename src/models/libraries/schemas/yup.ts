import { listValue } from "../../../infer/values/lists.js";
import { getElement, getProperty } from "../../../infer/values/operations.js";
import { STRING, unknown } from "../../../infer/values/shape.js";
import { union, type Atom, type Value } from "../../../infer/values/value.js";
import { each, SELF, type Model } from "../../dsl/description.js";
import { copied, eachField, extended, field, loosened, omitted, picked } from "../../dsl/fields.js";
import { makes, returns, typeAlias } from "../../dsl/functions.js";
import { allowedStrings } from "../../dsl/schemas.js";
import {
  anyOf,
  arg,
  firstKnown,
  held,
  lift,
  list,
  nothing,
  promise,
  self,
  toOutput,
  typeArg,
} from "../../dsl/values.js";

const output = toOutput(self);

/** The type that a library infers for a schema. Unless its lists are `as const`, that has any strings. */
const inferredType = lift(function inferred(output: Value): Value {
  const loosen = (atom: Atom): Value => {
    if (atom.kind !== "shape") return atom.kind === "literal" ? [atom, ...STRING] : [atom];
    if (atom.element) return listValue(() => inferred(getElement([atom])));
    return [{ ...atom, get: (key) => inferred(getProperty([atom], key)) }];
  };
  return union(output.map(loosen));
});

/** Defaults and transforms come before the check. `cast` checks nothing, and `when` or `concat` may allow more. */
export const yup: Model = {
  bases: { ...each("YupAny YupObject YupArray", "YupSchema"), YupChoice: "YupAny" },
  others: { '"yup"': unknown },
  objects: {
    '"yup"': {
      ...each("string mixed", makes("YupAny", nothing)),
      object: makes("YupObject", loosened(arg(0))),
      array: makes("YupArray", toOutput(arg(0))),
      ...each("InferType Asserts", typeAlias(inferredType(toOutput(typeArg(0))))),
    },
    YupSchema: {
      ...each("required notRequired optional defined nullable nonNullable label meta typeError strict", returns(self)),
      ...each("default transform test trim lowercase uppercase min max length matches noUnknown", returns(self)),
      validate: returns(promise(output)),
      validateSync: returns(output),
    },
    YupAny: each("oneOf equals", makes("YupChoice", anyOf(held, allowedStrings(arg(0))))),
    YupChoice: { [SELF.output]: held },
    YupObject: {
      [SELF.output]: eachField(held, toOutput(field)),
      shape: makes("YupObject", extended(held, copied(arg(0)))),
      pick: makes("YupObject", loosened(picked(held, arg(0)))),
      omit: makes("YupObject", loosened(omitted(held, arg(0)))),
      partial: returns(self),
      fields: held,
    },
    YupArray: { [SELF.output]: list(firstKnown(held)), of: makes("YupArray", toOutput(arg(0))) },
  },
};
