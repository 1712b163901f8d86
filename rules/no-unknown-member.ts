import type { JSONSchema } from "@typescript-eslint/utils";
import { FAMILIES } from "../src/models/platform/families.js";
import { createRule } from "./create-rule.js";
import { COMPARISONS, PLACES_SCHEMA, WHEREVER_GIVEN } from "./places.js";

const PLATFORM_SCHEMA: JSONSchema.JSONSchema4 = {
  type: "object",
  description: "Which families of the platform's strings are checked.",
  properties: Object.fromEntries(
    Object.entries(FAMILIES).map(([name, { summary }]) => [name, { type: "boolean", description: summary }]),
  ),
  additionalProperties: false,
};

export default createRule("no-unknown-member", {
  type: "problem",
  docs: { description: "Disallow comparing a value with a string that it can never hold", preset: "recommended" },
  hasSuggestions: true,
  schema: [
    {
      type: "object",
      properties: { platform: PLATFORM_SCHEMA, places: PLACES_SCHEMA },
      additionalProperties: false,
    },
  ],
  defaultOptions: [
    {
      platform: Object.fromEntries(Object.keys(FAMILIES).map((family) => [family, true])),
      places: { ...COMPARISONS, ...WHEREVER_GIVEN, key: true, assertion: true },
    },
  ],
});
