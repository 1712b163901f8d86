import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const REPOSITORY = path.resolve(import.meta.dirname, "../../..");
const commandIn = (folder) => path.resolve(folder, "dist/cli.js");

/** Builds the working tree, and returns the path of its command. */
export const currentBuild = () => built(REPOSITORY);

/** The command of a folder that is built already, or of a commit, which is built with today's dependencies. */
export function otherBuild(commitOrFolder) {
  if (existsSync(commandIn(commitOrFolder))) return commandIn(commitOrFolder);
  const input = execFileSync("git", ["archive", commitOrFolder], { cwd: REPOSITORY, maxBuffer: Infinity });
  const folder = mkdtempSync(path.join(tmpdir(), "collector-build-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  execFileSync("tar", ["-xf", "-"], { cwd: folder, input });
  symlinkSync(path.join(REPOSITORY, "node_modules"), path.join(folder, "node_modules"), "junction");
  return built(folder);
}

function built(folder) {
  execFileSync(process.execPath, ["build.js"], { cwd: folder, stdio: "inherit" });
  return commandIn(folder);
}
