import type { Rule } from "eslint";
import { getErrorMessage, isObject, isPromise } from "../../shared/data.js";
import { UserError, type Report } from "../../shared/user-error.js";
import { getCorePreset, getCoreRules } from "../load/core-rules.js";
import { loadModule, type LoadedModule } from "../load/loaded-module.js";
import { findPreset, getOnlyPreset, getPresetNames } from "../load/presets.js";
import { createLoadRaceError } from "../load/race.js";
import type { Plugin } from "../model/block.js";
import type { Entry, Pin, PresetSelector } from "../model/entry.js";
import { isPrivate } from "../model/export-kinds.js";
import { getCollectionInfo, type CollectionInfo } from "../model/origin.js";
import { internPlugin, type Registration } from "../model/registration.js";
import type { Collection } from "../model/types.js";
import type { Definition } from "../parse/definition.js";
import { getNamespaces, guardRename, renameRules, type NamespaceMapping } from "./namespace.js";
import { createPresetReader } from "./preset-reader.js";
import { joinParts, unpackConfig, type ConfigParts } from "./unpack.js";

/** The rules that a package itself defines. */
interface OwnRules {
  /** From the name that the package gives a rule to its ID in the config. */
  ids: Map<string, string>;
  get: (name: string) => Rule.RuleModule | undefined;
}

/** One interface for the core rules, a plugin, a config and a nested collection. */
export interface PackageContents {
  /** The file of a config. */
  file?: string;
  own?: OwnRules;
  registration?: Registration;
  move?: NamespaceMapping;
  presetNames: string[];
  /** The blocks of some presets, and the blocks of the negated ones among them. */
  take(
    presets: readonly PresetSelector[],
    report: Report,
  ): { wanted: ConfigParts; unwanted: ConfigParts; nested?: CollectionInfo };
}

export function openPackage(pin: Pin, definition: Definition): PackageContents {
  const { entry } = pin;
  if (entry.specifier === "eslint") return openCoreRules(entry, definition);
  const loaded = loadModule(entry, definition);
  if (loaded.collection) return openCollection(loaded.collection, loaded, entry);
  if (loaded.plugin) return openPlugin(loaded.plugin, loaded, pin, definition.name);
  const whole = () => loaded.config;
  const fallbacks = {
    default: () => whole() ?? findPreset(loaded.presets, "recommended") ?? getOnlyPreset(loaded.presets),
    all: whole,
  };
  return {
    file: loaded.file,
    presetNames: getPresetNames(loaded.presets),
    take: createPresetReader(loaded, entry, fallbacks),
  };
}

/** A preset that turns on the public rules that `keep` accepts. */
function createPreset({ ids, get }: OwnRules, prefix: string, keep: (meta: Rule.RuleMetaData | undefined) => unknown) {
  const names = [...ids.keys()].filter((name) => !isPrivate(name) && keep(get(name)?.meta));
  return { rules: Object.fromEntries(names.map((name) => [prefix + name, "error"])) };
}

function openCoreRules(entry: Entry, { dir, file }: Definition): PackageContents {
  const rules = getCoreRules(dir);
  const own = { ids: new Map([...rules.keys()].map((name) => [name, name])), get: (name: string) => rules.get(name) };
  const presets = (["recommended", "all"] as const).map((name) => ({ name, read: () => getCorePreset(dir, name) }));
  return {
    own,
    presetNames: getPresetNames(presets),
    take: createPresetReader({ file, presets }, entry, { default: () => [] }),
  };
}

function openPlugin(plugin: Plugin, loaded: LoadedModule, pin: Pin, collectionName = ""): PackageContents {
  const { entry, installed } = pin;
  const [usual = /^[\w.-]+$/.test(collectionName) ? collectionName : "local", ...aliases] = getNamespaces(
    plugin,
    loaded,
    pin,
  );
  const namespace = entry.as ?? [usual, ...aliases].map((name) => entry.renamed?.get(name)).find(Boolean) ?? usual;
  const rename = entry.rename && guardRename(entry.rename);
  const move = { from: [usual, ...aliases], to: namespace, rename };
  const own = {
    ids: new Map(Object.keys(plugin.rules ?? {}).map((name) => [name, `${namespace}/${rename?.(name) ?? name}`])),
    get: (name: string) => plugin.rules?.[name] as Rule.RuleModule | undefined,
  };
  const registration: Registration = {
    namespace,
    plugin: rename ? renameRules(plugin, rename) : loaded.isLoose ? internPlugin(plugin) : plugin,
    place: entry.place,
    rank: "pinned",
    ...(entry.isLocal ? { localPath: loaded.file } : { installed }),
    isLoose: loaded.isLoose ?? Boolean(rename),
    presetNames: getPresetNames(loaded.presets),
  };
  // A plugin without rules acts on whatever ESLint lints. It needs an empty block, so that `-files` adds those files.
  const isAllDefault = entry.isLocal || (own.ids.size === 0 && entry.files.length > 0);
  const fallbacks = {
    default: () =>
      findPreset(loaded.presets, "recommended") ?? (isAllDefault ? createPreset(own, `${usual}/`, () => true) : []),
    all: () => createPreset(own, `${usual}/`, (meta) => !meta?.deprecated),
  };
  const take = createPresetReader(loaded, entry, fallbacks, { plugin, namespaces: move.from });
  return { own, registration, move, presetNames: getPresetNames(loaded.presets), take };
}

function openCollection(
  collection: Collection,
  { file, tookArgs }: LoadedModule,
  { args, place, specifier }: Entry,
): PackageContents {
  const options = tookArgs ? undefined : args;
  if (options !== undefined && !isObject(options)) throw new UserError(`"args" must be an object: it goes to "setup".`);
  return {
    presetNames: getCollectionInfo(collection).tags.map((tag) => `:${tag}`),
    take(presets) {
      const tags = presets.map(({ text }) => text);
      let picked = collection;
      try {
        if (options ?? tags.some((tag) => tag !== ":default")) picked = collection.pick(...tags, options ?? {});
      } catch (error) {
        throw new UserError(getErrorMessage(error), { cause: error });
      }
      if (isPromise(picked)) throw createLoadRaceError(specifier, () => picked);
      const wanted = { ...unpackConfig(picked, { file, place }), collections: [] };
      return { wanted, unwanted: joinParts([]), nested: getCollectionInfo(picked) };
    },
  };
}
