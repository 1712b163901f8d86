import path from "node:path";
import { fileURLToPath } from "node:url";
import globals from "globals";
import { collect } from "../src/collection/collect.js";
import { bindToBundledTypescript } from "../src/collection/load/typescript-7.js";
import type { Collection } from "../src/collection/model/types.js";
import { plugin } from "./plugin.js";
import { requirable } from "./requirable.js";
import { withGlobals } from "./scopes/globals.js";
import { TYPESCRIPT } from "./scopes/globs.js";
import { TAGS } from "./tags/index.js";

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

    `
    use eslint             ^9.22 || ^10;
    use @eslint/js         ^9.22 || ^10  :recommended;
    use typescript-eslint  ^8            :recommended  -files ${TYPESCRIPT};
    use typescript-eslint  ^8            :base         -files **/*.jsx;
    `,
    { package: "eslint-plugin-collector", range: "*", value: plugin, select: ":recommended" },

    TAGS.map(({ first = [] }) => first),
    TAGS.map(({ use }) => use),
  ],
});

export default standard;

const required = requirable(standard);
/** @internal Kept out of the declarations: TypeScript before 5.6 cannot parse this name. */
export { required as "module.exports" };
