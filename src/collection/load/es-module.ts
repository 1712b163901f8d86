// An ES module is loaded through a one-line module that imports it. A direct `require` has two problems:
// - It returns only the export named "module.exports", if there is one, which may not be what `import` gives.
// - If it fails while another config is importing the module, Node 20 can never load that module again.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findNearestPackage } from "../packages/installed.js";
import { isLoadRace } from "./race.js";

function isEsModule(file: string): boolean {
  if (!file.endsWith(".js")) return file.endsWith(".mjs");
  return findNearestPackage(path.dirname(file))?.manifest.type === "module";
}

const createImporter = (file: string) => `export * as namespace from ${JSON.stringify(pathToFileURL(file).href)};`;

/**
 * Undefined if the file is not an ES module, or fails to load. The caller then tries `require`, for its better errors.
 */
export function importNamespace(file: string): unknown {
  if (!isEsModule(file)) return undefined;
  let folder;
  try {
    // Node caches a module by its path, even one that failed, so each attempt gets a new folder.
    folder = mkdtempSync(path.join(tmpdir(), "eslint-collector-"));
    const importer = path.join(folder, "importer.mjs");
    writeFileSync(importer, createImporter(file));
    return (createRequire(file)(importer) as { namespace: unknown }).namespace;
  } catch (error) {
    if (isLoadRace(error)) throw error;
    return undefined;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

/** Settles when the file is worth loading again. If it is broken, that attempt reports the error. */
export function finishLoading(file: string): Promise<unknown> {
  if (!isEsModule(file)) return new Promise((resolve) => setTimeout(resolve, 50));
  return import(`data:text/javascript,${encodeURIComponent(createImporter(file))}`).catch(() => undefined);
}
