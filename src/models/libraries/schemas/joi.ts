import { unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Model } from "../../dsl/description.js";
import { copied, eachField, extended, field, fields, loosened } from "../../dsl/fields.js";
import { makes, returns } from "../../dsl/functions.js";
import { allowedStrings, withFallback, writtenItems } from "../../dsl/schemas.js";
import { anyOf, arg, argsOrLists, firstKnown, held, list, nothing, promise, self, toOutput } from "../../dsl/values.js";

const output = toOutput(self);
const alternatives = toOutput(writtenItems(argsOrLists));
const allowed = anyOf(held, allowedStrings(argsOrLists));

/** Each call adds to the strings that are allowed. */
const collecting = (kind: string) => ({
  ...each("valid equal", makes("JoiChoice", allowed)),
  allow: makes(kind, allowed),
  ...each("default failover", makes(kind, withFallback(held, arg(0)))),
});

/** A method that is not listed, such as `when`, `custom` or `insensitive`, may let anything through. */
export const joi: Model = {
  bases: { '"@hapi/joi"': '"joi"', ...each("JoiAny JoiChoice JoiObject JoiArray JoiAlternatives", "JoiSchema") },
  others: { '"joi"': unknown },
  objects: {
    '"celebrate"': { Joi: '"joi"' },
    '"joi"': {
      ...each("string any", makes("JoiAny", nothing)),
      ...each("valid equal", makes("JoiChoice", allowedStrings(argsOrLists))),
      object: makes("JoiObject", loosened(arg(0))),
      array: makes("JoiArray", nothing),
      alternatives: makes("JoiAlternatives", alternatives),
      attempt: returns(toOutput(arg(1))),
    },
    JoiSchema: {
      ...each("required optional exist label description note example meta messages message error", returns(self)),
      ...each("empty invalid trim lowercase uppercase min max length unique single unknown strict", returns(self)),
      ...each("prefs preferences options and or xor oxor nand with without", returns(self)),
      validate: returns(fields({ value: output })),
      validateAsync: returns(promise(output)),
    },
    JoiAny: collecting("JoiAny"),
    JoiChoice: { [SELF.output]: held, ...collecting("JoiChoice") },
    JoiObject: {
      [SELF.output]: eachField(held, toOutput(field)),
      ...each("keys append", makes("JoiObject", extended(held, copied(arg(0))))),
    },
    JoiArray: { [SELF.output]: list(firstKnown(held)), items: makes("JoiArray", anyOf(held, alternatives)) },
    JoiAlternatives: { [SELF.output]: firstKnown(held), try: makes("JoiAlternatives", anyOf(held, alternatives)) },
  },
};
