import globals from "globals";
import { createScriptEntries, SCRIPT_PARSER_OPTIONS } from "../shared/components.js";
import { withGlobals } from "../shared/globals.js";
import type { Tag } from "./tag.js";

const packages = /^(?:svelte|@sveltejs\/kit|eslint-plugin-svelte)$/;
const files = ["**/*.svelte", "**/*.svelte.{js,ts}"];

/** What SvelteKit runs only on the server. */
const SERVER_FILES = ["**/+server.js", "**/*.server.js", "**/lib/server/**/*.js"];

export const svelte: Tag = {
  name: "svelte",
  signs: { packages },
  use: [
    createScriptEntries("svelte", packages),
    {
      package: "eslint-plugin-svelte",
      range: "^3",
      // That rule reports every plain link, which is a mistake only in an app with a base path.
      select: [":recommended", "!/^no-navigation-without-/"],
      files,
      tag: "svelte",
    },
    {
      name: "standard/svelte-parser",
      tag: "svelte",
      files,
      languageOptions: { sourceType: "module", parserOptions: SCRIPT_PARSER_OPTIONS },
      // `$effect(() => { count; save(); })` reads count to depend on it.
      rules: { "@typescript-eslint/no-unused-expressions": "off" },
    },
    { name: "standard/svelte-server", tag: "svelte", files: SERVER_FILES, ...withGlobals(globals.node) },
  ],
};
