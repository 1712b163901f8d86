import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { inject } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { installRealPlugins, npm, packInto, run } from "./package-builds.js";

const shared = inject("packedFolder");

/** The first worker to ask makes the thing, and the others wait for its result. */
export async function oncePerRun(name, make) {
  const folder = path.join(shared, name);
  const resultFile = `${folder}.json`;
  if (claim(folder)) {
    let result;
    try {
      result = { value: make(folder) };
    } catch (error) {
      result = { error: error.message };
    }
    writeFileSync(`${resultFile}.draft`, JSON.stringify(result));
    renameSync(`${resultFile}.draft`, resultFile);
  }
  while (!existsSync(resultFile)) await setTimeout(200);
  const { value, error } = JSON.parse(readFileSync(resultFile, "utf8"));
  if (error) throw new Error(error);
  return value;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

/** The path of what `npm pack` makes of the working tree. */
export function packedTarball() {
  return oncePerRun("tarball", packInto);
}

/** A new folder with these files, in which nothing is installed. */
export function emptyProject(files, parent = shared) {
  const folder = mkdtempSync(path.join(parent, "project-"));
  writeFiles(folder, files);
  return folder;
}

/** A new project in which npm has installed the packed build and `packages`. */
export async function installedProject(packages, files = {}) {
  const folder = emptyProject({ "package.json": '{ "private": true, "type": "module" }', ...files });
  npm(folder, "install", "--save-dev", "--ignore-scripts", await packedTarball(), ...packages);
  return folder;
}

/** The one folder in which the packed build and the real plugins are installed. */
export async function realPlugins() {
  const tarball = await packedTarball();
  return oncePerRun("real-plugins", (folder) => installRealPlugins(folder, tarball));
}

/** A new folder with these files, from which the packed build and the real plugins resolve. */
export async function realProject(files) {
  return emptyProject(files, await realPlugins());
}

/** The project's own ESLint, in this process. */
export function eslintIn(cwd, options) {
  const { ESLint } = createRequire(path.join(cwd, "index.js"))("eslint");
  return new ESLint({ cwd, ...options });
}

/** The rules that report on a file. A parsing error counts as its message. */
export async function reportedRules(eslint, file) {
  const [{ messages }] = await eslint.lintFiles([file]);
  return [...new Set(messages.map(({ ruleId, message }) => ruleId ?? message))].sort();
}

function runBin(cwd, name, bin, args) {
  const manifest = createRequire(path.join(cwd, "index.js")).resolve(`${name}/package.json`);
  return run(cwd, process.execPath, [path.join(path.dirname(manifest), bin), ...args]);
}

export const runEslint = (cwd, ...args) => runBin(cwd, "eslint", "bin/eslint.js", args);
export const runCollector = (cwd, ...args) => runBin(cwd, "eslint-plugin-collector", "dist/cli.js", args);
