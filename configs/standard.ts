import path from "node:path";
import { fileURLToPath } from "node:url";
import globals from "globals";
import { collect } from "../src/collection/compose/collect.js";
import type { Collection, CollectOptions } from "../src/collection/model/types.js";
import { bindToBundledTypescript } from "../src/collection/packages/typescript-7.js";
import { plugin } from "./plugin.js";
import { makeRequirable } from "./requirable.js";
import { getGitIgnores } from "./shared/git-ignored.js";
import { withGlobals } from "./shared/globals.js";
import { TYPESCRIPT } from "./shared/globs.js";
import { inspectable } from "./shared/inspector.js";
import { NO_UNUSED_VARS } from "./shared/unused-names.js";
import { TAGS } from "./tags/index.js";
import type { Entries } from "./tags/tag.js";

const GENERATED = [
  "**/dist/",
  "**/coverage/",
  "build/",
  "out/",
  "**/.{next,nuxt,output,svelte-kit,turbo,yarn}/",
  "**/.pnp.*",
  "**/*.min.js",
];

const DEFAULT: Entries = [
  { name: "standard/ignores", ignores: GENERATED },
  { name: "standard/gitignore", ignores: getGitIgnores() },

  // Until a tag says where the code runs, it may run anywhere.
  { name: "standard/globals", ...withGlobals({ ...globals.browser, ...globals.node }) },
  { name: "standard/jsx", files: ["**/*.js"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },

  "use eslint  ^9.22 || ^10;",
  { package: "@eslint/js", range: "^9.22 || ^10", select: ":recommended", rules: { "no-unused-vars": NO_UNUSED_VARS } },
  {
    package: "typescript-eslint",
    range: "^8",
    select: ":recommended",
    rules: { "no-unused-vars": NO_UNUSED_VARS },
    files: [TYPESCRIPT],
  },
  "use typescript-eslint  ^8  :base  -files **/*.jsx;",
  { package: "eslint-plugin-collector", range: "*", value: plugin, select: ":recommended" },
];

function flatten(entries: Entries): Entries[] {
  if (typeof entries === "string") return [entries];
  return "length" in entries ? entries.flatMap(flatten) : [inspectable(entries)];
}

bindToBundledTypescript(path.dirname(fileURLToPath(import.meta.url)));

const standard: Collection = collect({
  from: import.meta.url,
  name: "standard",
  tags: { vue2: [":vue"] },
  use: flatten([DEFAULT, TAGS.map(({ use }) => use)]) as CollectOptions["use"],
});

export default standard;

const required = makeRequirable(standard);
/** @internal Kept out of the declarations: TypeScript before 5.6 cannot parse this name. */
export { required as "module.exports" };
