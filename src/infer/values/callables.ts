import type { Lazy } from "../../shared/lazy.js";
import { getArgument, type Call } from "./call.js";
import { ANY_CALL, getCallResult } from "./operations.js";
import { shape, UNKNOWN } from "./shape.js";
import type { Value } from "./value.js";

export function functionReturning(result: (call: Call) => Value): Value {
  return shape({ call: result });
}

/** The type of a callback that is given these arguments. */
export function callbackValue(...parameters: Lazy<Value>[]): Value {
  return shape({ parameter: (index) => parameters[index]?.() ?? UNKNOWN });
}

/** A method whose first argument is a callback. */
export function higherOrderFunction(parameters: Lazy<Value>[], result: (call: Call) => Value): Value {
  return shape({ call: result, parameter: (index) => (index === 0 ? callbackValue(...parameters) : UNKNOWN) });
}

export const callbackResult = (call: Call): Value => getCallResult(getArgument(call, 0), ANY_CALL);
