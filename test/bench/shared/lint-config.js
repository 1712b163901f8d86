import emptyPlugin from "../speed/empty-plugin.js";
import { requireIn } from "./sandbox.js";

export const EMPTY_RULE = "empty/nothing";
export const PEER_RULE = "@typescript-eslint/no-unsafe-enum-comparison";

export const recommendedRules = (project) =>
  Object.keys(requireIn(project)("eslint-plugin-collector").default.configs.recommended.rules);

/** Warnings, so that a failing exit status can only mean a parse error or a crash. */
export const asWarnings = (rules) => Object.fromEntries(rules.map((rule) => [rule, "warn"]));

/**
 * A flat config that loads no more than the run needs.
 *
 * @param {string} project
 * @param {object} setup
 * @param {string[]} setup.rules
 * @param {"espree" | "typescript"} setup.parser
 * @param {object} [setup.types] the parser options that give type information
 */
export function lintConfig(project, { rules, parser, types }) {
  const require = requireIn(project);
  const plugins = {};
  if (rules.includes(EMPTY_RULE)) plugins.empty = emptyPlugin;
  if (rules.includes(PEER_RULE)) plugins["@typescript-eslint"] = require("typescript-eslint").plugin;
  if (rules.some((rule) => rule.startsWith("collector/")))
    plugins.collector = require("eslint-plugin-collector").default;
  return {
    files: ["**/*.?([cm])[jt]s?(x)"],
    plugins,
    languageOptions:
      parser === "espree"
        ? { parserOptions: { ecmaFeatures: { jsx: true } } }
        : { parser: require("typescript-eslint").parser, parserOptions: { ...types } },
    rules: asWarnings(rules),
  };
}

/** An ESLint that knows this setup alone, and is deaf to the sources' own comments. */
export function linterFor(project, setup) {
  const { ESLint } = requireIn(project)("eslint");
  const overrideConfig = lintConfig(project, setup);
  return new ESLint({ cwd: project, overrideConfigFile: true, allowInlineConfig: false, overrideConfig });
}
