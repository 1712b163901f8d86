// ESLint imports the plugin on every run, so whatever only a collection needs is loaded on first use.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export const lazy = {
  compat: () => require("@eslint/compat") as typeof import("@eslint/compat"),
  configHelpers: () => require("@eslint/config-helpers") as typeof import("@eslint/config-helpers"),
  crypto: () => require("node:crypto") as typeof import("node:crypto"),
  eslintJs: () => require("@eslint/js") as typeof import("@eslint/js"),
  eslintrc: () => require("@eslint/eslintrc") as typeof import("@eslint/eslintrc"),
  exsolve: () => require("exsolve") as typeof import("exsolve"),
  levenshtein: () => require("fastest-levenshtein") as typeof import("fastest-levenshtein"),
  satisfies: () => require("semver/functions/satisfies") as typeof import("semver").satisfies,
  tsconfig: () => require("get-tsconfig") as typeof import("get-tsconfig"),
  validRange: () => require("semver/ranges/valid") as typeof import("semver").validRange,
};
