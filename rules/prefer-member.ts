import { createRule } from "./create-rule.js";
import { COMPARISONS, PLACES_SCHEMA } from "./places.js";

export default createRule("prefer-member", {
  type: "suggestion",
  docs: { description: "Require comparing with an enum's member in place of its raw string", preset: "recommended" },
  fixable: "code",
  hasSuggestions: true,
  schema: [{ type: "object", properties: { places: PLACES_SCHEMA }, additionalProperties: false }],
  defaultOptions: [{ places: COMPARISONS }],
});
