import globals from "globals";
import { isObject } from "../../src/shared/data.js";
import { withGlobals } from "../shared/globals.js";
import { TYPESCRIPT } from "../shared/globs.js";
import { listParentManifests } from "../shared/packages.js";
import type { Tag } from "./tag.js";

/** For a package without `engines`: the oldest line of Node that is still maintained. */
const ASSUMED_NODE = "^22.22";

/** A server's static files run in the browser. */
const STATIC_FILES = "**/public/**/*.js";

const isInModulePackage = (file: string) => listParentManifests(file).next().value?.type === "module";
const isInCommonJsPackage = (file: string) => !isInModulePackage(file);

function declaresNodeVersion(file: string): boolean {
  const engines = listParentManifests(file).next().value?.engines;
  return isObject(engines) && engines.node !== undefined;
}

const preset = (name: string) => ({
  package: "eslint-plugin-n",
  range: "^17 || ^18",
  // Whether an import resolves or is published depends on the bundler and the package, which these rules cannot see.
  select: [name, "!/^no-(missing|unpublished)-/"],
  // Node 18 and 20 call `fetch` experimental, yet they have it.
  rules: { "no-unsupported-features/node-builtins": ["error", { allowExperimental: true }] as ["error", object] },
  ignores: [STATIC_FILES],
  tag: "node",
});

export const node: Tag = {
  name: "node",
  signs: {
    packages: /^(?:express|fastify|koa|nuxt|electron|@hapi\/hapi|@hono\/node-server|@nestjs\/core|eslint-plugin-n)$/,
    keys: ["bin"],
  },
  // A web app has these too, for its build.
  weakSigns: { packages: /^@types\/node$/, keys: ["engines.node"], unless: "browser" },
  // Servers and commands call process.exit() on purpose.
  selectors: ["!n/no-process-exit"],
  use: [
    { name: "standard/not-browser", tag: "node", ignores: [STATIC_FILES], ...withGlobals(globals.browser, "off") },
    { name: "standard/node", tag: "node", ...withGlobals(globals.node) },
    { ...preset(":recommended-script"), files: ["**/*.cjs", ["**/*.js", isInCommonJsPackage]] },
    { ...preset(":recommended-module"), files: ["**/*.mjs", ["**/*.js", isInModulePackage], TYPESCRIPT] },
    {
      name: "standard/node-version",
      tag: "node",
      ignores: [declaresNodeVersion],
      settings: { node: { version: ASSUMED_NODE } },
    },
  ],
};
