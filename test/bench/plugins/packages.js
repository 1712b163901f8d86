// The 100 most downloaded ESLint plugins and configs on npm, in that order. Each row is a package, the config that its
// documentation gives, and what a case needs beyond that:
//
//   words    what follows the range in the line
//   subpath  the part of the package that both sides import
//   file     the sample to lint
//   also     a block that both sides end with
//   value    for top-level await or an async factory, which a line cannot wait for
//
// In a config, `p` is the default export and `m` the module. `legacy` is FlatCompat's `extends`, for a package that
// documents only eslintrc. `rules` registers the plugin and turns on some rules, for one that has no preset.
const RECOMMENDED = "p.configs.recommended";
const FLAT_RECOMMENDED = 'p.configs["flat/recommended"]';
const CORE = '{ rules: { eqeqeq: "error" } }';
const TYPED = `{ files: ["**/*.ts"], languageOptions: {
  parser: require("@typescript-eslint/parser"), parserOptions: { project: "./tsconfig.json" } } }`;

export const PACKAGES = [
  ["@eslint/js@10.0.1", RECOMMENDED],
  ["eslint-plugin-react-hooks@7.1.1", "p.configs.flat.recommended"],
  ["eslint-plugin-import@2.32.0", "p.flatConfigs.recommended"],
  ["eslint-config-prettier@10.1.8", "p"],
  ["typescript-eslint@8.76.0", RECOMMENDED, { file: "sample.ts" }],
  ["eslint-plugin-react@7.37.5", "p.configs.flat.recommended"],
  ["eslint-plugin-jsx-a11y@6.10.2", "p.flatConfigs.recommended"],
  ["eslint-plugin-prettier@5.5.7", "p", { subpath: "/recommended" }],
  ["eslint-config-next@16.4.6", "p"],
  ["@next/eslint-plugin-next@16.4.6", RECOMMENDED],
  ["eslint-plugin-jest@29.17.0", FLAT_RECOMMENDED, { also: "{ settings: { jest: { version: 30 } } }" }],
  ["eslint-plugin-react-refresh@0.5.8", "m.reactRefresh.configs.recommended()"],
  [
    "eslint-plugin-unused-imports@4.4.1",
    'rules("unused-imports", "no-unused-imports")',
    { words: "no-unused-imports" },
  ],
  ["eslint-plugin-testing-library@7.16.2", 'p.configs["flat/react"]', { words: ":react" }],
  ["eslint-config-airbnb-base@15.0.0", 'legacy("airbnb-base")'],
  ["eslint-plugin-storybook@10.6.7", FLAT_RECOMMENDED, { file: "sample.stories.js" }],
  ["eslint-plugin-promise@7.3.0", FLAT_RECOMMENDED],
  ["eslint-plugin-unicorn@80.0.0", RECOMMENDED],
  [
    "eslint-plugin-n@18.6.0",
    '{ plugins: { n: p }, extends: ["n/recommended-module"] }',
    { words: ":recommended-module" },
  ],
  ["eslint-plugin-es@4.1.0", 'legacy("plugin:es/restrict-to-es2018")', { words: ":restrict-to-es2018" }],
  ["eslint-plugin-vue@10.12.1", FLAT_RECOMMENDED, { file: "TheSample.vue" }],
  ["eslint-plugin-jsdoc@65.4.3", FLAT_RECOMMENDED],
  ["eslint-plugin-flowtype@8.0.3", 'legacy("plugin:flowtype/recommended")'],
  ["eslint-config-react-app@7.0.1", 'legacy("react-app")'],
  ["@stylistic/eslint-plugin@5.10.0", RECOMMENDED],
  ["eslint-plugin-es-x@10.1.0", 'p.configs["flat/restrict-to-es2018"]', { words: ":restrict-to-es2018" }],
  [
    "eslint-plugin-simple-import-sort@14.0.0",
    'rules("simple-import-sort", "imports", "exports")',
    { words: "imports exports" },
  ],
  ["eslint-plugin-cypress@7.0.2", RECOMMENDED],
  ["eslint-plugin-node@11.1.0", 'legacy("plugin:node/recommended")'],
  ["eslint-config-airbnb@19.0.4", 'legacy("airbnb")'],
  ["eslint-plugin-playwright@2.12.2", FLAT_RECOMMENDED],
  [
    "@angular-eslint/eslint-plugin@22.7.0",
    'rules("@angular-eslint", "component-class-suffix")',
    { words: "component-class-suffix" },
  ],
  [
    "@angular-eslint/eslint-plugin-template@22.7.0",
    'rules("@angular-eslint/template", "alt-text")',
    {
      file: "sample.html",
      also: '{ files: ["**/*.html"], languageOptions: { parser: require("@angular-eslint/template-parser") } }',
      words: "alt-text",
    },
  ],
  ["eslint-config-standard@17.1.0", 'legacy("standard")'],
  ["eslint-plugin-eslint-comments@3.2.0", 'legacy("plugin:eslint-comments/recommended")'],
  ["@vitest/eslint-plugin@1.6.28", "{ plugins: { vitest: p }, rules: p.configs.recommended.rules }"],
  ["eslint-plugin-import-x@4.18.1", "p.flatConfigs.recommended"],
  ["@tanstack/eslint-plugin-query@5.106.1", FLAT_RECOMMENDED],
  [
    "@nx/eslint-plugin@23.2.1",
    'p.configs["flat/base"], p.configs["flat/typescript"]',
    { words: ":base :typescript", file: "sample.ts" },
  ],
  ["eslint-config-airbnb-typescript@18.0.0", 'legacy("airbnb-typescript")', { also: TYPED, file: "sample.ts" }],
  ["eslint-plugin-no-only-tests@3.4.0", 'rules("no-only-tests", "no-only-tests")', { words: "no-only-tests" }],
  ["eslint-plugin-sonarjs@4.2.2", RECOMMENDED],
  ["eslint-plugin-security@4.1.0", RECOMMENDED],
  ["eslint-plugin-mocha@12.0.2", RECOMMENDED, { value: "m" }],
  ["eslint-plugin-jest-dom@5.10.1", FLAT_RECOMMENDED],
  ["eslint-plugin-react-native@5.0.0", 'legacy("plugin:react-native/all")', { words: ":all" }],
  ["eslint-plugin-turbo@2.11.9", FLAT_RECOMMENDED],
  [
    "@vue/eslint-config-typescript@14.9.0",
    "m.defineConfigWithVueTs(m.vueTsConfigs.recommended)",
    { file: "sample.ts" },
  ],
  ["eslint-plugin-react-native-globals@0.1.2", '{ plugins: { "react-native-globals": p } }'],
  ["eslint-plugin-perfectionist@5.14.0", 'p.configs["recommended-natural"]', { words: ":recommended-natural" }],
  ["eslint-plugin-tailwindcss@4.4.0", RECOMMENDED],
  ["eslint-plugin-regexp@3.3.3", RECOMMENDED],
  [
    "eslint-plugin-jsonc@3.4.2",
    'p.configs["recommended-with-jsonc"]',
    { words: ":recommended-with-jsonc", file: "sample.json" },
  ],
  ["eslint-plugin-react-compiler@19.1.0-rc.2", RECOMMENDED],
  ["eslint-config-expo@58.0.4", "p", { subpath: "/flat.js" }],
  [
    "eslint-plugin-expo@1.2.0",
    'rules("expo", "no-dynamic-env-var", "no-env-var-destructuring")',
    { words: "no-dynamic-env-var no-env-var-destructuring" },
  ],
  ["eslint-plugin-ft-flow@3.0.11", 'legacy("plugin:ft-flow/recommended")'],
  [
    "eslint-plugin-prefer-arrow@1.2.3",
    'rules("prefer-arrow", "prefer-arrow-functions")',
    { words: "prefer-arrow-functions" },
  ],
  [
    "@eslint-community/eslint-plugin-eslint-comments@4.8.1",
    'require("@eslint-community/eslint-plugin-eslint-comments/configs").recommended',
  ],
  ["eslint-plugin-standard@5.0.0", 'rules("standard", "no-callback-literal")', { words: "no-callback-literal" }],
  ["@vue/eslint-config-prettier@10.2.0", "p"],
  [
    "angular-eslint@22.5.0",
    '{ files: ["**/*.ts"], extends: [p.configs.tsRecommended] }',
    { words: ":ts-recommended -files **/*.ts", file: "sample.ts" },
  ],
  ["eslint-plugin-tsdoc@0.5.3", 'rules("tsdoc", "syntax")', { words: "syntax" }],
  [
    "eslint-plugin-html@8.2.1",
    '{ files: ["**/*.html"], plugins: { html: p } }',
    { words: "-files **/*.html", file: "sample.html", also: CORE },
  ],
  ["eslint-config-flat-gitignore@2.4.0", "p()"],
  [
    "@graphql-eslint/eslint-plugin@4.4.1",
    '{ files: ["**/*.graphql"], plugins: { "@graphql-eslint": p }, rules: p.configs["flat/schema-recommended"].rules }',
    {
      words: ":schema-recommended -files **/*.graphql",
      file: "sample.graphql",
      also: '{ files: ["**/*.graphql"], languageOptions: { parser: (await import("@graphql-eslint/eslint-plugin")).parser } }',
    },
  ],
  ["eslint-config-turbo@2.11.9", "p", { subpath: "/flat" }],
  ["eslint-plugin-lodash@8.1.0", 'legacy("plugin:lodash/recommended")'],
  ["eslint-plugin-compat@7.0.2", FLAT_RECOMMENDED],
  ["eslint-plugin-react-hooks-extra@2.13.0", RECOMMENDED],
  ["eslint-plugin-yml@3.10.0", RECOMMENDED, { file: "sample.yml" }],
  ["@react-native/eslint-plugin@0.87.1", 'rules("@react-native", "platform-colors")', { words: "platform-colors" }],
  ["@react-native/eslint-config@0.88.1", "p", { subpath: "/flat" }],
  ["eslint-plugin-only-warn@1.2.1", '{ plugins: { "only-warn": p } }', { also: CORE }],
  ["eslint-plugin-svelte@3.24.1", RECOMMENDED, { file: "Sample.svelte" }],
  ["eslint-plugin-vitest@0.5.4", "{ plugins: { vitest: p }, rules: p.configs.recommended.rules }"],
  ["eslint-plugin-json@5.0.0", '{ files: ["**/*.json"], ...p.configs.recommended }', { file: "sample.json" }],
  ["eslint-plugin-deprecation@3.0.0", 'legacy("plugin:deprecation/recommended")', { also: TYPED, file: "sample.ts" }],
  ["eslint-plugin-local-rules@3.0.2", 'rules("local-rules"), legacy("plugin:local-rules/all")', { words: ":all" }],
  ["eslint-plugin-i18next@6.1.5", FLAT_RECOMMENDED],
  ["eslint-plugin-jest-formatting@3.1.0", 'legacy("plugin:jest-formatting/recommended")', { file: "sample.test.js" }],
  ["eslint-plugin-react-x@5.23.0", RECOMMENDED],
  ["eslint-plugin-react-dom@5.23.0", RECOMMENDED],
  ["eslint-config-standard-jsx@11.0.0", 'legacy("standard-jsx")'],
  [
    "eslint-plugin-no-relative-import-paths@1.7.3",
    'rules("no-relative-import-paths", "no-relative-import-paths")',
    { words: "no-relative-import-paths" },
  ],
  ["eslint-plugin-react-naming-convention@5.23.0", RECOMMENDED],
  ["eslint-plugin-babel@5.3.1", 'rules("babel", "semi")', { words: "semi" }],
  ["eslint-plugin-react-web-api@5.23.0", RECOMMENDED],
  ["@stylistic/eslint-plugin-ts@4.4.1", 'rules("@stylistic/ts", "indent")', { words: "indent" }],
  ["eslint-plugin-chai-friendly@1.2.1", "p.configs.recommendedFlat"],
  [
    "eslint-config-standard-with-typescript@43.0.1",
    'legacy("standard-with-typescript")',
    { also: TYPED, file: "sample.ts" },
  ],
  ["eslint-plugin-import-lite@0.6.0", RECOMMENDED],
  ["eslint-plugin-check-file@3.3.2", 'rules("check-file", "no-index")', { words: "no-index" }],
  ["@eslint-react/eslint-plugin@5.23.0", RECOMMENDED],
  [
    "eslint-plugin-markdown@5.1.0",
    RECOMMENDED,
    { file: "sample.md", also: '{ files: ["**/*.md/*.js"], rules: { eqeqeq: "error" } }' },
  ],
  ["eslint-config-xo@4.0.1", "p()", { value: "m" }],
  ["@nuxt/eslint-config@1.17.0", "await m.createConfigForNuxt()", { value: "await p()" }],
  ["@eslint/markdown@8.0.3", RECOMMENDED, { file: "sample.md" }],
  ["@babel/eslint-plugin@8.0.6", 'rules("@babel", "new-cap")', { words: "new-cap" }],
  ["@nuxt/eslint-plugin@1.17.0", 'rules("nuxt", "prefer-import-meta")', { words: "prefer-import-meta -as nuxt" }],
].map(([pin, byHand, rest]) => {
  const [, name, version] = /^(.+)@(.+)$/.exec(pin);
  return { pin, name, version, byHand, words: "", subpath: "", file: "sample.js", also: "", ...rest };
});

/** What those packages expect a project to have. */
export const PEERS = [
  "@angular-eslint/template-parser@22.7.0",
  "@typescript-eslint/parser@8.76.0",
  "@babel/core@7.29.20",
  "@babel/eslint-parser@7.29.20",
  "@babel/plugin-syntax-flow@7.29.17",
  "@babel/plugin-transform-react-jsx@7.29.17",
  "@testing-library/dom@10.4.2",
  "hermes-eslint@0.37.0",
  "@vue/compiler-sfc@3.5.45",
  "graphql@16.15.0",
  "next@16.5.0",
  "prettier@3.10.2",
  "react@19.3.1",
  "storybook@10.6.7",
  "svelte@5.61.1",
  "tailwindcss@4.3.5",
  "turbo@2.11.9",
  "vue-eslint-parser@10.5.1",
  "zod-validation-error@4.0.2",
];
