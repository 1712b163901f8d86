import { comparesPair } from "../../dsl/assertions.js";
import { each, type Model } from "../../dsl/description.js";

/** Chai's `assert` has these names too, and adds its own to `Assert`. */
export const nodeAssert: Model = {
  bases: each('"assert" "assert/strict" "power-assert"', "Assert"),
  objects: {
    Global: { assert: "Assert" },
    Assert: {
      strict: "Assert",
      ...each("equal strictEqual deepEqual deepStrictEqual partialDeepStrictEqual", comparesPair),
      ...each("notEqual notStrictEqual notDeepEqual notDeepStrictEqual", comparesPair),
    },
  },
};
