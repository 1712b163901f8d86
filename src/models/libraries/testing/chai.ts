import { unknown } from "../../../infer/values/shape.js";
import { isOpen } from "../../../infer/values/value.js";
import { awaited, comparesPair, matcher, toExpected } from "../../dsl/assertions.js";
import { each, type Model } from "../../dsl/description.js";
import { named } from "../../dsl/fields.js";
import { takes } from "../../dsl/functions.js";
import { arg, asAssertion, held, holding, list, prop, self, toItems } from "../../dsl/values.js";

const property = named(arg(0), (key) => prop(held, key));
const propertyOfFirst = named(arg(1), (key) => prop(arg(0), key));

export const chai: Model = {
  methods: {
    should: (resolve, actual) =>
      actual.length === 1 && isOpen(actual) ? undefined : resolve(holding("Expectation", () => actual)),
  },
  others: { '"chai"': unknown },
  objects: {
    Global: { chai: '"chai"' },
    '"vitest"': { assert: "Assert", chai: '"chai"' },
    '"chai"': { expect: "Expect", assert: "Assert" },
    Expectation: {
      ...each("to be been is that which and has have with at of same but does still also deep own", self),
      eventually: holding("Expectation", awaited(held)),
      ...each("equal equals eq eql eqls", matcher(held, self)),
      ...each("include includes contain contains", matcher(toItems(held), self)),
      oneOf: matcher(list(held), self),
      members: matcher(held, self),
      property: takes({ 1: asAssertion(toExpected(property)) }, holding("Expectation", property)),
    },
    Assert: {
      ...each("sameMembers includeMembers", comparesPair),
      ...each("include notInclude", takes({ 1: asAssertion(toItems(arg(0))) })),
      ...each("propertyVal notPropertyVal", takes({ 2: asAssertion(toExpected(propertyOfFirst)) })),
      oneOf: takes({ 1: asAssertion(list(arg(0))) }),
    },
  },
};
