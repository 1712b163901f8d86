import { createRule } from "./create-rule.js";

export default createRule("no-raw-comparison", {
  type: "suggestion",
  docs: { description: "Disallow comparing a raw string with a value whose set is not declared", preset: "strict" },
  schema: [
    {
      type: "object",
      properties: {
        minValues: {
          type: "integer",
          minimum: 1,
          description: "How many different strings a value must meet in one file.",
        },
        allow: {
          type: "array",
          items: { type: "string" },
          description: 'Strings to leave alone, or regular expressions between slashes: "/^v\\\\d+$/".',
        },
        unions: { type: "boolean", description: "Whether the project's own unions of strings count as raw." },
      },
      additionalProperties: false,
    },
  ],
  defaultOptions: [{ minValues: 1, allow: [], unions: false }],
});
