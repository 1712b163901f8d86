import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { detectTags } from "../../src/cli/init/detect-tags.ts";
import { scratchProject } from "../support/scratch.js";
import { cliProject } from "./fixtures.js";

const READY = { eslint: "*", "eslint-plugin-collector": "*" };

test("it picks the tags that fit, and prints the command of the project's package manager", () => {
  const project = cliProject({
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { react: "*" },
      devDependencies: { ...READY, vitest: "*" },
    }),
    "tsconfig.json": "{}",
    ".prettierrc": "",
    "pnpm-lock.yaml": "",
  });
  expect(project.cli("init").stdout).toContain(
    'pnpm add -D "eslint-plugin-react-hooks@^6.1 || ^7" "@vitest/eslint-plugin@^1" "eslint-config-prettier@^9 || ^10"\n',
  );
  expect(project.read("eslint.config.js")).toContain(
    'standard.pick(":default", ":typed", ":browser", ":react", ":vitest", ":prettier")',
  );
});

test.each([
  [[], "eslint.config.mjs"],
  [["--config", "lint.cjs"], "lint.cjs"],
])("in a CommonJS project, init %j writes a config that ESLint runs", (args, file) => {
  const project = cliProject({ "package.json": JSON.stringify({ devDependencies: READY }), "a.js": "debugger;" });
  expect(project.json("init", ...args)).toEqual({ file, tags: [], install: null, advice: null });
  expect(project.eslint("--config", file, "a.js").stdout).toContain("no-debugger");
});

test("it asks for ESLint and the plugin where they are not declared", () => {
  const { install, tags } = cliProject({ "package.json": '{ "bin": "a.js" }' }).json("init");
  expect(tags).toEqual(["node"]);
  expect(install).toBe('npm install -D "eslint@^9.22 || ^10" eslint-plugin-collector "eslint-plugin-n@^17 || ^18"');
});

test.each(["eslint.config.js", "eslint.config.cts"])("it neither overwrites nor shadows %s", (name) => {
  const project = cliProject({ [name]: "mine" });
  expect(project.cli("init")).toMatchObject({ status: 2, stderr: expect.stringContaining(`${name} already exists`) });
  expect([project.read(name), readdirSync(project.dir).filter((file) => file.startsWith("eslint"))]).toEqual([
    "mine",
    [name],
  ]);
});

const using = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => [name, "*"])) });

describe("the tags", () => {
  const tagsOf = (files) => {
    const texts = Object.entries(files).map(([name, text]) => [
      name,
      typeof text === "string" ? text : JSON.stringify(text),
    ]);
    return detectTags(scratchProject(Object.fromEntries(texts))).map(({ name }) => name);
  };

  test.each([
    [using("@types/node"), ["node"]],
    [using("@types/node", "vue"), ["browser", "vue"]],
    [{ engines: { node: ">=20" } }, ["node"]],
    [{ engines: { node: ">=20" }, ...using("astro") }, ["browser", "astro"]],
    [{ engines: { npm: ">=9" } }, []],
    [using("express", "svelte"), ["node", "browser", "svelte"]],
    [using("next"), ["browser", "react", "next"]],
    [using("react-scripts", "oxlint"), ["jest", "oxlint"]],
    [{ mocha: {} }, ["mocha"]],
  ])("of %j are %j", (manifest, tags) => {
    expect(tagsOf({ "package.json": manifest })).toEqual(tags);
  });

  test.each([
    [{ "package.json": { workspaces: ["apps/*", "!apps/old"] } }],
    [{ "package.json": { workspaces: { packages: ["./apps/{api,web}/"] } } }],
    [{ "package.json": {}, "pnpm-workspace.yaml": "\uFEFFpackages:\r\n  - apps/**\r\n  - '!**/old'\r\n" }],
  ])("of a workspace are those of its packages: %j", (root) => {
    const packages = {
      "apps/api/package.json": using("@types/node", "jest"),
      "apps/web/package.json": using("vue"),
      "apps/web/tsconfig.json": {},
      "apps/web/node_modules/a/package.json": using("react"),
      "apps/old/package.json": using("mocha"),
      "examples/a/package.json": using("svelte"),
    };
    expect(tagsOf({ ...root, ...packages })).toEqual(["typed", "node", "browser", "vue", "jest"]);
  });

  test("are not guessed from a damaged workspace file", () => {
    expect(() => tagsOf({ "pnpm-workspace.yaml": "packages: [" })).toThrow(/pnpm-workspace\.yaml is damaged/);
  });
});

test("it asks for versions of the plugins that suit the project's oxlint and ESLint", () => {
  const { install } = cliProject({
    "package.json": JSON.stringify({ devDependencies: READY, ...using("oxlint", "astro") }),
    "node_modules/oxlint/package.json": '{ "version": "1.97.2" }',
    "node_modules/eslint/package.json": '{ "version": "9.30.0" }',
  }).json("init");
  expect(install).toBe('npm install -D "eslint-plugin-astro@^1.5" "eslint-plugin-oxlint@~1.56 || ~1.97"');
});

test("under pnpm, it puts TypeScript 6 beside 7 for a plugin that needs it", () => {
  const { install } = cliProject({
    "package.json": JSON.stringify({ devDependencies: READY, ...using("vitest") }),
    "pnpm-lock.yaml": "",
    "node_modules/typescript/package.json": '{ "version": "7.0.2" }',
  }).json("init");
  expect(install).toContain('"@vitest/eslint-plugin@^1" "typescript@npm:@typescript/typescript6@^6"');
});

describe("with a config already there", () => {
  test.each([
    ["eslint.config.mjs", "export default [\nHERE\n];", "standard.pick"],
    ["eslint.config.cjs", "module.exports = [\nHERE\n];", "standard.pick"],
    [
      "eslint.config.mjs",
      'import js from "@eslint/js";\nexport default [js.configs.recommended,\nHERE\n];',
      "collector.configs",
    ],
  ])("the lines that it prints work in %s: %j", (name, text, expected) => {
    const project = cliProject({
      "package.json": JSON.stringify({ devDependencies: READY }),
      [name]: text.replace("HERE", ""),
      "a.mjs": '/** @param {"red" | "green"} color */\nexport const isBar = (color) => color === "bar";',
    });
    const [importing, item, ...others] = project.cli("init").stderr.match(/^ {2}.*/gm);
    expect([item, others]).toEqual([expect.stringContaining(expected), []]);
    project.write({ [name]: `${importing}\n${text.replace("HERE", item)}` });
    expect(project.eslint("a.mjs").stdout).toContain("collector/no-unknown-member");
  });

  test("it names the tags that the standard collection lacks there, and their packages", () => {
    const { stderr } = cliProject({
      "package.json": JSON.stringify({ devDependencies: READY, ...using("vue") }),
      "eslint.config.mjs": 'export { default } from "eslint-plugin-collector/standard";',
    }).cli("init");
    expect(stderr).toContain("but not :browser, :vue.");
    expect(stderr).toContain('npm install -D "eslint-plugin-vue@^10" "vue-eslint-parser@^10"');
  });
});
