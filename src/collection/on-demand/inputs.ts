// All that loading a package depended on, noted so that a later run can tell whether the outcome still holds.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { require } from "../../shared/lazy.js";
import { ancestors } from "../../shared/paths.js";
import { lazy } from "../load/libraries.js";

/** Each kind of input, from its name to a stamp of its state. */
export type Inputs = Record<"files" | "listings" | "variables", Record<string, string>>;

/** A package manager rewrites one of these whenever a package comes, goes or moves. */
const INSTALL_RECORDS = [".package-lock.json", ".modules.yaml", ".yarn-integrity", ".yarn-state.yml"];
const READERS = ["accessSync", "existsSync", "lstatSync", "readdirSync", "readFileSync", "statSync"] as const;

const { readdirSync, statSync } = fs;
const STARTED = Date.now() - process.uptime() * 1000;

/** Values are not kept, since a variable may hold a secret. */
export const hashOf = (text: string) => lazy.crypto().hash("sha256", text, "base64url");

function statsOf(file: string): fs.Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Unlike the time of modification, `ctime` cannot be set back. */
function stampOfFile(file: string): string {
  const stats = statsOf(file);
  if (!stats) return "absent";
  return stats.isDirectory() ? "folder" : [stats.ctimeMs, stats.size, stats.ino].join();
}

function stampOfListing(folder: string): string {
  try {
    return hashOf(
      readdirSync(folder)
        .filter((name) => name !== ".cache")
        .join("/"),
    );
  } catch {
    return "absent";
  }
}

const stampOfVariable = (value: string | undefined) => (value === undefined ? "absent" : hashOf(value));

/** Whether this process may have seen a file as it was before. Node never reads a module twice. */
export function isNewerThanProcess(file: string): boolean {
  const stats = statsOf(file);
  return stats !== undefined && !stats.isDirectory() && stats.ctimeMs >= STARTED;
}

export function areFilesUnchanged({ files, listings }: Inputs): boolean {
  return (
    Object.entries(listings).every(([folder, stamp]) => stampOfListing(folder) === stamp) &&
    Object.entries(files).every(([file, stamp]) => stampOfFile(file) === stamp)
  );
}

export function areVariablesUnchanged({ variables }: Inputs): boolean {
  return Object.entries(variables).every(([name, stamp]) => stampOfVariable(process.env[name]) === stamp);
}

/** Runs `load`, and adds the files and environment variables that it reads. */
export function watching<T>(inputs: Inputs, load: () => T): T {
  const [environment, before] = [process.env, { ...process.env }];
  let isWatching = true;
  const noteVariable = (name: string | symbol) => {
    if (isWatching && typeof name === "string") inputs.variables[name] ??= stampOfVariable(before[name]);
  };
  const restorers = READERS.map((name) => {
    const original = fs[name] as (...args: unknown[]) => unknown;
    // A module may keep the function that it found, which must then work as ever.
    const watched = (target: unknown, ...rest: unknown[]) => {
      const isPath = typeof target === "string" || (target instanceof URL && target.protocol === "file:");
      if (isWatching && isPath) {
        const file = typeof target === "string" ? path.resolve(target) : fileURLToPath(target);
        if (name === "readdirSync") inputs.listings[file] ??= stampOfListing(file);
        else inputs.files[file] ??= stampOfFile(file);
      }
      return original(target, ...rest);
    };
    Reflect.set(fs, name, watched);
    // What a package has put in its place meanwhile stays.
    return () => Object.is(fs[name], watched) && Reflect.set(fs, name, original);
  });
  process.env = new Proxy(environment, {
    get: (target, name) => (noteVariable(name), Reflect.get(target, name) as unknown),
    has: (target, name) => (noteVariable(name), name in target),
    set: (target, name, value) => Reflect.set(target, name, value),
  });
  syncBuiltinESMExports();
  try {
    return load();
  } finally {
    isWatching = false;
    process.env = environment;
    for (const restore of restorers) restore();
    syncBuiltinESMExports();
  }
}

/** Every module of this thread. Only the debugger knows the ES modules. */
export function loadedFiles(): Set<string> {
  const files = new Set(Object.keys(require.cache));
  const session = new (require("node:inspector") as typeof import("node:inspector")).Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params: { url } }) => {
    if (url.startsWith("file:///")) files.add(fileURLToPath(url));
  });
  session.post("Debugger.enable");
  session.disconnect();
  return files;
}

/** Adds the code that has run, and the installs in and above `dir`, which decide what code is found. */
export function addCode(inputs: Inputs, dir: string): void {
  const installs = [...ancestors(dir)].map((folder) => path.join(folder, "node_modules"));
  for (const folder of installs) inputs.listings[folder] ??= stampOfListing(folder);
  const records = installs.flatMap((folder) => INSTALL_RECORDS.map((name) => path.join(folder, name)));
  for (const file of [...loadedFiles(), ...records]) inputs.files[file] ??= stampOfFile(file);
}
