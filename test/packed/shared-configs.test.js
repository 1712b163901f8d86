// What the keeper of a shared config does, with real plugins.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { run } from "./package-builds.js";
import { eslintIn, realProject, reportedRules, runCollector, runEslint } from "./projects.js";

const collecting = (...entries) => `import { collect } from "eslint-plugin-collector";
  export default collect({ from: import.meta.url, use: ${JSON.stringify(entries)} });`;

test("a preset is adopted as warnings, and later entries need no range", async () => {
  const cwd = await realProject({
    "eslint.config.js": collecting(
      "use eslint-plugin-regexp ^3 :recommended=warn; use eslint-plugin-regexp sort-alternatives;",
      {
        package: "eslint-plugin-regexp",
        rules: { "prefer-d": ["error", { insideCharacterClass: "range" }] },
      },
    ),
  });
  const { rules } = await eslintIn(cwd).calculateConfigForFile("a.js");
  expect(rules).toMatchObject({
    "regexp/no-dupe-disjunctions": [1],
    "regexp/sort-alternatives": [2],
    "regexp/prefer-d": [2, { insideCharacterClass: "range" }],
  });
});

test("types lets TypeScript check the options of a real plugin's rules", async () => {
  const withOption = (option) => `/// <reference path="eslint-collector.d.ts" />
    import { collect } from "eslint-plugin-collector";
    collect({ from: "", use: [{ rules: { "regexp/prefer-d": ["error", { insideCharacterClass: "${option}" }] } }] });`;
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true };
  const cwd = await realProject({
    "eslint.config.js": collecting("use eslint-plugin-regexp ^3;"),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "right.ts": withOption("range"),
    "wrong.ts": withOption("rnage"),
  });
  expect(runCollector(cwd, "types").status).toBe(0);
  const { stdout } = run(cwd, process.execPath, ["../node_modules/typescript/bin/tsc"]);
  expect(stdout.match(/^\w+\.ts/gm)).toEqual(["wrong.ts"]);
});

test("a language that is kept to one folder leaves JavaScript's rules on", async () => {
  const cwd = await realProject({
    "eslint.config.js": collecting("use @eslint/js *; use @eslint/json *;", {
      basePath: "data",
      files: ["**/*"],
      language: "json/json",
    }),
    "a.js": "debugger;",
  });
  expect(await reportedRules(eslintIn(cwd), "a.js")).toEqual(["no-debugger"]);
});

test("a typed preset works when ESLint runs in a subfolder", async () => {
  const cwd = await realProject({
    "eslint.config.js": collecting("use typescript-eslint * :recommended-type-checked;", {
      languageOptions: { parserOptions: { projectService: true } },
    }),
    "tsconfig.json": "{}",
    "src/a.ts": "Promise.resolve();",
  });
  expect(runEslint(path.join(cwd, "src"), "a.ts").stdout).toContain("no-floating-promises");
});

test("--cache notices an edit to a rule behind a local plugin", async () => {
  const rule = (message) => ({
    "lint/rules/x.js": `export default { create: (context) => ({ Program: (node) => context.report({ node, message: "${message}" }) }) };`,
  });
  const cwd = await realProject({
    "eslint.config.js": collecting("use ./lint/index.js * x -as local;"),
    "lint/index.js": 'import x from "./rules/x.js"; export default { rules: { x } };',
    "a.js": "",
    ...rule("Old"),
  });
  expect(runEslint(cwd, "--cache", "a.js").stdout).toContain("Old");
  writeFiles(cwd, rule("New"));
  expect(runEslint(cwd, "--cache", "a.js").stdout).toContain("New");
});

test("deps --write gives a shared collection its dependencies, and keeps a prerelease that meets the pin", async () => {
  const cwd = await realProject({
    "package.json": JSON.stringify({
      name: "eslint-config-acme",
      type: "module",
      exports: "./index.js",
      dependencies: { "eslint-plugin-regexp": "3.4.0-beta.1" },
    }),
    "index.js": collecting("use eslint-plugin-regexp ^3; use eslint-plugin-n ^18;"),
  });
  expect(runCollector(cwd, "deps", "index.js", "--write").status).toBe(0);
  expect(JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8")).dependencies).toEqual({
    "eslint-plugin-collector": expect.any(String),
    "eslint-plugin-n": "^18",
    "eslint-plugin-regexp": "3.4.0-beta.1",
  });
});

test("check notes a plugin whose rules nothing turns on, and still passes", async () => {
  const cwd = await realProject({ "eslint.config.js": collecting("use eslint-plugin-simple-import-sort *;") });
  const { status, stdout, stderr } = runCollector(cwd, "check");
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining("eslint-plugin-simple-import-sort")]);
});
