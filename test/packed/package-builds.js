import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";

const REPOSITORY = path.resolve(import.meta.dirname, "../..");
const SOURCES = ["src", "rules", "configs", "build.js", "tsconfig.json", "package.json", "package-lock.json", ".npmrc"];

// npm hands its own settings to the scripts that it runs, and they would leak into the installs below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^npm_(?:config_(?:user_agent|local_prefix)|package|lifecycle|command)/i.test(key),
  ),
);

/** Runs a command to its end and returns its exit code and output. */
export function run(cwd, command, args, extraEnv = {}) {
  const shell = process.platform === "win32" && command === "npm";
  const options = { cwd, encoding: "utf8", shell, env: { ...env, NO_COLOR: "1", ...extraEnv } };
  const { error, status, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

export function mustRun(cwd, command, args, extraEnv) {
  const { status, stdout, stderr } = run(cwd, command, args, extraEnv);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

export function npm(cwd, ...args) {
  return mustRun(cwd, "npm", [...args, "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error"]);
}

export function copySources(folder) {
  for (const name of SOURCES) cpSync(path.join(REPOSITORY, name), path.join(folder, name), { recursive: true });
}

/** Packs a copy of the sources, since packing rebuilds the ./dist that other tests are reading. Returns the tarball. */
export function packInto(folder) {
  const copy = path.join(folder, "sources");
  copySources(copy);
  symlinkSync(path.join(REPOSITORY, "node_modules"), path.join(copy, "node_modules"), "junction");
  const tarball = npm(copy, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  rmSync(copy, { recursive: true });
  return path.join(folder, tarball);
}

/** Installs the pinned real plugins, and the tarball beside them. */
export function installRealPlugins(folder, tarball) {
  mkdirSync(folder, { recursive: true });
  cpSync(path.join(import.meta.dirname, "real-plugins"), folder, { recursive: true });
  npm(folder, "install", "--ignore-scripts", tarball);
  return folder;
}
