import { SETTINGS } from "./fixture.js";

const RULES = [
  "no-unknown-member",
  "prefer-member",
  "no-foreign-member",
  "no-stray-string",
  "no-misused-enum",
  "require-all-members",
  "no-raw-comparison",
];

/** The `strict` preset with the fixture's settings. `blocks` is source code, which may use what `imports` binds. */
export function eslintConfig(imports = "", blocks = "") {
  return {
    "eslint.config.js": `import collector from "eslint-plugin-collector";
      ${imports}
      export default [collector.configs.strict, { settings: ${JSON.stringify(SETTINGS)} }, ${blocks}];`,
  };
}

/** The typescript-eslint parser for the files of one glob, and espree for the rest. */
export function typescriptConfig({ files = "**/*.ts", typed = false } = {}) {
  return eslintConfig(
    'import { parser } from "typescript-eslint";',
    `{ files: ["${files}"], languageOptions: { parser, parserOptions: { projectService: ${typed} } } }`,
  );
}

export function componentConfig({ typed = false } = {}) {
  return eslintConfig(
    `import svelte from "svelte-eslint-parser";
     import { parser } from "typescript-eslint";
     import vue from "vue-eslint-parser";
     const parserOptions = { parser, projectService: ${typed}, extraFileExtensions: [".vue", ".svelte"] };`,
    `{ files: ["**/*.ts"], languageOptions: { parser, parserOptions } },
     { files: ["**/*.vue"], languageOptions: { parser: vue, parserOptions } },
     { files: ["**/*.svelte"], languageOptions: { parser: svelte, parserOptions } }`,
  );
}

export const OXLINT_CONFIG = {
  ".oxlintrc.json": JSON.stringify({
    jsPlugins: ["eslint-plugin-collector"],
    categories: { correctness: "off" },
    rules: Object.fromEntries(RULES.map((rule) => [`collector/${rule}`, "error"])),
    settings: SETTINGS,
  }),
};

/** The source of a collection that gives the same reports. `collect` is in scope, and `from` is source code too. */
export const collectionSource = (from) => `collect({
  from: ${from},
  name: "acme",
  settings: ${JSON.stringify(SETTINGS)},
  use: "use typescript-eslint ^8 :base -files **/*.ts; use eslint-plugin-collector * :strict;",
})`;

export const COLLECTION_MODULE = `import { collect } from "eslint-plugin-collector";
  export default ${collectionSource("import.meta.url")};`;
