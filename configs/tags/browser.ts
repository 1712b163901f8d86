import globals from "globals";
import { withGlobals } from "../shared/globals.js";
import { FRAMEWORKS } from "../shared/packages.js";
import type { Tag } from "./tag.js";

const TOOLING = ["**/*.{cjs,cts}", "**/*.config.{js,mjs,ts,mts}"];

export const browser: Tag = {
  name: "browser",
  signs: {
    packages: new RegExp(`${FRAMEWORKS.source}|^(?:react-dom|electron)$`),
    files: /^(?:index\.html|\.browserslistrc)$/,
    keys: ["browser", "browserslist"],
  },
  use: [
    { name: "standard/not-node", tag: "browser", ...withGlobals(globals.node, "off") },
    { name: "standard/browser", tag: "browser", ...withGlobals(globals.browser) },
    { name: "standard/tooling", tag: "browser", files: TOOLING, ...withGlobals(globals.node) },

    // With both tags, a file may run anywhere, and a bundler may read it in place of Node.
    { name: "standard/anywhere", tag: "browser+node", ...withGlobals(globals.node) },
    {
      name: "standard/bundled",
      tag: "browser+node",
      files: ["**/*.js"],
      languageOptions: { sourceType: "module" },
    },
    {
      package: "eslint-plugin-n",
      range: "^17 || ^18",
      no: true,
      select: "/^no-unsupported-features/",
      tag: "browser+node",
    },
  ],
};
