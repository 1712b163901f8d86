// A project's eslintrc and those of its subfolders, found as ESLint 8 found them.
import path from "node:path";
import { isObject } from "../../../shared/data.js";
import { ancestors, displayPath, getRealPath, isInside } from "../../../shared/paths.js";
import { isUserError } from "../../../shared/user-error.js";
import { isConfigFile } from "../../model/scope.js";
import { isDataFile, readDataFile } from "../data-file.js";
import { importSync } from "../import-sync.js";
import { loadLegacyApi, readElements, type Element, type IgnorePattern } from "./elements.js";
import { findEslintrc, listFolder } from "./files.js";
import { getEslint8Preset } from "./old-rules.js";

/** Only a pattern for every name matches this one. */
const ANY_NAME = "\0";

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

export interface Cascade {
  /** The layers below the top one, outer ones first. */
  layers: Layer[];
  /** Those that are not ignored. */
  files: string[];
  /** ESLint 8's answer for a file, or for a folder with a separator at its end. */
  isIgnored?: (file: string) => boolean;
}

/** `ignored` are the lines of .eslintignore. The eslintrc files in `taken` have lines of their own. */
export function walkSubfolders(
  top: Layer,
  ignored: string[],
  taken: readonly string[],
  skipsIgnoredFolders = false,
): Cascade {
  const root = path.dirname(top.file);
  const { IgnorePattern } = loadLegacyApi();
  const ignoreFile = new IgnorePattern(ignored, root);
  const isAlwaysIgnored = IgnorePattern.createIgnore([ignoreFile]);
  const found = { layers: [] as Layer[], files: [] as string[] };
  /** For each folder with an eslintrc, what is ignored there. */
  const tests = new Map<string, (file: string) => boolean>();
  /** Ignored folders that ESLint must enter all the same. */
  const entered = new Set<string>();

  function isIgnored(file: string): boolean {
    const folder = entered.has(file) ? undefined : [...ancestors(path.dirname(file))].find((one) => tests.has(one));
    return folder !== undefined && tests.get(folder)?.(file) === true;
  }

  function visit(folder: string, outer: IgnorePattern[], isHidden: boolean): void {
    const entries = listFolder(folder);
    if (folder !== root && entries.some(({ name }) => isConfigFile(name))) return;
    const file = folder === root ? undefined : findEslintrc(folder, entries);
    const read =
      folder === root ? top : file === undefined || taken.includes(file) ? undefined : tryLayer(file, top.file);
    const own = read ? getIgnorePatterns(read) : [];
    const layer =
      !isHidden || own.some(({ patterns }) => patterns.some((line) => line.startsWith("!"))) ? read : undefined;
    const patterns = !layer ? outer : isRoot(layer) ? own : [...outer, ...own];
    if (layer) {
      if (layer !== top) found.layers.push(layer);
      tests.set(folder, IgnorePattern.createIgnore([...patterns, ignoreFile]));
      for (const above of ancestors(folder)) entered.add(above + path.sep);
    }
    // Where the top config ignores everything, as that of an Nx workspace does, ESLint 8 was run on the subfolders that take
    // it back with a "!" pattern.
    const looksDeeper = !skipsIgnoredFolders && [root, folder].every((one) => isIgnored(path.join(one, ANY_NAME)));
    for (const entry of entries) {
      const full = path.join(folder, entry.name);
      if (entry.isFile() && !isIgnored(full)) found.files.push(full);
      if (!entry.isDirectory() || entry.name === "node_modules") continue;
      const hides = isIgnored(full + path.sep);
      if (!hides || (looksDeeper && !isAlwaysIgnored(full + path.sep))) visit(full, patterns, hides);
    }
  }

  visit(root, [], false);
  // An editor may name a file through a link.
  const toRealPath = (file: string) => getRealPath(file) + (file.endsWith(path.sep) ? path.sep : "");
  let last = { file: "", isIgnored: false };
  return {
    ...found,
    isIgnored(file) {
      if (last.file !== file) last = { file, isIgnored: isIgnored(isInside(root, file) ? file : toRealPath(file)) };
      return last.isIgnored;
    },
  };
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
