import type { Rule } from "eslint";
import type { Plugin } from "../block.js";
import { isObject, messageOf } from "../data.js";
import { Fault } from "../fault.js";
import { coreRules } from "../load/core-rules.js";
import { callNow } from "../load/import-now.js";
import { findPreset, presetNames } from "../load/presets.js";
import { isPrivate } from "../load/shapes.js";
import { loadSource, type Source } from "../load/source.js";
import { type Details, detailsOf } from "../origin.js";
import type { Definition } from "../parse/definition.js";
import type { Entry } from "../parse/entry.js";
import type { PresetSelector } from "../parse/selector.js";
import type { Pin } from "../pins.js";
import type { Collection } from "../types.js";
import { listOf, nearest, quote } from "../wording.js";
import { type Claim, intern } from "./claims.js";
import { checkedRename, type Move, moveBlock, namespacesOf, renameRules } from "./namespace.js";
import { type Carrier, joinParts, type Parts, unpack } from "./unpack.js";

/** What a package has to give, in the same terms for the core rules, a plugin, a config and a collection. */
export interface Offer {
  /** The rules that the package itself defines, by short name. */
  own?: { ids: Map<string, string>; get: (name: string) => Rule.RuleModule | undefined };
  claim?: Claim;
  move?: Move;
  /** The blocks of some presets, and what the negated ones among them take away. */
  take(presets: readonly PresetSelector[]): { wanted: Parts; unwanted: Parts; nested?: Details };
}

export function openOffer(pin: Pin, definition: Definition): Offer {
  const { entry } = pin;
  if (entry.specifier === "eslint") return coreOffer(entry, definition);
  const source = loadSource(entry, definition);
  const carrier = { file: source.file, place: entry.place };
  if (source.collection) return collectionOffer(source.collection, source, entry, carrier);
  if (source.plugin) return pluginOffer(source.plugin, source, pin, definition.name);
  return { take: presetTaker(source, entry, carrier, { default: () => source.config, all: () => source.config }) };
}

function everyRule(own: NonNullable<Offer["own"]>, keep: (meta: Rule.RuleMetaData | undefined) => unknown) {
  const chosen = [...own.ids].filter(([name]) => !isPrivate(name) && keep(own.get(name)?.meta));
  return { rules: Object.fromEntries(chosen.map(([, id]) => [id, "error"])) };
}

function coreOffer(entry: Entry, { dir, file }: Definition): Offer {
  const rules = coreRules(dir);
  const own = { ids: new Map([...rules.keys()].map((name) => [name, name])), get: (name: string) => rules.get(name) };
  const recommended = { name: "recommended", read: () => everyRule(own, (meta) => meta?.docs?.recommended) };
  const fallbacks = { all: () => everyRule(own, (meta) => !meta?.deprecated) };
  return { own, take: presetTaker({ file, presets: [recommended] }, entry, { file, place: entry.place }, fallbacks) };
}

function pluginOffer(plugin: Plugin, source: Source, pin: Pin, collectionName: string | undefined): Offer {
  const { entry, installed } = pin;
  const namespaces = namespacesOf(plugin, source, pin);
  const namespace =
    entry.as ?? namespaces[0] ?? (/^[\w.-]+$/.test(collectionName ?? "") ? collectionName : undefined) ?? "local";
  const rename = entry.rename && checkedRename(entry.rename);
  const move = { from: namespaces, to: namespace, rename };
  const own = {
    ids: new Map(Object.keys(plugin.rules ?? {}).map((name) => [name, `${namespace}/${rename?.(name) ?? name}`])),
    get: (name: string) => plugin.rules?.[name] as Rule.RuleModule | undefined,
  };
  const claim: Claim = {
    namespace,
    plugin: rename ? renameRules(plugin, rename) : source.isLoose ? intern(plugin) : plugin,
    place: entry.place,
    rank: "pinned",
    ...(entry.isLocal ? { localPath: source.file } : { installed }),
    isLoose: source.isLoose ?? Boolean(rename),
  };
  const carrier = { file: source.file, place: entry.place, owner: { plugin, namespaces } };
  const fallbacks = {
    default: () => findPreset(source.presets, "recommended") ?? (entry.isLocal ? made(() => true) : []),
    all: () => made((meta) => !meta?.deprecated),
  };
  // These IDs are final already, and must not be renamed a second time.
  const final = new Set<unknown>();
  function made(keep: Parameters<typeof everyRule>[1]) {
    const block = everyRule(own, keep);
    final.add(block.rules);
    return block;
  }
  const take = presetTaker(source, entry, carrier, fallbacks);
  const moved = (parts: Parts) => ({
    ...parts,
    blocks: parts.blocks.map((block) => (final.has(block.rules) ? block : moveBlock(block, move))),
  });
  return {
    own,
    claim,
    move,
    take(presets) {
      const { wanted, unwanted } = take(presets);
      return { wanted: moved(wanted), unwanted: moved(unwanted) };
    },
  };
}

function presetTaker(
  source: Source,
  entry: Entry,
  carrier: Carrier,
  fallbacks: Record<string, () => unknown>,
): Offer["take"] {
  const { specifier, args } = entry;
  let tookArgs = source.tookArgs;

  function find(name: string): unknown {
    const fallback = Object.hasOwn(fallbacks, name) ? fallbacks[name] : undefined;
    const found = findPreset(source.presets, name) ?? fallback?.();
    return found ?? (name === "default" ? findPreset(source.presets, "recommended") : undefined);
  }

  function read({ name }: PresetSelector, found: unknown): Parts {
    if (typeof found !== "function") return unpack(found, carrier);
    tookArgs = true;
    const remedy = `Await it yourself, and put the result into "use".`;
    return unpack(
      callNow(`The preset :${name}`, () => (found as (args: unknown) => unknown)(args), remedy),
      carrier,
    );
  }

  return (presets) => {
    const found = presets.map((preset) => ({ preset, value: find(preset.name) }));
    const unknown = found.filter(({ value }) => value === undefined);
    if (unknown.length > 0)
      throw new Fault(unknown.map(({ preset }) => explainUnknown(preset, source, specifier)).join("\n"));
    const parts = (negated: boolean) =>
      joinParts(found.flatMap(({ preset, value }) => (preset.negated === negated ? read(preset, value) : [])));
    const taken = { wanted: parts(false), unwanted: parts(true) };
    if (args === undefined || tookArgs) return taken;
    throw new Fault(`"args" has nowhere to go: neither ${specifier} nor a selected preset is a function. Remove it.`);
  };
}

function explainUnknown({ name }: PresetSelector, { presets }: Source, specifier: string): string {
  const names = presetNames(presets);
  const near = nearest(`:${name}`, [...names, ":all", ":default"]);
  const choice = names.length > 0 ? `Its presets are ${listOf(names)}.` : "It has none: name its rules, or write :all.";
  return `${specifier} has no preset ${quote(`:${name}`)}. ${near === undefined ? "" : `Did you mean ${quote(near)}? `}${choice}`;
}

function collectionOffer(collection: Collection, { tookArgs }: Source, { args }: Entry, carrier: Carrier): Offer {
  const options = tookArgs ? undefined : args;
  if (options !== undefined && !isObject(options)) throw new Fault(`"args" must be an object: it goes to "setup".`);
  return {
    take(presets) {
      const tags = presets.map(({ text }) => text);
      const isUnchanged = options === undefined && tags.every((tag) => tag === ":default");
      let picked;
      try {
        picked = isUnchanged ? collection : options ? collection.pick(...tags, options) : collection.pick(...tags);
      } catch (error) {
        throw new Fault(messageOf(error));
      }
      const wanted = { ...unpack(picked, carrier), collections: [] };
      return { wanted, unwanted: joinParts([]), nested: detailsOf(picked) };
    },
  };
}
