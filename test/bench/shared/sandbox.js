import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";

const REPOSITORY = path.resolve(import.meta.dirname, "../../..");
const TOOLS = ["eslint@10.17.0", "typescript@6.0.3", "typescript-eslint@8.76.0", "@types/node@22.20.8"];

/**
 * Installs the packed build, the tools and `packages`, and returns the folder. Without `dir` that is a temporary one.
 * A folder that already has all these gets only the new build.
 */
export function openSandbox(dir, packages) {
  const folder = dir ? path.resolve(dir) : temporaryFolder();
  mkdirSync(folder, { recursive: true });
  const packed = npm(REPOSITORY, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  const installed = path.join(folder, "node_modules/eslint-plugin-collector");
  const { dependencies } = JSON.parse(readFileSync(path.join(REPOSITORY, "package.json"), "utf8"));
  const stampFile = path.join(folder, "installed.json");
  const stamp = JSON.stringify({ TOOLS, packages, dependencies });

  if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
    console.error(`Installing into ${folder}`);
    for (const stale of [installed, path.join(folder, "package-lock.json")])
      rmSync(stale, { recursive: true, force: true });
    writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    npm(
      folder,
      "install",
      "--ignore-scripts",
      "--legacy-peer-deps",
      "--no-audit",
      `./${packed}`,
      ...TOOLS,
      ...packages,
    );
    writeFileSync(stampFile, stamp);
  }
  // Far quicker than npm, which would check the whole tree again.
  rmSync(path.join(installed, "dist"), { recursive: true, force: true });
  execFileSync("tar", ["-xzf", path.join(folder, packed), "--strip-components=1"], { cwd: installed });
  return folder;
}

/** The `require` of a folder in a sandbox, which finds the pinned tools rather than the repository's. */
export const requireIn = (folder) => createRequire(path.join(folder, "index.js"));

function temporaryFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "collector-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function npm(cwd, ...args) {
  return execFileSync("npm", [...args, "--loglevel=error"], { cwd, encoding: "utf8", stdio: "pipe" });
}
