import { isObject, toList, unique } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote } from "../../shared/wording.js";
import { callSync } from "../load/import-sync.js";
import type { LoadedModule } from "../load/loaded-module.js";
import { getRuleSettings, splitId, type Block, type Plugin } from "../model/block.js";
import type { Entry, Pin } from "../model/entry.js";
import { inferNamespace, internPlugin, isSimilarPlugin } from "../model/registration.js";
import { getUnfixedRules, withUnfixedRules } from "./nofix.js";
import type { ConfigParts } from "./unpack.js";

export type Rename = (rule: string) => string;

/** Every namespace that a plugin is known under. The first is the one that its presets use. */
export function getNamespaces(plugin: Plugin, { presets }: LoadedModule, { entry, installed }: Pin): string[] {
  // The manifest has the real name, where the entry may have an npm alias.
  const name = entry.isLocal ? plugin.meta?.name : (installed?.manifest.name ?? entry.name);
  const recommendedFirst = presets.toSorted(
    (a, b) => Number(b.name === "recommended") - Number(a.name === "recommended"),
  );
  let inPresets: string | undefined;
  for (const preset of recommendedFirst) {
    inPresets = findPresetNamespace(preset.read(), plugin);
    if (inPresets !== undefined || plugin.meta?.namespace) break;
  }
  return unique([inPresets, plugin.meta?.namespace, name && inferNamespace(name)].flatMap((found) => found ?? []));
}

function findPresetNamespace(preset: unknown, plugin: Plugin): string | undefined {
  return toList(preset)
    .flatMap((block) => (isObject(block) && isObject(block.plugins) ? Object.entries(block.plugins) : []))
    .find(([, other]) => isObject(other) && (other.rules === plugin.rules || isSimilarPlugin(other, plugin)))?.[0];
}

/** Checks the result of the user's `rename`, which is also called for the rules of presets. */
export function guardRename(rename: Rename): Rename {
  return (rule) => {
    const renamed = callSync(`"rename"`, () => rename(rule), "Return the name itself.");
    if (typeof renamed === "string" && renamed !== "") return renamed;
    throw new UserError(`"rename" must return a name, but for ${quote(rule)} it returned ${describe(renamed)}.`);
  };
}

export function renameRules(plugin: Plugin, rename: Rename): Plugin {
  const rules: NonNullable<Plugin["rules"]> = {};
  for (const [name, rule] of Object.entries(plugin.rules ?? {})) {
    const renamed = rename(name);
    if (Object.hasOwn(rules, renamed))
      throw new UserError(`"rename" gives two rules the name ${quote(renamed)}. Keep them apart.`);
    rules[renamed] = rule;
  }
  return internPlugin({ ...plugin, rules });
}

/** Gives a plugin a new namespace. `from` has all its old ones. */
export interface NamespaceMapping {
  from: readonly string[];
  to: string;
  rename?: Rename;
}

const findMapping = (namespace: string, mappings: readonly NamespaceMapping[]) =>
  mappings.find(({ from }) => from.includes(namespace));

/** From `-as OLD=NEW`. */
export function getExplicitMappings({ renamed = new Map<string, string>() }: Entry): NamespaceMapping[] {
  return [...renamed].map(([from, to]) => ({ from: [from], to }));
}

export function mapId(id: string, mappings: readonly NamespaceMapping[], isRule = false): string {
  const { namespace, name } = splitId(id);
  const move = findMapping(namespace, mappings);
  return move ? `${move.to}/${isRule && move.rename ? move.rename(name) : name}` : id;
}

/** Moves rules, languages, processors and plugins to other namespaces, all at once, so that two may swap. */
export function mapNamespaces(parts: ConfigParts, mappings: readonly NamespaceMapping[]): ConfigParts {
  if (mappings.length === 0) return parts;
  return {
    ...parts,
    blocks: parts.blocks.map((block) => mapBlock(block, mappings)),
    registrations: parts.registrations.map((registration) => {
      const move = findMapping(registration.namespace, mappings);
      if (!move) return registration;
      const plugin = move.rename ? renameRules(registration.plugin, move.rename) : registration.plugin;
      return { ...registration, namespace: move.to, plugin };
    }),
  };
}

function mapBlock(block: Block, mappings: readonly NamespaceMapping[]): Block {
  const { rules, language, processor } = block;
  return {
    ...withUnfixedRules(
      block,
      getUnfixedRules(block).map((id) => mapId(id, mappings, true)),
    ),
    ...(rules && {
      rules: Object.fromEntries(getRuleSettings(block).map(([id, setting]) => [mapId(id, mappings, true), setting])),
    }),
    ...(language !== undefined && { language: mapId(language, mappings) }),
    ...(typeof processor === "string" && { processor: mapId(processor, mappings) }),
  };
}
