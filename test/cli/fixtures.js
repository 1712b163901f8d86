import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { DEMO, installed } from "../collection/fixtures.js";
import { run } from "../packed/package-builds.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");
const MANIFEST = { type: "module", devDependencies: { eslint: "*", "eslint-plugin-demo": "^1.2.0" } };

/** A plugin that uses what ESLint has removed, though its peer range allows any version. */
export const OUTDATED = installed(
  "eslint-plugin-open",
  `export default { rules: {
    "at-start": { create: (context) => (context.getSourceCode(), {}) },
    "on-node": { create: (context) => ({ Identifier: () => context.getScope() }) },
    function: () => ({}),
    broken: { create() { throw new TypeError("Broken."); } },
    sound: { create: (context) => (context.sourceCode ?? context.getSourceCode(), {}) },
  } };`,
  { peerDependencies: { eslint: ">=4" } },
);

/** The source of a module that exports a collection. `use` and `more` are source text. */
export function collecting(use, more = "") {
  return `import { collect } from "eslint-plugin-collector";
export default collect({ from: import.meta.url, ${more} use: ${use.startsWith("[") ? use : `\`${use}\``} });\n`;
}

/** A project that has the built package and the demo plugin installed. */
export function cliProject(files) {
  const dir = scratchProject({ "package.json": JSON.stringify(MANIFEST), ...DEMO, ...files });
  mkdirSync(path.join(dir, "node_modules"), { recursive: true });
  symlinkSync(REPOSITORY, path.join(dir, "node_modules/eslint-plugin-collector"), "junction");
  const cliIn = (folder, ...args) =>
    run(path.join(dir, folder), process.execPath, [path.join(REPOSITORY, "dist/cli.js"), ...args]);
  const eslintIn = (folder, ...args) =>
    run(path.join(dir, folder), process.execPath, [
      path.join(REPOSITORY, "node_modules/eslint/bin/eslint.js"),
      ...args,
    ]);
  return {
    dir,
    cliIn,
    cli: (...args) => cliIn(".", ...args),
    json: (...args) => JSON.parse(cliIn(".", ...args, "--json").stdout),
    eslintIn,
    eslint: (...args) => eslintIn(".", ...args),
    read: (name) => readFileSync(path.join(dir, name), "utf8"),
    write: (more) => writeFiles(dir, more),
  };
}
