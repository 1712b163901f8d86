// Descriptions that assertion libraries share.
import { awaitValue } from "../../infer/values/operations.js";
import { UNKNOWN } from "../../infer/values/shape.js";
import { soleLiteral, type Value } from "../../infer/values/value.js";
import type { Description } from "./description.js";
import { takes } from "./functions.js";
import { arg, assertedOf, lift } from "./values.js";

/** What a test may expect of a value. `expect(Color.Red).not.toBe("blue")` checks the constant itself. */
export const expectedOf = lift((actual: Value) => (soleLiteral(actual) ? UNKNOWN : actual));

/** A matcher whose argument is compared with this. */
export const matcher = (actual: Description, result?: Description): Description =>
  takes({ 0: assertedOf(expectedOf(actual)) }, result);

/** A function that compares its first two arguments. People write them in either order. */
export const comparesPair = takes({ 0: assertedOf(expectedOf(arg(1))), 1: assertedOf(expectedOf(arg(0))) });

export const resolutionOf = lift(awaitValue);
