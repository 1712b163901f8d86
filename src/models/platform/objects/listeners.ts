import { getArgument } from "../../../infer/values/call.js";
import { getKeys, getParameter, getProperty, indexValue } from "../../../infer/values/operations.js";
import { shape, UNKNOWN, unknown } from "../../../infer/values/shape.js";
import { each, type Description, type Properties } from "../../dsl/description.js";
import { fields } from "../../dsl/fields.js";
import { listens } from "../../dsl/functions.js";
import { prop } from "../../dsl/values.js";

/** The names of the events of this object, which the family of events lists. */
export const eventNames = (emitter: string): Description => prop("EventNames", emitter);

export const LISTENING_METHODS = "on once addListener prependListener prependOnceListener off removeListener";

/** `EventEmitter<{ close: [code: number] }>`, whose type argument maps each event to what its listeners are given. */
export const typedEmitter: Description = (resolve, { call }) => {
  const events = call?.typeArgs[0];
  if (!events) return UNKNOWN;
  const listen = shape({
    call: ({ receiver = unknown }) => receiver(),
    parameter(index, given) {
      if (index === 0) return getKeys(events());
      return shape({ parameter: (at) => getProperty(indexValue(events(), getArgument(given, 0)), String(at)) });
    },
  });
  return resolve(fields(each(LISTENING_METHODS, () => listen)));
};

/** A method such as `on(name, listener)`, with the names that it takes and what the listener of each is given. */
export function createListener(names: Description, events: Properties, result: Description = unknown): Description {
  return (resolve) =>
    shape({
      call: () => resolve(result),
      parameter: (index, call) => (index === 0 ? resolve(names) : getParameter(resolve(listens(events)), index, call)),
    });
}
