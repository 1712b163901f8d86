import type { Rule } from "eslint";
import { getErrorMessage, isObject, isPromise } from "../../shared/data.js";
import { UserError, type Report } from "../../shared/user-error.js";
import { corePreset, coreRules } from "../load/core-rules.js";
import { loadModule, type LoadedModule } from "../load/loaded-module.js";
import { findPreset, onlyPreset, presetNames } from "../load/presets.js";
import { stillLoading } from "../load/race.js";
import type { Plugin } from "../model/block.js";
import type { Entry, Pin, PresetSelector } from "../model/entry.js";
import { isPrivate } from "../model/export-kinds.js";
import { detailsOf, type Details } from "../model/origin.js";
import { intern, type Registration } from "../model/registration.js";
import type { Collection } from "../model/types.js";
import type { Definition } from "../parse/definition.js";
import { checkedRename, namespacesOf, renameRules, type Move } from "./namespace.js";
import { presetReader } from "./preset-reader.js";
import { joinParts, unpack, type Parts } from "./unpack.js";

/** The rules that a package itself defines. */
interface OwnRules {
  /** From the name that the package gives a rule to its ID in the config. */
  ids: Map<string, string>;
  get: (name: string) => Rule.RuleModule | undefined;
}

/** What a package has to give, in the same terms for the core rules, a plugin, a config and a collection. */
export interface PackageContents {
  /** The file of a config. */
  file?: string;
  own?: OwnRules;
  registration?: Registration;
  move?: Move;
  presetNames: string[];
  /** The blocks of some presets, and the blocks of the negated ones among them. */
  take(presets: readonly PresetSelector[], report: Report): { wanted: Parts; unwanted: Parts; nested?: Details };
}

export function openPackage(pin: Pin, definition: Definition): PackageContents {
  const { entry } = pin;
  if (entry.specifier === "eslint") return coreContents(entry, definition);
  const loaded = loadModule(entry, definition);
  if (loaded.collection) return collectionContents(loaded.collection, loaded, entry);
  if (loaded.plugin) return pluginContents(loaded.plugin, loaded, pin, definition.name);
  const whole = () => loaded.config;
  const fallbacks = {
    default: () => whole() ?? findPreset(loaded.presets, "recommended") ?? onlyPreset(loaded.presets),
    all: whole,
  };
  return { file: loaded.file, presetNames: presetNames(loaded.presets), take: presetReader(loaded, entry, fallbacks) };
}

/** A preset that turns on the public rules that `keep` accepts. */
function presetOf({ ids, get }: OwnRules, prefix: string, keep: (meta: Rule.RuleMetaData | undefined) => unknown) {
  const names = [...ids.keys()].filter((name) => !isPrivate(name) && keep(get(name)?.meta));
  return { rules: Object.fromEntries(names.map((name) => [prefix + name, "error"])) };
}

function coreContents(entry: Entry, { dir, file }: Definition): PackageContents {
  const rules = coreRules(dir);
  const own = { ids: new Map([...rules.keys()].map((name) => [name, name])), get: (name: string) => rules.get(name) };
  const presets = (["recommended", "all"] as const).map((name) => ({ name, read: () => corePreset(dir, name) }));
  return {
    own,
    presetNames: presetNames(presets),
    take: presetReader({ file, presets }, entry, { default: () => [] }),
  };
}

function pluginContents(plugin: Plugin, loaded: LoadedModule, pin: Pin, collectionName = ""): PackageContents {
  const { entry, installed } = pin;
  const [usual = /^[\w.-]+$/.test(collectionName) ? collectionName : "local", ...aliases] = namespacesOf(
    plugin,
    loaded,
    pin,
  );
  const namespace = entry.as ?? [usual, ...aliases].map((name) => entry.renamed?.get(name)).find(Boolean) ?? usual;
  const rename = entry.rename && checkedRename(entry.rename);
  const move = { from: [usual, ...aliases], to: namespace, rename };
  const own = {
    ids: new Map(Object.keys(plugin.rules ?? {}).map((name) => [name, `${namespace}/${rename?.(name) ?? name}`])),
    get: (name: string) => plugin.rules?.[name] as Rule.RuleModule | undefined,
  };
  const registration: Registration = {
    namespace,
    plugin: rename ? renameRules(plugin, rename) : loaded.isLoose ? intern(plugin) : plugin,
    place: entry.place,
    rank: "pinned",
    ...(entry.isLocal ? { localPath: loaded.file } : { installed }),
    isLoose: loaded.isLoose ?? Boolean(rename),
    presetNames: presetNames(loaded.presets),
  };
  // A plugin without rules works on the files that ESLint lints, so `-files` needs a block to stand in.
  const isAllDefault = entry.isLocal || (own.ids.size === 0 && entry.files.length > 0);
  const fallbacks = {
    default: () =>
      findPreset(loaded.presets, "recommended") ?? (isAllDefault ? presetOf(own, `${usual}/`, () => true) : []),
    all: () => presetOf(own, `${usual}/`, (meta) => !meta?.deprecated),
  };
  const take = presetReader(loaded, entry, fallbacks, { plugin, namespaces: move.from });
  return { own, registration, move, presetNames: presetNames(loaded.presets), take };
}

function collectionContents(
  collection: Collection,
  { file, tookArgs }: LoadedModule,
  { args, place, specifier }: Entry,
): PackageContents {
  const options = tookArgs ? undefined : args;
  if (options !== undefined && !isObject(options)) throw new UserError(`"args" must be an object: it goes to "setup".`);
  return {
    presetNames: detailsOf(collection).tags.map((tag) => `:${tag}`),
    take(presets) {
      const tags = presets.map(({ text }) => text);
      let picked = collection;
      try {
        if (options ?? tags.some((tag) => tag !== ":default")) picked = collection.pick(...tags, options ?? {});
      } catch (error) {
        throw new UserError(getErrorMessage(error), { cause: error });
      }
      if (isPromise(picked)) throw stillLoading(specifier, () => picked);
      const wanted = { ...unpack(picked, { file, place }), collections: [] };
      return { wanted, unwanted: joinParts([]), nested: detailsOf(picked) };
    },
  };
}
