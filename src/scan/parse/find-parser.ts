import { createRequire } from "node:module";
import path from "node:path";
import { observed } from "../../project/observed.js";
import { getStamp } from "../../project/stamp.js";
import { once, require, type Lazy } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";

const found = new Map<string, { entry?: string; version?: string }>();
const loaded = new Map<string, Lazy<unknown>>();

/** The module of a parser for ESLint. Nothing if it is not installed or does not load, say for want of a peer. */
export function loadParser(file: string, name: string): unknown {
  const { entry } = findParser(path.dirname(file), name);
  if (entry === undefined) return undefined;
  // Loading is slow, so only a failure is recorded for a later scan to try again.
  if (load(entry) === undefined) recordFailure(entry);
  return load(entry);
}

const load = (entry: string): unknown =>
  getOrCreate(loaded, entry, () => once(() => attempt((): unknown => require(entry))))();

const recordFailure = observed("parser fails", (entry: string) => load(entry) === undefined);

/** The project's own copy comes first, since it fits the project's version of the framework. */
const findParser = observed("parser", (folder: string, name: string) =>
  getOrCreate(found, `${folder}\0${name}`, () => {
    const entry =
      attempt(() => createRequire(folder + path.sep).resolve(name)) ??
      attempt(() => require.resolve(name)) ??
      attempt(() => createRequire(require.resolve("typescript-eslint")).resolve(name));
    return entry === undefined ? {} : { entry, version: getStamp(entry)?.version };
  }),
);

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
