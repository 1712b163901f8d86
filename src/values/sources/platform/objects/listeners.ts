import { parameterOf } from "../../../model/operations.js";
import { shape, unknown } from "../../../model/shape.js";
import type { Description, Properties } from "../../vocabulary/description.js";
import { listens } from "../../vocabulary/functions.js";
import { prop } from "../../vocabulary/values.js";

/** The names of the events of this object, which the family of events lists. */
export const eventsOf = (emitter: string): Description => prop("EventNames", emitter);

/** A method such as `on(name, listener)`, with the names that it takes and what the listener of each is given. */
export function listensTo(names: Description, events: Properties, result: Description = unknown): Description {
  return (resolve) =>
    shape({
      call: () => resolve(result),
      parameter: (index, call) => (index === 0 ? resolve(names) : parameterOf(resolve(listens(events)), index, call)),
    });
}
