// Runs a program with the real library and lints it. The strings that are reported must be those that never turn up.
import { cpSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { mustRun, npm } from "./package-builds.js";
import { emptyProject, eslintIn, oncePerRun, packedTarball } from "./projects.js";
import { PROGRAMS } from "./real-state/programs.js";

const CONFIG = `
  import collector from "eslint-plugin-collector";
  export default [{ plugins: { collector }, rules: { "collector/no-unknown-member": 2, "collector/no-stray-string": 1 } }];`;
const PROBE = /^ *\? (.*)$/m;

let installed;

beforeAll(async () => {
  const tarball = await packedTarball();
  installed = await oncePerRun("real-state", (folder) => {
    for (const name of ["package.json", "package-lock.json"])
      cpSync(path.join(import.meta.dirname, "real-state", name), path.join(folder, name));
    npm(folder, "install", "--ignore-scripts", tarball);
    return folder;
  });
});

test.each(PROGRAMS)("$name", async ({ code, strings: list }) => {
  const strings = list.split(/\s+/);
  // A probe prints a number, since a string that the program passes on would count as one that it writes.
  const probes = (_, probe) =>
    strings.map((string, at) => `if (${probe.replace("?", string)}) console.log(${at});`).join("\n");
  const firstProbeLine = code.split("\n").findIndex((line) => PROBE.test(line)) + 1;
  const folder = emptyProject(
    { "package.json": '{ "type": "module" }', "eslint.config.js": CONFIG, "a.js": code.replace(PROBE, probes) },
    installed,
  );

  const printed = mustRun(folder, process.execPath, ["a.js", ...strings], { NODE_ENV: "development" }).split("\n");
  const absent = strings.filter((_, at) => !printed.includes(String(at)));
  const [{ messages }] = await eslintIn(folder).lintFiles(["a.js"]);

  expect(absent).not.toEqual([]);
  expect(absent).not.toEqual(strings);
  expect(messages.map(({ line, message }) => strings[line - firstProbeLine] ?? message)).toEqual(absent);
});
