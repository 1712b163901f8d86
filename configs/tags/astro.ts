import globals from "globals";
import { meetsRange } from "../../src/collection/packages/installed.js";
import { createScriptEntries, SCRIPT_PARSER_OPTIONS } from "../shared/components.js";
import { withGlobals } from "../shared/globals.js";
import type { Tag } from "./tag.js";

const packages = /^(?:astro|eslint-plugin-astro)$/;

export const astro: Tag = {
  name: "astro",
  signs: { packages },
  // What the plugin needs from version 2 on.
  installs: (versionOf) =>
    meetsRange(versionOf("node"), "^22.22.3 || ^24.16 || >=26.3") && meetsRange(versionOf("eslint"), ">=10")
      ? undefined
      : { "eslint-plugin-astro": "^1.5" },
  use: [
    { name: "standard/astro-ignores", tag: "astro", ignores: ["**/.astro/"] },
    createScriptEntries("astro", packages),
    `
    # The plugin cuts each <script> out of a page, and names it page.astro/0.ts.
    use eslint-plugin-astro  ^1.5 || ^2 || ^3  :recommended  -files **/*.astro  -files **/*.astro/*.{js,ts}  -tag astro;
    `,
    {
      name: "standard/astro-parser",
      tag: "astro",
      files: ["**/*.astro"],
      // The preset reads TypeScript only if it finds a parser in the project itself.
      processor: "astro/client-side-ts",
      languageOptions: { parserOptions: SCRIPT_PARSER_OPTIONS },
    },
    {
      name: "standard/astro-server",
      tag: "astro",
      files: ["**/src/{pages,actions}/**/*.js", "**/src/middleware.js"],
      ...withGlobals(globals.node),
    },
    // Astro refers to its generated types in this way.
    "no typescript-eslint  ^8  triple-slash-reference  -files **/env.d.ts  -tag astro;",
  ],
};
