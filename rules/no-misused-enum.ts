import { createRule } from "./create-rule.js";

const KINDS = {
  missingEntry: "A table is read with a member for which it has no entry.",
  keyTest: "A value is looked for among an enum's keys.",
  reverseEntries: "A numeric enum is listed with its reverse entries.",
  falsyMember: "The member 0 is taken for a missing value.",
};

export default createRule("no-misused-enum", {
  type: "problem",
  docs: {
    description: "Warn of code that loses or mistakes an enum's members",
    preset: "recommended",
    severity: "warn",
  },
  hasSuggestions: true,
  schema: [
    {
      type: "object",
      properties: Object.fromEntries(
        Object.entries(KINDS).map(([kind, description]) => [kind, { type: "boolean", description }]),
      ),
      additionalProperties: false,
    },
  ],
  defaultOptions: [Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, true]))],
});
