// Runs the tests in a copy of the repository that has the oldest version that each of our ranges allows.
//
//   npm run test:floors -- [VITEST ARGUMENT...]
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import semver from "semver";

/** These follow the user's ESLint and compiler, and the tests need the current ones. */
const KEPT = ["@eslint/js", "typescript"];

const repository = path.resolve(import.meta.dirname, "../..");
const cwd = mkdtempSync(path.join(tmpdir(), "collector-floors-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

for (const name of execFileSync("git", ["ls-files", "-z"], { cwd: repository, encoding: "utf8" }).split("\0")) {
  if (name && existsSync(path.join(repository, name))) cpSync(path.join(repository, name), path.join(cwd, name));
}

const manifest = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
const floors = Object.entries(manifest.dependencies)
  .filter(([name]) => !KEPT.includes(name))
  .map(([name, range]) => [name, semver.minVersion(range).version]);
Object.assign(manifest.dependencies, Object.fromEntries(floors));
manifest.devDependencies["@typescript-eslint/rule-tester"] = manifest.dependencies["typescript-eslint"];
writeFileSync(path.join(cwd, "package.json"), JSON.stringify(manifest));
console.log(floors.map((floor) => floor.join("@")).join(" "));

execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--legacy-peer-deps"], { cwd, stdio: "inherit" });
process.exitCode = spawnSync("npm", ["test", "--", ...process.argv.slice(2)], { cwd, stdio: "inherit" }).status ?? 1;
