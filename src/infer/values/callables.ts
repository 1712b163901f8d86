import type { Lazy } from "../../shared/lazy.js";
import { argument, type Call } from "./call.js";
import { ANY_CALL, resultOf } from "./operations.js";
import { shape, UNKNOWN } from "./shape.js";
import type { Value } from "./value.js";

export function returning(result: (call: Call) => Value): Value {
  return shape({ call: result });
}

/** The type of a callback that is given these arguments. */
export function callbackOf(...parameters: Lazy<Value>[]): Value {
  return shape({ parameter: (index) => parameters[index]?.() ?? UNKNOWN });
}

/** A method whose first argument is a callback. */
export function visiting(parameters: Lazy<Value>[], result: (call: Call) => Value): Value {
  return shape({ call: result, parameter: (index) => (index === 0 ? callbackOf(...parameters) : UNKNOWN) });
}

export const callbackResult = (call: Call): Value => resultOf(argument(call, 0), ANY_CALL);
