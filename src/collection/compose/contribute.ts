import path from "node:path";
import type { Linter } from "eslint";
import { toList, unique } from "../../shared/data.js";
import { UserError, type Report } from "../../shared/user-error.js";
import { formatList, quote, suggest } from "../../shared/wording.js";
import { getCoreRules, REMOVED_RULES } from "../load/core-rules.js";
import { adaptParser } from "../load/old-api/parser.js";
import {
  filterRules,
  getEnabledRules,
  getRuleIds,
  isEnabled,
  isIgnoresOnly,
  narrow,
  splitId,
  type Block,
} from "../model/block.js";
import type { Entry, Pin } from "../model/entry.js";
import { isPrivate } from "../model/export-kinds.js";
import type { CollectionInfo } from "../model/origin.js";
import type { Registration } from "../model/registration.js";
import { supportsEslint } from "../packages/installed.js";
import type { Definition } from "../parse/definition.js";
import { ALL_PRESET, DEFAULT_PRESET, isForRules, isPreset } from "../parse/selector.js";
import { listConfigRules, listPluginRules } from "./catalog.js";
import { getExplicitMappings, guardRename, mapId, mapNamespaces, type NamespaceMapping } from "./namespace.js";
import { withUnfixedRules } from "./nofix.js";
import { openPackage, type PackageContents } from "./package-contents.js";
import { selectRules, type Selection } from "./select.js";
import { joinParts, mapBlocks, type ConfigParts } from "./unpack.js";

/** What one entry adds to its collection. */
export interface Contribution extends ConfigParts {
  nested?: CollectionInfo;
  /** The rules that a preset sets or a selector names. */
  decided: string[];
  /** The rules that a negated selector took away. */
  removed?: string[];
  /** With `-complete`: the rules that must be decided somewhere. */
  required?: string[];
  /** The namespace of the package's own plugin. */
  namespace?: string;
}

export function loadContribution(pin: Pin, definition: Definition, report: Report): Contribution {
  const { entry } = pin;
  const { specifier, selectors, rules: settings, no } = entry;
  const hasSettings = Object.keys(settings).length > 0;
  const isBarePin = selectors.length === 0 && !hasSettings && !no && !entry.complete;
  if (specifier === "node" && !isBarePin) throw new UserError(`"node" has no rules. Write only its range.`);
  if (specifier === "node" || (specifier === "eslint" && isBarePin)) return { ...joinParts([]), decided: [] };

  const contents = openPackage(pin, definition);
  const { own, registration } = contents;
  const presets = selectors.filter(isPreset);
  const hasPreset = presets.some(({ negated }) => !negated);
  const isRulesOnly = !hasPreset && (selectors.length > 0 ? selectors.some(({ negated }) => !negated) : hasSettings);
  // A plugin's rules can be selected without a preset. A config's rules need its plugins and options, so load it.
  const needsDefault = !hasPreset && !(own && (isRulesOnly || no));
  const taken = contents.take(needsDefault ? [DEFAULT_PRESET, ...presets] : presets, report);
  const mappings = getMappings(entry, contents.move, taken.wanted);
  const parts = mapNamespaces(contents.move ? taken.wanted : fitToEslint(taken.wanted, pin, definition.dir), mappings);

  const reachable = own
    ? listPluginRules(own.ids, parts.blocks)
    : listConfigRules(parts.blocks, parts.registrations, definition.dir);
  const catalog = { ...reachable, subject: specifier, presetNames: contents.presetNames };
  const without = getEnabledRules(mapNamespaces(taken.unwanted, mappings).blocks);
  const selection = selectRules(parts.blocks, selectors.filter(isForRules), catalog, report, {
    isRulesOnly,
    without,
    settings,
  });
  const everything = own && !hasPreset && !isRulesOnly ? [...own.ids.values()] : [];
  const blocks = no ? turnOff(selection, everything) : [...selection.blocks, ...selection.added];

  // A plugin that a local config defines has no version, so its files stand in for one.
  const inLocalFile = (other: Registration) =>
    entry.isLocal && !other.installed ? { definedIn: contents.file, ...other } : other;
  const registrations = [...parts.registrations.map(inLocalFile), ...(registration ? [registration] : [])];
  const flagged = blocks.map((block) => withFlags(block, entry));
  const language = entry.language && mapId(entry.language, mappings);
  return {
    blocks: scope(flagged, entry, language).map((block) => withBasePath(block, entry)),
    registrations: entry.compat ? registrations.map((other) => ({ ...other, compat: "always" })) : registrations,
    collections: parts.collections,
    readings: parts.readings,
    nested: taken.nested,
    decided: [...getRuleIds(parts.blocks), ...without, ...selection.named],
    removed: [...selection.removed],
    required: entry.complete ? getRequiredRules(contents, report) : undefined,
    namespace: registration?.namespace,
  };
}

function withFlags(block: Block, { compat, nofix, specifier }: Entry): Block {
  const flagged = nofix ? withUnfixedRules(block) : block;
  const parser = compat ? (block.languageOptions?.parser as Linter.Parser | undefined) : undefined;
  if (!parser) return flagged;
  return {
    ...flagged,
    languageOptions: { ...block.languageOptions, parser: adaptParser(parser, `${specifier}/parser`) },
  };
}

/** `basePath` also applies to global ignores, as it does under ESLint's `extends`. */
function withBasePath(block: Block, { basePath }: Entry): Block {
  const own = block.basePath ?? ".";
  return basePath === undefined || path.isAbsolute(own) ? block : { ...block, basePath: path.join(basePath, own) };
}

function turnOff({ blocks, chosen, removed }: Selection, more: readonly string[]): Block[] {
  const ids = [...more, ...getEnabledRules(blocks), ...chosen].filter((id) => !removed.has(id));
  return [{ rules: Object.fromEntries(ids.map((id) => [id, "off"])) }];
}

function getMappings(entry: Entry, ofPlugin: NamespaceMapping | undefined, parts: ConfigParts): NamespaceMapping[] {
  const stated = getExplicitMappings(entry);
  const present = unique([
    ...(ofPlugin?.from ?? []),
    ...parts.registrations.map(({ namespace }) => namespace),
    ...getRuleIds(parts.blocks).map((id) => splitId(id).namespace),
  ]).filter(Boolean);
  // A `no` line inherits its renames from a `use` line, whose presets may have other plugins.
  const absent = entry.no ? undefined : stated.flatMap(({ from }) => from).find((name) => !present.includes(name));
  if (absent !== undefined) {
    throw new UserError(`${entry.specifier} has no plugin ${quote(absent)} to rename. ${suggest(absent, present)}`);
  }
  return [...toList(ofPlugin ?? mapCarriedPlugin(entry, parts)), ...stated];
}

/** A config has no namespace of its own, so `-as NAME` goes to the one plugin that it brings. */
function mapCarriedPlugin(
  { as, rename, renamed, specifier }: Entry,
  { registrations }: ConfigParts,
): NamespaceMapping | undefined {
  if (as === undefined) return undefined;
  const left = registrations.filter(({ namespace }) => !renamed?.has(namespace));
  const local = left.filter(({ localPath }) => localPath !== undefined);
  const from = unique((local.length > 0 ? local : left).map(({ namespace }) => namespace));
  if (from.length === 1) return { from, to: as, rename: rename && guardRename(rename) };
  const brought =
    from.length === 0
      ? "no plugin. Remove -as."
      : `several plugins (${formatList(from)}). Say which is meant: -as OLD=${as}`;
  throw new UserError(`-as renames one plugin, but ${specifier} brings ${brought}`);
}

/** ESLint stops at a core rule that it does not have, and package managers may put @eslint/js 10 beside ESLint 9. */
function fitToEslint(parts: ConfigParts, { installed }: Pin, dir: string): ConfigParts {
  const core = installed && !supportsEslint(installed, dir) ? getCoreRules(dir) : undefined;
  const isAbsent = (id: string) => (core ? splitId(id).namespace === "" && !core.has(id) : REMOVED_RULES.includes(id));
  return mapBlocks(parts, (block) => filterRules(block, (id, setting) => !isAbsent(id) || !isEnabled(setting)));
}

function scope(blocks: Block[], { files, ignores, language }: Entry, id: string | undefined): Block[] {
  if (id === undefined) return blocks.map((block) => narrow(block, files, ignores));
  const scoped = (blocks.every(isIgnoresOnly) ? [...blocks, { rules: {} }] : blocks).map((block) =>
    narrow(block, files, ignores),
  );
  if (!scoped.some((block) => block.files)) {
    throw new UserError(`-language would apply to every file. Say which are meant: -files GLOB -language ${language}`);
  }
  return scoped.map((block) => (block.files ? { ...block, language: id } : block));
}

function getRequiredRules(contents: PackageContents, report: Report): string[] {
  const { own } = contents;
  if (!own) return getRuleIds(contents.take([ALL_PRESET], report).wanted.blocks);
  return [...own.ids].flatMap(([name, id]) => (isPrivate(name) || own.get(name)?.meta?.deprecated ? [] : id));
}
