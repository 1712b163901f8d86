import { createRequire } from "node:module";
import { ESLint, Linter } from "eslint";
import tseslint from "typescript-eslint";
import { plugin } from "../../configs/plugin.ts";
import { scratchProject } from "./scratch.js";

const require = createRequire(import.meta.url);

/** Components are linted without type information. */
const COMPONENTS = ["vue", "svelte"].map((name) => ({
  files: [`**/*.${name}`],
  languageOptions: {
    parser: { parseForESLint: (...given) => require(`${name}-eslint-parser`).parseForESLint(...given) },
    parserOptions: { parser: tseslint.parser },
  },
}));

export const parseErrorsOfComponent = (name, text) => new Linter().verify(text, COMPONENTS, name);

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
    overrideConfig: [...languages, ...COMPONENTS, plugin.configs[preset], own],
  });
}

/** The messages for the last of these files. */
export async function messagesFor(files, options) {
  const [result] = await linterIn(scratchProject(files), options).lintFiles(Object.keys(files).slice(-1));
  return result.messages;
}
