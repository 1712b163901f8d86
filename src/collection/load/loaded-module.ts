import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { isModuleNamespaceObject } from "node:util/types";
import { isObject, unique } from "../../shared/data.js";
import { getPathKind, isInstalledPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote } from "../../shared/wording.js";
import type { Plugin } from "../model/block.js";
import type { Entry } from "../model/entry.js";
import { isConfig, isPlugin } from "../model/export-kinds.js";
import { isCollection } from "../model/origin.js";
import type { Collection } from "../model/types.js";
import type { Definition } from "../parse/definition.js";
import { isPreset } from "../parse/selector.js";
import { isDataFile, readDataFile } from "./data-file.js";
import { translateProject } from "./eslintrc/project.js";
import { callSync, importSync, refusePromise } from "./import-sync.js";
import { getModuleRules, loadRuleFolder } from "./local-rules.js";
import { findPreset, listPresets, type Preset } from "./presets.js";
import { resolveLocal, resolvePackage } from "./resolve.js";

/** A package's exports, classified. Several fields may be set: a plugin usually has presets too. */
export interface LoadedModule {
  file: string;
  exports?: unknown;
  plugin?: Plugin;
  /** The plugin was assembled from separate rule files, so other local rules may share its namespace. */
  isLoose?: boolean;
  config?: unknown;
  collection?: Collection;
  presets: Preset[];
  /** The package is a function, and `args` went to it. */
  tookArgs?: boolean;
}

export function loadModule(entry: Entry, definition: Definition): LoadedModule {
  const { dir, file: importer } = definition;
  const { specifier, isLocal, value } = entry;
  if (value !== undefined && !isLocal) return classify(value, findFile(specifier, dir) ?? importer, entry);
  const file = isLocal ? (resolveLocal(specifier, dir) ?? specifier) : resolvePackage(specifier, dir);
  if (value !== undefined) return classify(value, file, entry);
  if (getPathKind(file) === "folder") {
    return { file, plugin: { rules: loadRuleFolder(file, importer) }, isLoose: true, presets: [] };
  }
  const exports = isDataFile(file) ? readDataFile(file) : importSync(file, specifier, importer);
  return isLocal && isProjectEslintrc(file, exports)
    ? {
        file,
        config: translateProject({ ...(getCandidates(exports)[0] as object) }, file, entry, definition),
        presets: [],
      }
    : { ...classify(exports, file, entry), exports };
}

/** A project's own eslintrc config, as opposed to one that a package shares. */
function isProjectEslintrc(file: string, exports: unknown): boolean {
  const [main] = getCandidates(exports);
  const isNamedSo = /^(?:\.eslintrc|package\.json$)/.test(path.basename(file));
  return !isInstalledPath(file) && isObject(main) && (isNamedSo || main.root === true);
}

function findFile(specifier: string, dir: string): string | undefined {
  try {
    return resolvePackage(specifier, dir);
  } catch {
    return undefined;
  }
}

/** The exports that may be the package's main one, in the order in which a user's `import` meets them. */
function getCandidates(exports: unknown): unknown[] {
  const inner = (value: unknown) => (isObject(value) ? value.default : undefined);
  const main = isModuleNamespaceObject(exports) ? (inner(exports) ?? exports) : exports;
  return unique([main, inner(main), exports]).filter((value) => value !== undefined);
}

export function findPlugin(exports: unknown): Plugin | undefined {
  // typescript-eslint exports its plugin beside its presets.
  const wrapped = (value: unknown) => (isObject(value) ? value.plugin : undefined);
  return getCandidates(exports)
    .flatMap((value) => [value, wrapped(value)])
    .find(isPlugin);
}

function classify(exports: unknown, file: string, entry: Entry): LoadedModule {
  const { specifier, args } = entry;
  const remedy = (awaited: string) =>
    `Await it yourself, and pass the result as "value" in a typed entry:\n` +
    `  import config from ${quote(specifier)};\n` +
    `  { package: ${quote(specifier)}, range: ${quote(entry.range)}, value: await ${awaited} }`;
  const candidates = getCandidates(exports);
  const collection = candidates.find(isCollection);
  if (collection) return { file, collection, presets: [] };
  for (const value of candidates) refusePromise(value, specifier, remedy("config"));

  const plugin = findPlugin(exports);
  // The plugin's own presets come first. Those on typescript-eslint's wrapper are the same, but behind getters that
  // note which config file is asking, and its parser gives up once two have, as they do in a workspace.
  if (plugin) return { file, plugin, presets: listPresets([plugin, ...candidates]) };

  const config = candidates.find(isConfig);
  const presets = listPresets(candidates, { withExports: true });
  const wanted = entry.selectors.filter(isPreset);
  // A factory is not called for presets that the module exports beside it.
  const isServed = wanted.length > 0 && wanted.every(({ name }) => findPreset(presets, name) !== undefined);
  const factory = candidates.slice(0, 2).find((value) => typeof value === "function");
  if (factory && !(isServed && args === undefined)) {
    const made = callSync(specifier, () => (factory as (args: unknown) => unknown)(args), remedy("config()"));
    if (typeof made === "object") return { ...classify(made, file, entry), tookArgs: true };
    throw new UserError(`${specifier} is a function that returned ${describe(made)}, not a config or a plugin.`);
  }

  const rules = entry.isLocal ? getModuleRules(exports, file) : {};
  if (Object.keys(rules).length > 0) return { file, plugin: { rules }, isLoose: true, presets: [] };

  // Some plugins have no rules, and do their work when they are loaded. Only their name tells what they are.
  const ruleless = /(?:^|\/)eslint-plugin(?:-[^/]+)?$/.test(specifier) ? candidates.find(isObject) : undefined;
  const isEmpty = config === undefined || isDeepStrictEqual(config, { rules: {} });
  if (ruleless && isEmpty && presets.length === 0) return { file, plugin: ruleless, presets };
  if (config !== undefined || presets.length > 0) return { file, config, presets };
  throw new UserError(
    `${specifier} (${path.basename(file)}) exports no ESLint plugin, config or rule. ` +
      `A parser or the like goes into a flat config block.`,
  );
}
