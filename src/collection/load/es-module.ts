// An ES module is loaded through a one-line module that imports it. A direct `require` has two problems:
// - It returns only the export named "module.exports", if there is one, which may not be what `import` gives.
// - If it fails while another config is importing the module, Node 20 can never load that module again.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ancestors } from "../../shared/paths.js";
import { readPackage } from "../packages/installed.js";
import { isRace } from "./race.js";

function isEsModule(file: string): boolean {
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
  let folder;
  try {
    // Node caches a module by its path, even one that failed, so each attempt gets a new folder.
    folder = mkdtempSync(path.join(tmpdir(), "eslint-collector-"));
    const importer = path.join(folder, "importer.mjs");
    writeFileSync(importer, importerOf(file));
    return (createRequire(file)(importer) as { namespace: unknown }).namespace;
  } catch (error) {
    if (isRace(error)) throw error;
    return undefined;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

/** Settles when it is worth loading the file again. If the file has a fault, that next try reports it. */
export function finishLoading(file: string): Promise<unknown> {
  if (!isEsModule(file)) return new Promise((resolve) => setTimeout(resolve, 50));
  return import(`data:text/javascript,${encodeURIComponent(importerOf(file))}`).catch(() => undefined);
}
