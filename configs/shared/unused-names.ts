import type { Linter } from "eslint";

/** Allows `(error, request, response, _next) => {}` and `const { password, ...rest } = user`. */
export const NO_UNUSED_VARS: Linter.RuleEntry = [
  "error",
  { argsIgnorePattern: "^_", caughtErrorsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
];
