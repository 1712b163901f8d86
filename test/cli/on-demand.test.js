// Each run is a process of its own, since a cache is neither read nor written twice in one.
import { existsSync, rmSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { installed, RULE } from "../collection/fixtures.js";
import { run } from "../packed/package-builds.js";
import { cliProject, collecting } from "./fixtures.js";

const ESLINT = path.resolve(import.meta.dirname, "../../node_modules/eslint/bin/eslint.js");
const LINE = "use eslint-plugin-heavy ^1;";

const HEAVY = {
  ...installed(
    "eslint-plugin-heavy",
    `import { existsSync, writeFileSync } from "node:fs";
    import { parse } from "espree";
    import { glob } from "./glob.js";
    writeFileSync("loaded", "");
    const plugin = { meta: { name: "heavy", version: "1.2.3" }, rules: { a: ${RULE} }, configs: {} };
    Object.defineProperty(plugin.rules, "late", { enumerable: true, get: () => plugin.rules.a });
    const files = [glob, process.env.HEAVY_GLOB ?? [], existsSync("also-js") ? "*.js" : []].flat();
    const parser = { meta: { name: "heavy" }, parse };
    plugin.configs.recommended = [{ files, languageOptions: { parser }, rules: { "heavy/a": 2 } }];
    export default plugin;`,
  ),
  "node_modules/eslint-plugin-heavy/glob.js": 'export const glob = "*.hv";',
  "a.js": "// eslint-disable-next-line no-empty\n{}",
  "b.js": "/* eslint-disable heavy/a */",
  "a.hv": "",
};

/** A project in which ESLint has run once. */
function warmed(config = collecting(`["${LINE}", { files: ["b.js"], rules: { "heavy/a": 0 } }]`)) {
  const project = cliProject({ ...HEAVY, "eslint.config.js": config });
  function lint(files, env) {
    rmSync(path.join(project.dir, "loaded"), { force: true });
    const { stdout, stderr } = run(project.dir, process.execPath, [ESLINT, ...files], env);
    return { isLoaded: existsSync(path.join(project.dir, "loaded")), isReported: stdout.includes("Found"), stderr };
  }
  expect(lint(["a.js"])).toEqual({ isLoaded: true, isReported: false, stderr: "" });
  return { ...project, lint };
}

const WORKS = { isLoaded: true, isReported: true, stderr: "" };

test("a plugin and its parser load only for a file that needs them, and not for a rule that is off", () => {
  const { lint } = warmed();
  expect(lint(["a.js", "b.js"])).toEqual({ isLoaded: false, isReported: false, stderr: "" });
  expect(lint(["a.js", "a.hv"])).toEqual(WORKS);
});

test("a rule that its plugin loads late, and that no preset sets, works from a block", () => {
  const { lint } = warmed(collecting(`["${LINE}", { files: ["late/**"], rules: { "heavy/late": 2 } }]`));
  expect(lint(["--rule", "heavy/late: 2", "a.js"])).toEqual(WORKS);
});

describe("what a preset holds is not taken from the cache after a change of", () => {
  test("one of its modules, even with the same size and time", () => {
    const { lint, write, dir } = warmed();
    const name = "node_modules/eslint-plugin-heavy/glob.js";
    const { atime, mtime } = statSync(path.join(dir, name));
    write({ [name]: 'export const glob = "*.js";' });
    utimesSync(path.join(dir, name), atime, mtime);
    expect(lint(["a.js"])).toEqual(WORKS);
  });

  test("an environment variable or a file that it reads", () => {
    const { lint, write } = warmed();
    expect(lint(["a.js"], { HEAVY_GLOB: "a.js" })).toEqual(WORKS);
    expect(lint(["a.js"])).toMatchObject({ isReported: false });
    write({ "also-js": "" });
    expect(lint(["a.js"])).toEqual(WORKS);
  });
});

test("a plugin that waits is still the object that an import gives, inside the collection and beside it", () => {
  const { lint } = warmed(`import { collect } from "eslint-plugin-collector";
    const collection = collect({ from: import.meta.url, use: "${LINE}" });
    const { default: heavy } = await import("eslint-plugin-heavy");
    if (collection.plugins.heavy !== heavy) throw new Error("Another object.");
    export default [...collection, { plugins: { heavy } }];`);
  expect(lint(["a.hv"])).toEqual(WORKS);
});
