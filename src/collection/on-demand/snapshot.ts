// What an entry took from its package, as plain data. Whatever is code comes back as a getter that loads the package.
import { isDeepStrictEqual } from "node:util";
import type { Rule } from "eslint";
import { isObject, toList } from "../../shared/data.js";
import { getOrCreate } from "../../shared/maps.js";
import type { Taken } from "../compose/contribute.js";
import type { Registration } from "../compose/registration.js";
import type { EntryPlace } from "../errors/place.js";
import { findPreset, listPresets } from "../load/presets.js";
import { ruleIdsOf, splitId, type Block, type Plugin } from "../model/block.js";
import { needsTypeInformation } from "../model/typed.js";

export interface Snapshot extends Omit<Taken, "blocks" | "registrations"> {
  /** Each with the keys of its `languageOptions` that hold code. */
  blocks: [Block, string[]][];
  registrations: Omit<Registration, "plugin" | "place">[];
}

function isPlain(value: unknown): boolean {
  try {
    return isDeepStrictEqual(structuredClone(value), value);
  } catch {
    return false;
  }
}

/** Nothing for an entry that cannot wait. A plugin with no rules and no languages does its work as it loads. */
export function snapshotOf(taken: Taken): Snapshot | undefined {
  const { nested, collections, readings, registrations } = taken;
  const canWait = ({ plugin, compat, isAltered, isLoose }: Registration) =>
    !compat &&
    !isAltered &&
    !isLoose &&
    [plugin.rules, plugin.languages].some((table = {}) => Object.keys(table).length > 0);
  if (nested || collections.length > 0 || readings.length > 0 || !registrations.every(canWait)) return undefined;
  const blocks = taken.blocks.map((block): Snapshot["blocks"][number] => {
    const options = Object.entries(block.languageOptions ?? {});
    const code = options.flatMap(([key, value]) => (isPlain(value) ? [] : key));
    const languageOptions = Object.fromEntries(options.filter(([key]) => !code.includes(key)));
    return [code.length > 0 ? { ...block, languageOptions } : block, code];
  });
  if (registrations.length === 0 && blocks.every(([, code]) => code.length === 0)) return undefined;
  try {
    const snapshot = {
      ...taken,
      blocks,
      registrations: registrations.map(({ plugin, ...rest }) => ({
        ...rest,
        place: undefined,
        sketch: sketch(plugin, ruleIdsOf(taken.blocks)),
      })),
    };
    return isPlain(snapshot) ? snapshot : undefined;
  } catch {
    // A plugin that loads its rules one by one may have one that fails, and that nobody uses.
    return undefined;
  }
}

const sketches = new WeakMap<Plugin, Plugin>();

/**
 * As much of a plugin as a collection and ESLint read before one of its rules is on for a file. Where a plugin loads its
 * rules one by one, only those that an entry sets are looked at. The others are there by name, as `null`.
 */
function sketch(plugin: Plugin, ids: readonly string[]): Plugin {
  const { rules = {} } = plugin;
  const made = getOrCreate(sketches, plugin, () => {
    const zones = plugin.languages && toList(findPreset(listPresets([plugin]), "recommended")).filter(isObject);
    return {
      name: plugin.name,
      version: plugin.version,
      meta: plugin.meta && { ...plugin.meta },
      rules: Object.fromEntries(Object.keys(rules).map((name) => [name, null])),
      languages: plugin.languages && Object.fromEntries(Object.keys(plugin.languages).map((name) => [name, {}])),
      configs: { recommended: (zones ?? []).map(({ files, language }) => ({ files, language })) },
    } as unknown as Plugin;
  });
  const named = new Set(ids.map((id) => splitId(id).name));
  for (const [name, known] of Object.entries<unknown>(made.rules ?? {})) {
    if (known || !(named.has(name) || "value" in (Object.getOwnPropertyDescriptor(rules, name) ?? {}))) continue;
    const rule = rules[name] as Rule.RuleModule;
    const { languages, defaultOptions } = rule.meta ?? {};
    const docs = { requiresTypeChecking: needsTypeInformation(rule) };
    Object.assign(made.rules ?? {}, {
      [name]: { meta: { languages, docs, ...(isPlain(defaultOptions) && { defaultOptions }) } },
    });
  }
  return made;
}

export function revive(snapshot: Snapshot, place: EntryPlace, load: () => Taken): Taken {
  const lazily = (get: () => unknown) => ({ get, enumerable: true, configurable: true });
  return {
    ...snapshot,
    blocks: snapshot.blocks.map(([block, code], index) => {
      if (code.length === 0) return block;
      const getters = code.map((key) => [key, lazily(() => load().blocks[index]?.languageOptions?.[key])] as const);
      return {
        ...block,
        languageOptions: Object.defineProperties({ ...block.languageOptions }, Object.fromEntries(getters)),
      };
    }),
    registrations: snapshot.registrations.map(
      (registration, index) =>
        Object.defineProperty(
          { ...registration, place },
          "plugin",
          lazily(() => load().registrations[index]?.plugin),
        ) as Registration,
    ),
  };
}
