import { ANY_CALL } from "../../../infer/values/operations.js";
import { UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { copied, eachField, field, fields, loosened, omitted, picked } from "../../dsl/fields.js";
import { makes, returns, typeAlias } from "../../dsl/functions.js";
import { allowedStrings, withFallback, writtenItems } from "../../dsl/schemas.js";
import {
  anyString,
  arg,
  held,
  list,
  noString,
  nothing,
  promise,
  prop,
  record,
  toOutput,
  typeArg,
} from "../../dsl/values.js";

const makesSchema = (output: Description): Description => makes("ValibotSchema", output);
const makesObject = (entries: Description): Description => makes("ValibotObject", entries);
const output = toOutput(arg(0));
const entries = prop(arg(0), "entries");

/** The last item of a pipe that is more than a check. If that is a transformation, it is unknown. */
const piped: Description = (_, { call = ANY_CALL }) =>
  (call.spreads ? undefined : call.args.findLast((item) => item().length > 0)?.()) ?? UNKNOWN;

export const valibot: Model = {
  others: { '"valibot"': unknown },
  objects: {
    '"valibot"': {
      ...each("InferOutput Output", typeAlias(toOutput(typeArg(0)))),
      ...each("picklist enum enum_ literal", makesSchema(allowedStrings(arg(0)))),
      ...each("object strictObject objectAsync", makesObject(copied(arg(0)))),
      ...each("looseObject objectWithRest", makesObject(loosened(arg(0)))),
      pick: makesObject(loosened(picked(entries, arg(1)))),
      omit: makesObject(loosened(omitted(entries, arg(1)))),
      // A default is checked, and a fallback is not.
      ...each("optional exactOptional nullable nullish nonNullable nonOptional partial required", returns(arg(0))),
      fallback: makesSchema(withFallback(output, arg(1))),
      string: makesSchema(anyString),
      ...each("number boolean", makesSchema(noString)),
      ...each("null undefined null_ undefined_", makesSchema(nothing)),
      union: makesSchema(toOutput(writtenItems(arg(0)))),
      variant: makesSchema(toOutput(writtenItems(arg(1)))),
      array: makesSchema(list(output)),
      record: makesSchema(record(toOutput(arg(1)))),
      ...each("pipe pipeAsync", returns(piped)),
      ...each("check forward partialCheck minLength maxLength length nonEmpty", returns(nothing)),
      ...each("description title metadata brand readonly", returns(nothing)),
      parse: returns(output),
      parseAsync: returns(promise(output)),
      safeParse: returns(fields({ output })),
      safeParseAsync: returns(promise(fields({ output }))),
    },
    ValibotSchema: { [SELF.output]: held },
    ValibotObject: { [SELF.output]: eachField(held, toOutput(field)), entries: held },
  },
};
