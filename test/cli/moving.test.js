// The commands, in a project that comes from an eslintrc or takes its collection from a package.
import { describe, expect, test } from "vitest";
import { installed, pluginSource } from "../collection/fixtures.js";
import { run } from "../packed/package-builds.js";
import { cliProject, collecting } from "./fixtures.js";

const LOCK = "eslint-collector.lock.json";
const manifest = (devDependencies, more) => ({
  "package.json": JSON.stringify({ type: "module", devDependencies, ...more }),
});
const old = (name, eslint, source = "module.exports = { rules: {} };") =>
  installed(name, source, { type: "commonjs", exports: undefined, peerDependencies: { eslint } });
const ESLINT_8 = { "node_modules/eslint/package.json": '{ "name": "eslint", "version": "8.57.1" }' };
const driftIn = (project) =>
  project.json("check").findings.flatMap(({ kind, message }) => (kind === "drift" ? message : []));

describe("init", () => {
  test("takes over an eslintrc, adds the enum rules, and minds the scripts", () => {
    const project = cliProject({
      ...manifest(
        { eslint: "*", "eslint-plugin-collector": "*" },
        { scripts: { lint: 'eslint -c .eslintrc.yml "src/**/*.{js,jsx}"' } },
      ),
      ".eslintrc.yml": "rules: { yoda: 2 }",
      "src/a.jsx": '/** @param {"red" | "green"} color */\nfunction isBar(color) { return "bar" === color; }',
    });
    expect(project.cli("init")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('"lint" passes -c .eslintrc.yml'),
    });
    expect(project.eslint("src").stdout).toMatch(/(?=[^]*yoda)[^]*collector\/no-unknown-member/);
  });

  test.each([
    ["^8 || ^9 || ^10", 'npm install -D "eslint@^9.22 || ^10" eslint-plugin-collector'],
    ["^8 || ^9", 'npm install -D "eslint@^9.22" eslint-plugin-collector'],
    [
      "^8",
      `npm pkg set 'overrides.eslint-plugin-old.eslint=$eslint' && npm install -D "eslint@^9.22 || ^10" eslint-plugin-collector`,
    ],
  ])("upgrades ESLint 8 in a way that npm accepts beside a plugin for %s", (peer, install) => {
    const files = {
      ...manifest({ eslint: "^8", "eslint-plugin-old": "*" }),
      ...ESLINT_8,
      ...old("eslint-plugin-old", peer),
    };
    expect(cliProject({ ...files, ".eslintrc": "{}" }).json("init").install).toBe(install);
  });

  test("upgrades the packages of a Vue 2 project, and picks its rules", () => {
    const declared = {
      eslint: "^10",
      "eslint-plugin-collector": "*",
      vue: "^2.6.14",
      "eslint-plugin-vue": "^7",
      "vue-eslint-parser": "^7",
    };
    expect(cliProject(manifest(declared)).json("init")).toMatchObject({
      tags: ["browser", "vue", "vue2"],
      install: 'npm install -D "eslint-plugin-vue@^10" "vue-eslint-parser@^10"',
    });
  });
});

test("before anything is installed, init overrides each package that it upgrades, for whoever has it as a peer", () => {
  const declared = { eslint: "^8", vue: "^2.7", "eslint-plugin-vue": "^9", "@vue/eslint-config-a": "^11" };
  expect(cliProject(manifest(declared)).json("init").install).toMatch(
    /^npm pkg set 'overrides.eslint=\$eslint' 'overrides.eslint-plugin-vue=\$eslint-plugin-vue' && npm install/,
  );
});

describe("a collection from a package", () => {
  const shared = (source, version = "2.1.0") => ({
    ...installed("@acme/lint", source, {
      version,
      dependencies: { "eslint-plugin-collector": "*", "eslint-plugin-demo": "*" },
    }),
    "eslint.config.js": 'export { default } from "@acme/lint";',
  });
  const DEMO = collecting("use eslint-plugin-demo ^1;", 'name: "acme",');

  test("is listed and locked with its version, which an older lock need not have", () => {
    const project = cliProject(shared(DEMO));
    expect(project.cli("list").stdout).toMatch(/^@acme\/lint +- +2\.1\.0 +ok\n└─ eslint-plugin-demo/m);
    project.cli("lock");
    project.write(shared(DEMO, "2.2.0"));
    expect(driftIn(project)).toEqual(["changed  @acme/lint 2.1.0 -> 2.2.0"]);
    project.write({ [LOCK]: project.read(LOCK).replace('"@acme/lint": "2.1.0",', "") });
    expect(driftIn(project)).toEqual([]);
  });

  test("is seen by init to hold the enum rules, or not to", () => {
    const holding = shared(collecting("use eslint-plugin-collector *;"));
    expect(cliProject(holding).cli("init").stderr).toContain("It has the enum rules already, through @acme/lint.");
    expect(cliProject(shared(DEMO)).cli("init").stderr).toContain("collector.configs.recommended");
  });
});

describe("an eslintrc line", () => {
  const files = {
    ...manifest({ eslint: "^10", "eslint-plugin-old": "*" }),
    ...old("eslint-plugin-old", "^8"),
    ...old("eslint-config-base", "*", 'module.exports = { plugins: ["old"] };'),
    "eslint.config.js": collecting("use ./.eslintrc * -compat;"),
    ".eslintrc": "extends: base\nrules: { no-unused-vars: 2, valid-jsdoc: 2 }",
    ".eslintignore": "dist",
    "test/.eslintrc": "rules: { curly: 2 }",
    "test/a.js": "/* eslint-env mocha, node: false */",
    "package-lock.json": "{}",
  };

  test("lists what it brings", () => {
    const names = cliProject(files)
      .json("list")
      .map(({ name, version }) => `${name} ${version}`);
    expect(names).toEqual(["./.eslintrc null", "eslint-config-base 1.2.3", "eslint-plugin-old 1.2.3"]);
  });

  test("has check name what is lost, and the override that deps --write adds", () => {
    const project = cliProject(files);
    expect(project.json("check").findings).toMatchObject([
      {
        kind: "overrides",
        message: expect.stringContaining("npm pkg set 'overrides.eslint-plugin-old.eslint=$eslint'"),
      },
      { kind: "eslintrc", message: expect.stringContaining("removed valid-jsdoc") },
    ]);
    project.cli("deps", "--write");
    expect(JSON.parse(project.read("package.json")).overrides).toEqual({ "eslint-plugin-old": { eslint: "$eslint" } });
    expect(project.cli("check", "--ignore", "eslintrc")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("1 ignored"),
      stderr: expect.stringMatching(/eslint-env.*test\/a\.js/),
    });
  });

  test("shows no drift from a lock of the first release, and shows a subfolder's change from a new one", () => {
    const blocks = [{ ignores: ["**/*.{json,jsonc,json5,md,css}"], rules: { "no-unused-vars": "error" } }];
    const lock = { formatVersion: 1, versions: {}, entries: [{ entry: "use ./.eslintrc", blocks }] };
    const project = cliProject({ ...files, [LOCK]: JSON.stringify(lock) });
    expect(driftIn(project)).toEqual([]);
    project.cli("lock");
    project.write({ "test/.eslintrc": "rules: { curly: 1 }" });
    expect(driftIn(project)).toEqual(["changed  curly error in test/** -> warn in test/**"]);
  });
});

test("a keeper's lock has the tags that are not picked, as far as they are installed", () => {
  const extra = (version, severity) =>
    installed(
      "eslint-plugin-extra",
      pluginSource(["a"], `plugin.configs.recommended = { rules: { "extra/a": ${severity} } };`),
      { version },
    );
  const project = cliProject({
    "eslint.config.js": collecting("use eslint-plugin-demo *; use eslint-plugin-extra ^1 -tag extra;"),
  });
  project.cli("lock");
  const without = project.read(LOCK);
  project.write(extra("1.0.0", 1));
  expect(driftIn(project)).toEqual([]);
  project.cli("lock");
  project.write(extra("1.1.0", 2));
  expect(driftIn(project)).toEqual(["changed  eslint-plugin-extra 1.0.0 -> 1.1.0", "changed  extra/a warn -> error"]);
  const elsewhere = cliProject({ "eslint.config.js": project.read("eslint.config.js"), [LOCK]: project.read(LOCK) });
  expect([driftIn(elsewhere), without.includes("extra")]).toEqual([[], false]);
});

describe("check", () => {
  const config = (option) => ({
    "eslint.config.js": collecting(`["use eslint-plugin-demo * old;", { rules: { "demo/no-a": [2, ${option}] } }]`),
  });

  test("gates on drift while it ignores deprecated rules, and refuses a kind that does not exist", () => {
    const project = cliProject(config('"a"'));
    project.cli("lock");
    expect(project.cli("check", "--ignore", "deprecated").status).toBe(0);
    project.write(config('"b"'));
    expect(project.json("check", "--ignore", "deprecated", "--ignore", "pin").findings).toMatchObject([
      { kind: "drift" },
    ]);
    expect(project.cli("check", "--ignore", "drfit")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"drift"'),
    });
  });

  test("takes a path that Windows joined for the same path, and prints no escape from the lock", () => {
    const project = cliProject(config('"src/app"'));
    project.cli("lock");
    const lock = project.read(LOCK).replace("src/app", "src\\\\app").replace('"1.2.3"', '"\\u001b[2J"');
    project.write({ [LOCK]: lock });
    const { stdout } = project.cli("check", "--ignore", "deprecated");
    expect([stdout.includes("\u001b"), stdout]).toEqual([false, expect.stringContaining("1 finding.")]);
  });
});

test("deps --write adds an override for a -compat line before anything is installed, but not under pnpm", () => {
  const files = {
    ...manifest({ eslint: "^10" }),
    "eslint.config.js": collecting('[{ package: "eslint-plugin-a", range: "^1", compat: true }]'),
  };
  const overrides = [{}, { "pnpm-lock.yaml": "" }].map((more) => {
    const project = cliProject({ ...files, ...more });
    project.cli("deps", "--write");
    return JSON.parse(project.read("package.json")).overrides;
  });
  expect(overrides).toEqual([{ "eslint-plugin-a": { eslint: "$eslint" } }, undefined]);
});

test("types writes no path of the checkout", () => {
  const project = cliProject({
    "eslint.config.js": collecting("use ./rules *;"),
    "rules/a.js": `export default { create: () => ({}), meta: { docs: { description: "A.", url: import.meta.url },
      schema: [{ type: "object", properties: { root: { type: "string", description: "By default " + process.cwd() } } }] } };`,
  });
  project.cli("types");
  expect(project.read("eslint-collector.d.ts")).toContain("./rules/a.js");
  expect(project.read("eslint-collector.d.ts")).not.toContain(project.dir);
});

test("a shared collection can hand on the command", () => {
  const project = cliProject({
    "eslint.config.js": collecting("use eslint-plugin-demo *;"),
    "cli.mjs": 'import "eslint-plugin-collector/cli";',
  });
  expect(run(project.dir, process.execPath, ["cli.mjs", "list"]).stdout).toContain("eslint-plugin-demo");
});

test("the lock of an Nx workspace from before its projects were read shows no drift, and a new one does", () => {
  const project = cliProject({
    "eslint.config.js": collecting("use ./.eslintrc.json *"),
    ".eslintrc.json":
      '{ "root": true, "ignorePatterns": ["**/*"], "overrides": [{ "files": "*.test.*", "rules": {} }] }',
  });
  project.cli("lock");
  project.write({
    [LOCK]: project.read(LOCK).replaceAll("!!", ""),
    "app/.eslintrc.json": '{ "ignorePatterns": ["!**/*"], "rules": { "yoda": 2 } }',
  });
  expect(driftIn(project)).toEqual([]);
  project.cli("lock");
  project.write({ "app/.eslintrc.json": '{ "ignorePatterns": ["!**/*"], "rules": { "yoda": 1 } }' });
  expect(driftIn(project)).toEqual([expect.stringContaining("yoda")]);
});

test("init reads a range in pnpm's catalog, and says that its command replaces it", () => {
  const init = (range) =>
    cliProject({
      ...manifest({ eslint: "catalog:lint", "eslint-plugin-collector": "*" }),
      "pnpm-workspace.yaml": `catalogs: { lint: { eslint: ${range} } }`,
    }).cli("init").stdout;
  expect(init("^8.57.0")).toMatch(/pnpm add -D -w "eslint@[^]*takes eslint out of the catalog/);
  expect(init("^10.0.0")).toContain("declared already");
});
