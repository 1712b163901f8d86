// ESLint imports the plugin on every run, so the libraries that only a collection needs are loaded on first use.
import { once, require } from "../../shared/lazy.js";

export const lazy = {
  compat: once(() => require("@eslint/compat") as typeof import("@eslint/compat")),
  configHelpers: once(() => require("@eslint/config-helpers") as typeof import("@eslint/config-helpers")),
  crypto: once(() => require("node:crypto") as typeof import("node:crypto")),
  eslintrc: once(() => require("@eslint/eslintrc") as typeof import("@eslint/eslintrc")),
  exsolve: once(() => require("exsolve") as typeof import("exsolve")),
  globals: once(() => require("globals") as typeof import("globals")),
  jsonc: once(() => require("jsonc-parser") as typeof import("jsonc-parser")),
  pluginKit: once(() => require("@eslint/plugin-kit") as typeof import("@eslint/plugin-kit")),
  satisfies: once(() => require("semver/functions/satisfies") as typeof import("semver").satisfies),
  semver: once(() => require("semver") as typeof import("semver")),
  tsconfig: once(() => require("get-tsconfig") as typeof import("get-tsconfig")),
  validRange: once(() => require("semver/ranges/valid") as typeof import("semver").validRange),
  yaml: once(() => require("yaml") as typeof import("yaml")),
};
