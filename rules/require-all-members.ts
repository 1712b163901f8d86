import { createRule } from "./create-rule.js";

export default createRule("require-all-members", {
  type: "suggestion",
  docs: { description: "Require a `switch` without `default` to have a case for every member", preset: "strict" },
  hasSuggestions: true,
  schema: [],
});
