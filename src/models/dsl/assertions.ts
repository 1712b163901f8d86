// Descriptions that assertion libraries share.
import { awaitValue } from "../../infer/values/operations.js";
import { UNKNOWN } from "../../infer/values/shape.js";
import { soleLiteral, type Value } from "../../infer/values/value.js";
import type { Description } from "./description.js";
import { takes } from "./functions.js";
import { arg, asAssertion, lift } from "./values.js";

/**
 * The values that an assertion may compare with. `expect(Color.Red).not.toBe("blue")` tests the constant, so any may.
 */
export const toExpected = lift((actual: Value) => (soleLiteral(actual) ? UNKNOWN : actual));

/** A matcher whose argument is compared with this. */
export const matcher = (actual: Description, result?: Description): Description =>
  takes({ 0: asAssertion(toExpected(actual)) }, result);

/** A function that compares its first two arguments. People write them in either order. */
export const comparesPair = takes({ 0: asAssertion(toExpected(arg(1))), 1: asAssertion(toExpected(arg(0))) });

export const awaited = lift(awaitValue);
