import { createRequire } from "node:module";
import path from "node:path";
import type { Rule } from "eslint";
import { findEslint } from "../packages/installed.js";

/** Gone since ESLint 9, yet still set by older configs whose peer range has no upper bound. */
export const REMOVED_RULES = ["require-jsdoc", "valid-jsdoc"];

/** The rules of the installed ESLint. Each is loaded when it is first read. */
export function getCoreRules(dir: string): ReadonlyMap<string, Rule.RuleModule> {
  const eslint = findEslint(dir);
  if (!eslint) return new Map();
  const require = createRequire(path.join(eslint.dir, "package.json"));
  return (require("eslint/use-at-your-own-risk") as { builtinRules: Map<string, Rule.RuleModule> }).builtinRules;
}

/** Built from the installed ESLint's rules, since @eslint/js may be of another version. */
export function getCorePreset(dir: string, name: "recommended" | "all"): { rules: Record<string, "error"> } {
  const taken = [...getCoreRules(dir)].filter(([, { meta }]) =>
    name === "all" ? !meta?.deprecated : meta?.docs?.recommended,
  );
  return { rules: Object.fromEntries(taken.map(([id]) => [id, "error"])) };
}
