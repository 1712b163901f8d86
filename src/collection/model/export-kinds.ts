import type { Rule } from "eslint";
import { getErrorMessage, isObject } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import type { Plugin } from "./block.js";

const ESLINTRC_KEYS = [
  ...["env", "globals", "ignorePatterns", "noInlineConfig", "overrides"],
  ...["parser", "parserOptions", "reportUnusedDisableDirectives", "root"],
];
const FLAT_KEYS = [
  ...["extends", "files", "ignores", "language", "languageOptions"],
  ...["linterOptions", "plugins", "processor", "rules", "settings"],
];

export function isRule(value: unknown): value is Rule.RuleModule {
  return isObject(value) && typeof value.create === "function";
}

/** A plugin and a config may both be `{ rules }`: one holds rules, the other their settings. */
export function isPlugin(value: unknown): value is Plugin {
  if (!isObject(value)) return false;
  if (isObject(value.languages) || isObject(value.processors)) return true;
  if (!isObject(value.rules)) return false;
  // Only the first is read: some plugins load each rule when it is first asked for.
  const [first] = Object.keys(value.rules);
  if (first === undefined) return "meta" in value || "configs" in value;
  return isRule(value.rules[first]) || typeof value.rules[first] === "function";
}

export function isConfig(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => typeof item === "object");
  return (
    isObject(value) &&
    !isPlugin(value) &&
    [...FLAT_KEYS, ...ESLINTRC_KEYS].some((key) => key in value && typeof value[key] !== "function")
  );
}

/** A flat block with keys of an eslintrc config. ESLint objects to those only if the block matches a linted file. */
export function isFlatWithOldKeys(value: unknown): boolean {
  return isObject(value) && Array.isArray(value.files) && hasEslintrcKeys(value);
}

export function isEslintrc(value: unknown): boolean {
  return isObject(value) && !isFlatWithOldKeys(value) && hasEslintrcKeys(value);
}

function hasEslintrcKeys(value: Record<string, unknown>): boolean {
  if (Array.isArray(value.plugins) || ESLINTRC_KEYS.some((key) => key in value)) return true;
  // In a flat block, a name in `extends` refers to a plugin that the block itself registers.
  return !value.plugins && [value.extends].flat().some((parent) => typeof parent === "string");
}

/** Some packages export placeholders for their own helper to replace, which throw when anyone else reads them. */
export function findReadError(config: object): string | undefined {
  try {
    Object.entries(config);
    return undefined;
  } catch (error) {
    return getErrorMessage(error);
  }
}

export function refuseUnreadable(config: object): void {
  const failure = findReadError(config);
  if (failure === undefined) return;
  throw new UserError(
    `This config is meant for a helper of its package, which says: ${failure}\n` +
      `Call that helper yourself, and put what it returns into "use".`,
  );
}

export function isPrivate(ruleName: string): boolean {
  return ruleName.startsWith("_");
}
