// What entries gave in an earlier run, under node_modules/.cache. It holds as a whole, or not at all.
import path from "node:path";
import { deserialize, serialize } from "node:v8";
import { require } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import { ancestors, getEnclosingProject, getPathKind } from "../../shared/paths.js";
import { configFolderOf } from "../model/scope.js";
import {
  addCode,
  areFilesUnchanged,
  areVariablesUnchanged,
  hashOf,
  isNewerThanProcess,
  type Inputs,
} from "./inputs.js";
import type { Snapshot } from "./snapshot.js";

interface Contents {
  inputs: Inputs;
  /** `null` for an entry that has to be loaded each time. */
  snapshots: Map<string, Snapshot | null>;
  hasSeveralConfigs: boolean;
}

export interface Store extends Contents {
  root: string;
  name: string;
  isChanged: boolean;
}

/** For the life of the process, as the modules are. */
const stores = new Map<string, Store>();

/** Nothing where there is no node_modules to keep it in, or no debugger to list the modules. */
export function storeFor(dir: string): Store | undefined {
  const root = [...ancestors(getEnclosingProject(dir))].find((folder) =>
    getPathKind(path.join(folder, "node_modules")),
  );
  if (root === undefined || process.versions.pnp || process.versions.bun || process.versions.deno) return undefined;
  if (!process.features.inspector) return undefined;
  // A preset may ask where it runs, and in what.
  const name = `presets-${hashOf([process.cwd(), process.version, process.argv[1]].join()).slice(0, 12)}`;
  const store = getOrCreate(stores, path.join(root, name), () => ({
    root,
    name,
    isChanged: false,
    ...read(root, name),
  }));
  // A config may set a variable between two collections.
  return areVariablesUnchanged(store.inputs) ? store : undefined;
}

function empty(): Contents {
  return { inputs: { files: {}, listings: {}, variables: {} }, snapshots: new Map(), hasSeveralConfigs: false };
}

function read(root: string, name: string): Contents {
  const text = readCache(root, name);
  const contents = typeof text === "string" ? (deserialize(Buffer.from(text, "base64")) as Contents) : undefined;
  return contents && areVariablesUnchanged(contents.inputs) && areFilesUnchanged(contents.inputs) ? contents : empty();
}

/** The store is written once, after the whole config has been built. */
export function remember(store: Store, key: string, snapshot: Snapshot | null): void {
  store.snapshots.set(key, snapshot);
  if (!store.isChanged) setImmediate(save, store);
  store.isChanged = true;
}

function save(store: Store): void {
  const { root, name, inputs, snapshots } = store;
  store.isChanged = false;
  try {
    addCode(inputs, root);
    if (Object.keys(inputs.files).some(isNewerThanProcess)) return;
    const contents: Contents = { inputs, snapshots, hasSeveralConfigs: hasSeveralConfigs() };
    writeCache(root, name, serialize(contents).toString("base64"));
  } catch {
    // It only saves time.
  }
}

export function discard({ root, name }: Store): void {
  writeCache(root, name, null);
}

function hasSeveralConfigs(): boolean {
  const { globSync } = require("tinyglobby") as typeof import("tinyglobby");
  const cwd = configFolderOf(process.cwd()) ?? process.cwd();
  const found = globSync("**/eslint.config.{js,mjs,cjs,ts,mts,cts}", { cwd, deep: 5, ignore: "**/node_modules/**" });
  return new Set(found.map((file) => path.dirname(file))).size > 1;
}
