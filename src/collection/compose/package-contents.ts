import type { Rule } from "eslint";
import type { Plugin } from "../model/block.js";
import { isObject, messageOf } from "../../shared/data.js";
import { Fault, type Report } from "../errors/fault.js";
import { coreRules } from "../load/core-rules.js";
import { findPreset, presetNames } from "../load/presets.js";
import { isPrivate } from "../load/shapes.js";
import { loadModule, type LoadedModule } from "../load/loaded-module.js";
import { type Details, detailsOf } from "../model/origin.js";
import type { Definition } from "../parse/definition.js";
import type { Entry } from "../parse/entry.js";
import type { PresetSelector } from "../parse/selector.js";
import type { Pin } from "../packages/pins.js";
import type { Collection } from "../model/types.js";
import { type Registration, intern } from "./registration.js";
import { checkedRename, type Move, moveBlock, namespacesOf, renameRules } from "./namespace.js";
import { presetReader } from "./preset-reader.js";
import { joinParts, type Parts, unpack } from "./unpack.js";

/** The rules that a package itself defines. */
interface OwnRules {
  /** From the name that the package gives a rule to its ID in the config. */
  ids: Map<string, string>;
  get: (name: string) => Rule.RuleModule | undefined;
}

/** What a package has to give, in the same terms for the core rules, a plugin, a config and a collection. */
export interface PackageContents {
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
  const fallbacks = { default: () => whole() ?? findPreset(loaded.presets, "recommended"), all: whole };
  return { presetNames: presetNames(loaded.presets), take: presetReader(loaded, entry, fallbacks) };
}

/** A preset that turns on the public rules that `keep` accepts. */
function presetOf({ ids, get }: OwnRules, prefix: string, keep: (meta: Rule.RuleMetaData | undefined) => unknown) {
  const names = [...ids.keys()].filter((name) => !isPrivate(name) && keep(get(name)?.meta));
  return { rules: Object.fromEntries(names.map((name) => [prefix + name, "error"])) };
}

function coreContents(entry: Entry, { dir, file }: Definition): PackageContents {
  const rules = coreRules(dir);
  const own = { ids: new Map([...rules.keys()].map((name) => [name, name])), get: (name: string) => rules.get(name) };
  const presets = [
    { name: "recommended", read: () => presetOf(own, "", (meta) => meta?.docs?.recommended) },
    { name: "all", read: () => presetOf(own, "", (meta) => !meta?.deprecated) },
  ];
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
  const namespace = entry.as ?? usual;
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
  };
  const fallbacks = {
    default: () =>
      findPreset(loaded.presets, "recommended") ?? (entry.isLocal ? presetOf(own, `${usual}/`, () => true) : []),
    all: () => presetOf(own, `${usual}/`, (meta) => !meta?.deprecated),
  };
  const read = presetReader(loaded, entry, fallbacks, { plugin, namespaces: move.from });
  const moved = (parts: Parts) => ({ ...parts, blocks: parts.blocks.map((block) => moveBlock(block, move)) });
  return {
    own,
    registration,
    move,
    presetNames: presetNames(loaded.presets),
    take(presets, report) {
      const { wanted, unwanted } = read(presets, report);
      return { wanted: moved(wanted), unwanted: moved(unwanted) };
    },
  };
}

function collectionContents(
  collection: Collection,
  { file, tookArgs }: LoadedModule,
  { args, place }: Entry,
): PackageContents {
  const options = tookArgs ? undefined : args;
  if (options !== undefined && !isObject(options)) throw new Fault(`"args" must be an object: it goes to "setup".`);
  return {
    presetNames: detailsOf(collection).tags.map((tag) => `:${tag}`),
    take(presets) {
      const tags = presets.map(({ text }) => text);
      let picked = collection;
      try {
        if (options ?? tags.some((tag) => tag !== ":default")) picked = collection.pick(...tags, options ?? {});
      } catch (error) {
        throw new Fault(messageOf(error));
      }
      const wanted = { ...unpack(picked, { file, place }), collections: [] };
      return { wanted, unwanted: joinParts([]), nested: detailsOf(picked) };
    },
  };
}
