import path from "node:path";
import { fileURLToPath } from "node:url";
import type { Linter } from "eslint";
import globals from "globals";
import { collect } from "../src/collection/collect.js";
import { bindToBundledTypescript } from "../src/collection/load/typescript-7.js";
import { isInTsconfig } from "../src/collection/project/typed-files.js";
import type { Collection } from "../src/collection/model/types.js";
import { plugin } from "./plugin.js";
import { requirable } from "./requirable.js";

const TYPESCRIPT = "**/*.{ts,tsx,mts,cts}";
const JSONC = ["**/*.jsonc", "**/{tsconfig,jsconfig}*.json", "**/.{vscode,devcontainer}/*.json"];
const TOOLING = ["**/*.{cjs,cts}", "**/*.config.{js,mjs,ts,mts}"];
// ESLint takes a function wherever it takes a glob, though its types do not say so.
const TYPED = [[TYPESCRIPT, isInTsconfig as unknown as string]];

const self = { package: "eslint-plugin-collector", range: "*", value: plugin };

function withGlobals(names: object, access?: "off"): Linter.Config {
  const values = Object.entries(names).map(([name, value]: [string, unknown]) => [name, access ?? value]);
  return { languageOptions: { globals: Object.fromEntries(values) as Linter.Globals } };
}

bindToBundledTypescript(path.dirname(fileURLToPath(import.meta.url)));

const standard: Collection = collect({
  from: import.meta.url,
  name: "standard",
  use: [
    {
      name: "standard/ignores",
      ignores: [
        "**/dist/",
        "**/coverage/",
        "build/",
        "out/",
        "**/.{next,nuxt,output,svelte-kit,turbo,yarn}/",
        "**/.pnp.*",
        "**/*.min.js",
      ],
    },

    // Until a tag says where the code runs, it may run anywhere. With both tags, it may again.
    { name: "standard/globals", ...withGlobals({ ...globals.browser, ...globals.node }) },
    { name: "standard/not-browser", tag: "node", ...withGlobals(globals.browser, "off") },
    { name: "standard/not-node", tag: "browser", ...withGlobals(globals.node, "off") },
    { name: "standard/node", tag: "node", ...withGlobals(globals.node) },
    { name: "standard/browser", tag: "browser", ...withGlobals(globals.browser) },
    { name: "standard/tooling", tag: "browser", files: TOOLING, ...withGlobals(globals.node) },

    `
    use eslint             ^9.22 || ^10;
    use @eslint/js         ^9.22 || ^10  :recommended;
    use typescript-eslint  ^8            :recommended  -files ${TYPESCRIPT};
    use typescript-eslint  ^8            :base         -files **/*.jsx;
    use typescript-eslint  ^8            :strict       -files ${TYPESCRIPT}  -tag strict;
    `,
    { ...self, select: ":recommended" },
    { ...self, select: ":strict", tag: "strict" },

    {
      package: "typescript-eslint",
      range: "^8",
      select: ":recommended-type-checked-only",
      files: TYPED,
      tag: "typed",
    },
    {
      name: "standard/typed",
      tag: "typed",
      files: TYPED,
      // The search for a tsconfig ends at this folder, and isInTsconfig searches all the way up.
      languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: path.parse(process.cwd()).root } },
    },

    `
    # Whether an import resolves or is published depends on the bundler and the package, which these rules cannot see.
    use eslint-plugin-n  ^17 || ^18  :mixed-esm-and-cjs   !/^no-(missing|unpublished)-/  -tag node;
    use eslint-plugin-n  ^17 || ^18  :recommended-module  !/^no-(missing|unpublished)-/  -files ${TYPESCRIPT}  -tag node;

    use typescript-eslint          ^8          :base         -files **/*.js  -tag react;
    use eslint-plugin-react-hooks  ^6.1 || ^7  :recommended  -tag react;

    use @vitest/eslint-plugin  ^1  :recommended :env  -tag vitest
      -files **/*.{test,spec}.{js,jsx,mjs,cjs,ts,tsx,mts,cts}  -files **/__tests__/**;

    use eslint-plugin-regexp  ^2.7 || ^3  :recommended  -tag regexp;

    use @eslint/json  >=0.13 <3  -tag json  -language json/json   -files **/*.json  -ignores **/package-lock.json;
    use @eslint/json  >=0.13 <3  -tag json  -language json/json5  -files **/*.json5;
    use @eslint/json  >=0.13 <3  -tag json  -language json/jsonc  -files ${JSONC.join(" -files ")};

    use @eslint/markdown  >=7 <10  :recommended  -language markdown/gfm  -tag markdown;

    use eslint-config-prettier  ^9 || ^10  -tag prettier;
    `,
    { name: "standard/jsonc", tag: "json", files: JSONC, languageOptions: { allowTrailingCommas: true } },
    { name: "standard/front-matter", tag: "markdown", files: ["**/*.md"], languageOptions: { frontmatter: "yaml" } },
  ],
});

export default standard;

const required = requirable(standard);
/** @internal Kept out of the declarations: TypeScript before 5.6 cannot parse this name. */
export { required as "module.exports" };
