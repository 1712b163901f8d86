import globals from "globals";
import { withGlobals } from "../scopes/globals.js";
import { TYPESCRIPT } from "../scopes/globs.js";
import type { Tag } from "./tag.js";

export const node: Tag = {
  name: "node",
  signs: { packages: /^(?:@types\/node|eslint-plugin-n|express|fastify|koa|next|nuxt|@nestjs\/core)$/, keys: ["bin"] },
  first: [{ name: "standard/not-browser", tag: "node", ...withGlobals(globals.browser, "off") }],
  use: [
    { name: "standard/node", tag: "node", ...withGlobals(globals.node) },
    `
    # Whether an import resolves or is published depends on the bundler and the package, which these rules cannot see.
    use eslint-plugin-n  ^17 || ^18  :mixed-esm-and-cjs   !/^no-(missing|unpublished)-/  -tag node;
    use eslint-plugin-n  ^17 || ^18  :recommended-module  !/^no-(missing|unpublished)-/  -files ${TYPESCRIPT}  -tag node;
    `,
  ],
};
