import { createRule } from "./create-rule.js";

export default createRule("no-stray-string", {
  type: "problem",
  docs: {
    description: "Warn of a string that probably cannot match, and say what that rests on",
    preset: "recommended",
    severity: "warn",
  },
  hasSuggestions: true,
  schema: [
    {
      type: "object",
      properties: {
        allow: {
          type: "array",
          items: { type: "string" },
          description: "Strings that come from outside the project, and are never reported.",
        },
      },
      additionalProperties: false,
    },
  ],
  defaultOptions: [{ allow: [] }],
});
