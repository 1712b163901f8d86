// `scan` gives the result objects that ESLint gives without type information.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { toLintResult } from "../../src/scan/results.ts";
import { scanFile } from "../../src/scan/scan-file.ts";
import { getPresetConfig } from "../../src/scan/config.ts";
import { createProject } from "../support/project.js";
import { CASE_FILES, projectsIn } from "../support/cases.js";
import { linterIn } from "../support/linter.js";
import { scratchProject } from "../support/scratch.js";
import { CLI } from "./scan-fixtures.js";

const projects = CASE_FILES.flatMap((file) => projectsIn(file).map((project) => ({ ...project, file })));
const pathsOf = ({ sources }) => sources.map((source) => source.path);

/** Parsers word their errors differently, and ESLint leaves a byte-order mark in `source`. */
const comparable = (result) =>
  result.fatalErrorCount > 0 ? "does not parse" : JSON.parse(JSON.stringify(result).replace("\uFEFF", ""));

async function expectAsInEslint(cwd, files, settings, resultFor) {
  const expected = await linterIn(cwd, { preset: "strict", settings }).lintFiles(files);
  expect(expected.map(({ filePath }) => comparable(resultFor(filePath)))).toEqual(expected.map(comparable));
  return expected;
}

const scanHere = (cwd, settings) => (file) =>
  toLintResult(scanFile(createProject(), file, { ...getPresetConfig("strict"), cwd, settings }));

describe("on the cases", () => {
  // Settings are relative to the working folder, so only the projects without any can share one scan.
  const hasSettings = ({ settings }) => Object.keys(settings).length > 0;
  const above = path.dirname(projects[0].folder);
  const scanAll = () => {
    const folders = projects.filter((project) => !hasSettings(project)).map(({ folder }) => folder);
    const args = [CLI, "scan", "--strict", "--json", ...folders];
    return JSON.parse(spawnSync(process.execPath, args, { cwd: above, encoding: "utf8", maxBuffer: Infinity }).stdout);
  };
  let results;
  beforeAll(() => void (results = scanAll()));

  test.each(projects)("$file: $title", async (project) => {
    const { folder, settings } = project;
    const resultFor = hasSettings(project)
      ? scanHere(folder, settings)
      : (file) => results.find(({ filePath }) => filePath === file);
    await expectAsInEslint(hasSettings(project) ? folder : above, pathsOf(project), settings, resultFor);
  });

  test("a second scan, from the cache, gives the same", () => {
    expect(scanAll()).toEqual(results);
  });
});

const BUG = `process.platform === "windows";`;

test.each([
  ["a line", "a.js", `${BUG} // eslint-disable-line\n${BUG}`],
  [
    "the next line, with a reason",
    "a.js",
    `// eslint-disable-next-line collector/no-unknown-member -- old\n${BUG}\n${BUG}`,
  ],
  ["a comment of two lines", "a.js", `/* eslint-disable-next-line\n "collector/no-unknown-member" */\n${BUG}\n${BUG}`],
  ["a stretch", "a.js", `${BUG} /* eslint-disable */ ${BUG}\n${BUG} /* eslint-enable */ ${BUG}`],
  [
    "one rule enabled again",
    "a.js",
    `/* eslint-disable */ ${BUG} /* eslint-enable collector/no-unknown-member */ ${BUG}`,
  ],
  ["a rule set by a comment", "a.js", `/* eslint collector/no-unknown-member: warn */ ${BUG}`],
  [
    "options set by a comment",
    "a.js",
    `/* eslint collector/no-unknown-member: [2, { platform: { os: false } }] */ ${BUG} process.arch === "amd64";`,
  ],
  ["what only looks like a directive", "a.js", `// eslint-disable\n"/* eslint-disable */";\n${BUG}`],
  ["line ends of every kind", "a.js", `1;\r\n2;\r3;\u2028${BUG}`],
  ["wide characters, a byte-order mark and a shebang", "a.js", `\uFEFF#!/usr/bin/env node\n"😀 é"; ${BUG}`],
  ["a return at the top of CommonJS", "a.cjs", `${BUG} return;`],
  [
    "Vue",
    "a.vue",
    `<template><p /></template>\n<script setup lang="ts">\n${BUG} // eslint-disable-line\n${BUG}</script>`,
  ],
  ["Svelte", "a.svelte", `<script>\n${BUG} // eslint-disable-line\n${BUG}</script>\n<p>é</p>`],
])("on %s", async (_, name, text) => {
  const folder = scratchProject({ [name]: text });
  const [{ messages }] = await expectAsInEslint(folder, [name], undefined, scanHere(folder));
  expect(messages.map(({ ruleId }) => ruleId)).toContain("collector/no-unknown-member");
});
