// `scan` in a project that has nothing installed.
import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { npm, run } from "./package-builds.js";
import { emptyProject, packedTarball } from "./projects.js";

const BUG = `process.platform === "windows";\n`;
const FILES = {
  "eslint.config.js": 'throw new Error("The config ran.");',
  "own.config.mjs": `export default [{ settings: { collector: { enums: { Tone: { values: ["warm"], names: ["tone"] } } } } }];`,
  "a.vue": `<template><p /></template>\n<script setup lang="ts">${BUG}</script>`,
  "b.ts": 'enum Color { Red = "red" }\nexport const isBar = (color: Color) => color === "bar";\ntone === "cold";\n',
  // Enough to start a worker.
  ...Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`src/${at}.js`, BUG])),
};
const ALL_FOUND = {
  status: 1,
  stdout: expect.stringMatching(/302 likely bugs.*\n.*1 component, but not the templates: vue-eslint-parser/),
  stderr: "",
};

test("through npx, which brings ESLint along", async () => {
  const project = emptyProject(FILES);
  const npx = ["exec", "--yes", "--prefer-offline", "--loglevel=error", `--package=${await packedTarball()}`];
  const scan = (...args) => run(project, "npm", [...npx, "--", "eslint-collector", "scan", ...args]);

  const before = readdirSync(project);
  expect(scan()).toMatchObject(ALL_FOUND);
  expect(readdirSync(project)).toEqual(before);
  expect(scan("b.ts", "--config", "own.config.mjs", "--format", "stylish").stdout).toMatch(/"cold"[^]*2 problems/);
});

test("with no ESLint anywhere", async () => {
  const tools = emptyProject({ "package.json": "{}" });
  npm(tools, "install", "--ignore-scripts", "--legacy-peer-deps", await packedTarball());
  expect(readdirSync(path.join(tools, "node_modules"))).not.toContain("eslint");
  const cli = path.join(tools, "node_modules/eslint-plugin-collector/dist/cli.js");
  const project = emptyProject(FILES);
  const scan = (...args) => run(project, process.execPath, [cli, "scan", ...args]);

  expect(scan()).toMatchObject(ALL_FOUND);
  expect(scan("--format", "stylish")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--format needs ESLint"),
  });
});

test("without optional dependencies it fails, and once they are installed it finds the bug", async () => {
  const project = emptyProject({ "package.json": "{}", "a.js": BUG });
  const install = async (flag) =>
    npm(project, "install", "--ignore-scripts", "--legacy-peer-deps", flag, await packedTarball());
  const scan = () => run(project, process.execPath, ["node_modules/eslint-plugin-collector/dist/cli.js", "scan"]);
  await install("--omit=optional");
  expect(scan()).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^.*cannot load oxc-parser.*\n$/) });
  await install("--include=optional");
  expect(scan().status).toBe(1);
});
