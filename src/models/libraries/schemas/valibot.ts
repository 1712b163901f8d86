import { ANY_CALL } from "../../../infer/values/operations.js";
import { UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { each, SELF, type Description, type Model } from "../../dsl/description.js";
import { copyOf, eachField, field, fields, loosened, omitted, picked } from "../../dsl/fields.js";
import { returns, typeOf } from "../../dsl/functions.js";
import { allowedBy, withFallback, writtenItems } from "../../dsl/schemas.js";
import {
  anyString,
  arg,
  held,
  holding,
  list,
  noString,
  nothing,
  outputOf,
  promise,
  prop,
  record,
  typeArg,
} from "../../dsl/values.js";

const makes = (output: Description): Description => returns(holding("ValibotSchema", output));
const makesObject = (entries: Description): Description => returns(holding("ValibotObject", entries));
const output = outputOf(arg(0));
const entries = prop(arg(0), "entries");

/** The last item of a pipe that is more than a check. If that is a transformation, it is unknown. */
const piped: Description = (_, { call = ANY_CALL }) =>
  (call.spreads ? undefined : call.args.findLast((item) => item().length > 0)?.()) ?? UNKNOWN;

export const valibot: Model = {
  others: { '"valibot"': unknown },
  objects: {
    '"valibot"': {
      ...each("InferOutput Output", typeOf(outputOf(typeArg(0)))),
      ...each("picklist enum enum_ literal", makes(allowedBy(arg(0)))),
      ...each("object strictObject objectAsync", makesObject(copyOf(arg(0)))),
      ...each("looseObject objectWithRest", makesObject(loosened(arg(0)))),
      pick: makesObject(loosened(picked(entries, arg(1)))),
      omit: makesObject(loosened(omitted(entries, arg(1)))),
      // A default is checked, and a fallback is not.
      ...each("optional exactOptional nullable nullish nonNullable nonOptional partial required", returns(arg(0))),
      fallback: makes(withFallback(output, arg(1))),
      string: makes(anyString),
      ...each("number boolean", makes(noString)),
      ...each("null undefined null_ undefined_", makes(nothing)),
      union: makes(outputOf(writtenItems(arg(0)))),
      variant: makes(outputOf(writtenItems(arg(1)))),
      array: makes(list(output)),
      record: makes(record(outputOf(arg(1)))),
      ...each("pipe pipeAsync", returns(piped)),
      ...each("check forward partialCheck minLength maxLength length nonEmpty", returns(nothing)),
      ...each("description title metadata brand readonly", returns(nothing)),
      parse: returns(output),
      parseAsync: returns(promise(output)),
      safeParse: returns(fields({ output })),
      safeParseAsync: returns(promise(fields({ output }))),
    },
    ValibotSchema: { [SELF.output]: held },
    ValibotObject: { [SELF.output]: eachField(held, outputOf(field)), entries: held },
  },
};
