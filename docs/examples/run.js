// Runs the two commands in the example project. The lint is meant to find something.
import { spawnSync } from "node:child_process";
import path from "node:path";

function run(title, script, ...args) {
  console.log(`\n$ ${title}`);
  const options = { cwd: path.join(import.meta.dirname, "traffic-light"), stdio: "inherit" };
  return spawnSync(process.execPath, [path.join(import.meta.dirname, "../..", script), ...args], options).status;
}

const listed = run("npx eslint-collector list", "dist/cli.js", "list");
const linted = run("npx eslint", "node_modules/eslint/bin/eslint.js");
process.exitCode = listed === 0 && linted === 1 ? 0 : 1;
