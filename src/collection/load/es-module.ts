// An ES module is reached through a one-line module that imports it, and not with `require`, for two reasons. `require`
// gives only the export named "module.exports" if there is one, which may be another object than `import` gives. And
// when it fails in a race, Node 20 can never again load the module that it was called on.
import Module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ancestors } from "../../shared/paths.js";
import { readPackage } from "../packages/installed.js";
import { isRace } from "./race.js";

interface Compiling {
  _compile(source: string, file: string, format: "module"): void;
}

export function isEsModule(file: string): boolean {
  if (!file.endsWith(".js")) return file.endsWith(".mjs");
  for (const folder of ancestors(path.dirname(file))) {
    const found = readPackage(folder);
    if (found) return found.manifest.type === "module";
  }
  return false;
}

const importerOf = (file: string) => `export * as namespace from ${JSON.stringify(pathToFileURL(file).href)};`;

/** Nothing for another kind of file, or one that fails: `require` knows more loaders, and has the better errors. */
export function namespaceOf(file: string): unknown {
  if (!isEsModule(file)) return undefined;
  // Node keeps a module by its name, a failed one too.
  const name = `${file}.${Math.random().toString(36).slice(2)}.mjs`;
  try {
    const importer = new Module(name) as Module & Compiling;
    importer._compile(importerOf(file), name, "module");
    return (importer.exports as { namespace: unknown }).namespace;
  } catch (error) {
    if (isRace(error)) throw error;
    return undefined;
  }
}

/** Settles when it is worth loading the file again. If the file has a fault, that next try reports it. */
export function finishLoading(file: string): Promise<unknown> {
  if (!isEsModule(file)) return new Promise((resolve) => setTimeout(resolve, 50));
  return import(`data:text/javascript,${encodeURIComponent(importerOf(file))}`).catch(() => undefined);
}
