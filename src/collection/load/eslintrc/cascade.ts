// A project's eslintrc and those of its subfolders, found as ESLint 8 found them.
import path from "node:path";
import { isObject } from "../../../shared/data.js";
import { displayPath } from "../../../shared/paths.js";
import { isUserError } from "../../../shared/user-error.js";
import { isConfigFile } from "../../model/scope.js";
import { isDataFile, readDataFile } from "../data-file.js";
import { importSync } from "../import-sync.js";
import { loadLegacyApi, readElements, type Element, type IgnorePattern } from "./elements.js";
import { findEslintrc, listFolder } from "./files.js";
import { getEslint8Preset } from "./old-rules.js";

/** One eslintrc file. */
export interface Layer {
  file: string;
  elements: Element[];
  /** Why the file could not be read. */
  failure?: string;
}

export function readLayer(config: unknown, file: string): Layer {
  return { file, elements: readElements(config, file, { createPreset: getEslint8Preset }) };
}

/** `root: true` makes ESLint 8 skip the configs of parent folders. */
export function isRoot({ elements }: Layer): boolean {
  return elements.findLast(({ root }) => root !== undefined)?.root === true;
}

const getIgnorePatterns = ({ elements }: Layer) => elements.flatMap(({ ignorePattern }) => ignorePattern ?? []);

/** The layers below `top`, outer ones first, and the files that are not ignored. `taken` have lines of their own. */
export function walkSubfolders(
  top: Layer,
  ignored: string[],
  taken: readonly string[],
): { layers: Layer[]; files: string[] } {
  const root = path.dirname(top.file);
  const { IgnorePattern } = loadLegacyApi();
  const ignoreFile = new IgnorePattern(ignored, root);
  const found = { layers: [] as Layer[], files: [] as string[] };

  function visit(folder: string, outer: IgnorePattern[], outerTest?: (file: string) => boolean): void {
    const entries = listFolder(folder);
    if (folder !== root && entries.some(({ name }) => isConfigFile(name))) return;
    const file = folder === root ? undefined : findEslintrc(folder, entries);
    const layer = file === undefined || taken.includes(file) ? undefined : tryLayer(file, top.file);
    if (layer) found.layers.push(layer);
    const patterns = layer ? [...outer, ...getIgnorePatterns(layer)] : outer;
    const isIgnored = (!layer && outerTest) || IgnorePattern.createIgnore([...patterns, ignoreFile]);
    for (const entry of entries) {
      const full = path.join(folder, entry.name);
      if (entry.isFile() && !isIgnored(full)) found.files.push(full);
      if (entry.isDirectory() && entry.name !== "node_modules" && !isIgnored(full + path.sep)) {
        visit(full, patterns, isIgnored);
      }
    }
  }

  visit(root, getIgnorePatterns(top));
  return found;
}

/** An example or a fixture may have a config that cannot be read. That matters only if its files are linted. */
function tryLayer(file: string, importer: string): Layer {
  try {
    const config = isDataFile(file) ? readDataFile(file) : importSync(file, displayPath(file), importer);
    return readLayer(isObject(config) ? (config.default ?? config) : config, file);
  } catch (error) {
    if (!isUserError(error)) throw error;
    return { file, elements: [], failure: `${displayPath(file)}: ${error.message}` };
  }
}
