// A project's eslintrc and those of its subfolders, found as ESLint 8 found them.
import path from "node:path";
import { isObject } from "../../../shared/data.js";
import { displayPath } from "../../../shared/paths.js";
import { isUserError } from "../../../shared/user-error.js";
import { isConfigFile } from "../../model/scope.js";
import { isDataFile, readDataFile } from "../data-file.js";
import { importNow } from "../import-now.js";
import { legacy, readElements, type Element, type IgnorePattern } from "./elements.js";
import { entriesIn, eslintrcIn } from "./files.js";
import { presetOfEslint8 } from "./old-rules.js";

/** One eslintrc file. */
export interface Layer {
  file: string;
  elements: Element[];
  /** Why the file could not be read. */
  failure?: string;
}

export function readLayer(config: unknown, file: string): Layer {
  return { file, elements: readElements(config, file, { presetOf: presetOfEslint8 }) };
}

/** Whether a layer says that those above it do not count. */
export function isRoot({ elements }: Layer): boolean {
  return elements.findLast(({ root }) => root !== undefined)?.root === true;
}

const ignorePatternsOf = ({ elements }: Layer) => elements.flatMap(({ ignorePattern }) => ignorePattern ?? []);

/** The layers below `top`, outer ones first, and the files that are not ignored. `taken` have lines of their own. */
export function walkBelow(
  top: Layer,
  ignored: string[],
  taken: readonly string[],
): { layers: Layer[]; files: string[] } {
  const root = path.dirname(top.file);
  const { IgnorePattern } = legacy();
  const ignoreFile = new IgnorePattern(ignored, root);
  const found = { layers: [] as Layer[], files: [] as string[] };

  function visit(folder: string, outer: IgnorePattern[], outerTest?: (file: string) => boolean): void {
    const entries = entriesIn(folder);
    if (folder !== root && entries.some(({ name }) => isConfigFile(name))) return;
    const file = folder === root ? undefined : eslintrcIn(folder, entries);
    const layer = file === undefined || taken.includes(file) ? undefined : tryLayer(file, top.file);
    if (layer) found.layers.push(layer);
    const patterns = layer ? [...outer, ...ignorePatternsOf(layer)] : outer;
    const isIgnored = (!layer && outerTest) || IgnorePattern.createIgnore([...patterns, ignoreFile]);
    for (const entry of entries) {
      const full = path.join(folder, entry.name);
      if (entry.isFile() && !isIgnored(full)) found.files.push(full);
      if (entry.isDirectory() && entry.name !== "node_modules" && !isIgnored(full + path.sep)) {
        visit(full, patterns, isIgnored);
      }
    }
  }

  visit(root, ignorePatternsOf(top));
  return found;
}

/** An example or a fixture may have a config that cannot be read. That matters only if its files are linted. */
function tryLayer(file: string, importer: string): Layer {
  try {
    const config = isDataFile(file) ? readDataFile(file) : importNow(file, displayPath(file), importer);
    return readLayer(isObject(config) ? (config.default ?? config) : config, file);
  } catch (error) {
    if (!isUserError(error)) throw error;
    return { file, elements: [], failure: `${displayPath(file)}: ${error.message}` };
  }
}
