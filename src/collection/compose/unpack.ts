import path from "node:path";
import { getErrorMessage, isObject } from "../../shared/data.js";
import { getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote } from "../../shared/wording.js";
import { isTranslation, translateShared, type Translation } from "../load/eslintrc/translate.js";
import { refusePromise } from "../load/import-sync.js";
import { isIgnoresOnly, type Block, type Plugin } from "../model/block.js";
import { isEslintrc, isFlatWithOldKeys, isPlugin, refuseUnreadable } from "../model/export-kinds.js";
import { getOrigin, type CollectionInfo, type EslintrcInfo } from "../model/origin.js";
import type { EntryLocation } from "../model/problem.js";
import type { Registration } from "../model/registration.js";
import { lazy } from "../packages/libraries.js";
import { identifyPackage } from "./identify-package.js";

/** A config taken apart: flat blocks without `plugins` or `extends`, and the plugins that they wanted. */
export interface ConfigParts {
  blocks: Block[];
  registrations: Registration[];
  /** The collections that some of the blocks came from. */
  collections: CollectionInfo[];
  readings: EslintrcInfo[];
}

export interface ConfigSource {
  /** The file that exports the config. What the config names resolves from there. */
  file: string;
  place: EntryLocation;
  /** The plugin whose preset this is, with every namespace that it goes by. */
  owner?: { plugin: Plugin; namespaces: string[] };
}

export function joinParts(parts: readonly ConfigParts[]): ConfigParts {
  return {
    blocks: parts.flatMap(({ blocks }) => blocks),
    registrations: parts.flatMap(({ registrations }) => registrations),
    collections: parts.flatMap(({ collections }) => collections),
    readings: parts.flatMap(({ readings }) => readings),
  };
}

export function mapBlocks<T extends ConfigParts>(parts: T, change: (block: Block) => Block): T {
  return { ...parts, blocks: parts.blocks.map(change) };
}

export function unpackConfig(config: unknown, source: ConfigSource): ConfigParts {
  const parts = joinParts([]);
  const dir = getPathKind(source.file) === "folder" ? source.file : path.dirname(source.file);
  const seen = new Map<string, Plugin>();

  for (const { block, compat } of flatten(config, source, parts.readings)) {
    const { plugins = {}, ...rest } = block;
    const origin = getOrigin(block);
    if (origin) parts.collections.push(origin.collection);
    if (origin?.trail.length === 0) {
      parts.registrations.push(...origin.collection.claims.map(demote));
      continue;
    }
    if (Array.isArray(plugins)) {
      parts.blocks.push(block);
      continue;
    }
    for (const [namespace, plugin] of Object.entries(plugins)) {
      if (!isObject(plugin))
        throw new UserError(`The plugin ${quote(namespace)} is ${describe(plugin)}. Check its import.`);
      if (source.owner?.namespaces.includes(namespace) || seen.get(namespace) === plugin) continue;
      seen.set(namespace, plugin);
      parts.registrations.push(
        identifyPackage({ namespace, plugin, place: source.place, rank: "carried", compat }, dir),
      );
    }
    const defined = dropUndefined(rest);
    // Without its other keys, a block's `ignores` would turn from local to global.
    if (!isIgnoresOnly(defined) || (isIgnoresOnly(block) && defined.ignores)) parts.blocks.push(defined);
  }
  return parts;
}

function demote(registration: Registration): Registration {
  return registration.rank === "pinned" ? { ...registration, rank: "nested" } : registration;
}

function dropUndefined(block: Block): Block {
  const copy = { ...block };
  for (const [key, value] of Object.entries<unknown>(copy)) if (value === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

function flatten(
  config: unknown,
  source: ConfigSource,
  readings: EslintrcInfo[],
): { block: Block; compat?: Registration["compat"] }[] {
  const translated = ({ blocks, reading }: Translation) => {
    readings.push(reading);
    return blocks.map((block) => ({ block, compat: "if-needed" as const }));
  };
  refusePromise(config, "A config", `Put "await" before it.`);
  if (Array.isArray(config)) return config.flatMap((item) => flatten(item, source, readings));
  if (isPlugin(config)) throw new UserError("Expected a config, not a plugin. Name the plugin in a line instead.");
  if (!isObject(config)) throw new UserError(`Expected a config, not ${describe(config)}.`);
  refuseUnreadable(config);
  if (isTranslation(config)) return translated(config);
  if (isEslintrc(config)) {
    const { owner, file } = source;
    const pool = new Map(owner?.namespaces.map((namespace) => [namespace, owner.plugin]));
    return translated(translateShared(config, file, pool));
  }
  if (!config.extends || isFlatWithOldKeys(config)) return [{ block: config }];
  // ESLint would read a promise here as an empty block, without a word.
  for (const parent of [config.extends].flat(Infinity)) {
    refusePromise(parent, `"extends"`, `Put "await" before it.`);
    if (isObject(parent)) refuseUnreadable(parent);
  }
  try {
    return (lazy.configHelpers().defineConfig(config) as Block[]).map((block) => ({ block }));
  } catch (error) {
    throw new UserError(`"extends" could not be applied: ${getErrorMessage(error)}`);
  }
}
