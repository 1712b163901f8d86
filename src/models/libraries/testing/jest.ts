import { awaited, matcher } from "../../dsl/assertions.js";
import { each, SELF, type Model } from "../../dsl/description.js";
import { named } from "../../dsl/fields.js";
import { makes, takes } from "../../dsl/functions.js";
import { arg, asAssertion, held, holding, list, prop, self, toItems } from "../../dsl/values.js";

const expect = makes("Expectation", arg(0));

/** Jest's `expect`, and those that copy it. Vitest's also has Chai's words, so the two share `Expectation`. */
export const jest: Model = {
  objects: {
    ...each('Global "@jest/globals" "vitest" "bun:test" "@playwright/test"', { expect: "Expect" }),
    '"expect"': { [SELF.abilities]: expect, expect: "Expect" },
    Expect: { [SELF.abilities]: expect, soft: expect },
    Expectation: {
      not: self,
      resolves: holding("Expectation", awaited(held)),
      ...each("toBe toEqual toStrictEqual toMatchObject", matcher(held)),
      ...each("toContain toContainEqual", matcher(toItems(held))),
      toBeOneOf: matcher(list(held)),
      toHaveProperty: takes({ 1: asAssertion(named(arg(0), (path) => prop(held, ...path.split(".")))) }),
    },
  },
};
