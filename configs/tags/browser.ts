import globals from "globals";
import { withGlobals } from "../scopes/globals.js";
import type { Tag } from "./tag.js";

const TOOLING = ["**/*.{cjs,cts}", "**/*.config.{js,mjs,ts,mts}"];

export const browser: Tag = {
  name: "browser",
  signs: {
    packages: /^(?:react-dom|react|preact|vue|svelte|solid-js|lit|next|nuxt|@angular\/core)$/,
    files: /^(?:index\.html|\.browserslistrc)$/,
    keys: ["browser", "browserslist"],
  },
  first: [{ name: "standard/not-node", tag: "browser", ...withGlobals(globals.node, "off") }],
  use: [
    { name: "standard/browser", tag: "browser", ...withGlobals(globals.browser) },
    { name: "standard/tooling", tag: "browser", files: TOOLING, ...withGlobals(globals.node) },
  ],
};
