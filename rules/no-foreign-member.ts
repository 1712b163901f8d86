import { createRule } from "./create-rule.js";
import { COMPARISONS, PLACES_SCHEMA } from "./places.js";

export default createRule("no-foreign-member", {
  type: "problem",
  docs: { description: "Disallow comparing a value of one enum with a value of another", preset: "recommended" },
  hasSuggestions: true,
  schema: [{ type: "object", properties: { places: PLACES_SCHEMA }, additionalProperties: false }],
  defaultOptions: [{ places: COMPARISONS }],
});
