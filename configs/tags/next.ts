import globals from "globals";
import { withGlobals } from "../shared/globals.js";
import { matchRivalPackages } from "../shared/packages.js";
import type { Tag } from "./tag.js";

const packages = /^(?:next|@next\/eslint-plugin-next)$/;
// Any other package of a workspace, a server too, is no Next app.
const ignores = [matchRivalPackages(packages, /./)];

export const next: Tag = {
  name: "next",
  signs: { packages },
  use: [
    { name: "standard/next-ignores", tag: "next", ignores: ["**/next-env.d.ts"] },
    { name: "standard/next", tag: "next", ignores, ...withGlobals({ ...globals.browser, ...globals.node }) },
    {
      name: "standard/next-modules",
      tag: "next",
      files: ["**/*.js"],
      ignores,
      languageOptions: { sourceType: "module" },
    },
    {
      package: "@next/eslint-plugin-next",
      range: "^16",
      // That rule looks for the pages in the folder that ESLint runs in, and prints a warning from any other.
      select: [":recommended", "!no-html-link-for-pages"],
      ignores,
      tag: "next",
    },
    // A server action must be async, even if it awaits nothing.
    { package: "typescript-eslint", range: "^8", no: true, select: "require-await", ignores, tag: "next+typed" },
  ],
};
