import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { plugin } from "../../configs/plugin.ts";
import { scratchProject } from "./scratch.js";

/** ESLint with the plugin's source. With a TypeScript program, it has type information. */
export function linterIn(cwd, { preset = "recommended", settings, rules = {}, program, fix = false } = {}) {
  const { parser } = tseslint;
  const languages = program
    ? [{ files: ["**/*.?([cm])[jt]s?(x)"], languageOptions: { parser, parserOptions: { programs: [program] } } }]
    : [
        { files: ["**/*.?([cm])ts?(x)"], languageOptions: { parser } },
        { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
      ];
  const own = { rules, ...(settings !== undefined && { settings: { collector: settings } }) };
  return new ESLint({
    cwd,
    fix,
    overrideConfigFile: true,
    overrideConfig: [...languages, plugin.configs[preset], own],
  });
}

/** The messages for the last of these files. */
export async function messagesFor(files, options) {
  const [result] = await linterIn(scratchProject(files), options).lintFiles(Object.keys(files).slice(-1));
  return result.messages;
}
