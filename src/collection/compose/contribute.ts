import { type Block, enabledRulesOf, filterRules, isBare, isOn, narrow, ruleIdsOf, splitId } from "../model/block.js";
import { unique } from "../../shared/data.js";
import { Fault, type Report } from "../errors/fault.js";
import { coreRules, REMOVED_RULES } from "../load/core-rules.js";
import { isPrivate } from "../load/shapes.js";
import type { Details } from "../model/origin.js";
import { supportsEslint } from "../packages/installed.js";
import type { Definition } from "../parse/definition.js";
import type { Entry } from "../parse/entry.js";
import { ALL_PRESET, DEFAULT_PRESET, isForRules, isPreset } from "../parse/selector.js";
import type { Pin } from "../packages/pins.js";
import { listOf } from "../errors/wording.js";
import { configRules, pluginRules } from "./catalog.js";
import { checkedRename, type Move, moveBlock, moveId, renameRules } from "./namespace.js";
import { type PackageContents, openPackage } from "./package-contents.js";
import { type Selection, selectRules } from "./select.js";
import { joinParts, type Parts } from "./unpack.js";

/** What one entry adds to its collection. */
export interface Contribution extends Parts {
  nested?: Details;
  /** The rules that a preset sets or a selector names. */
  decided: string[];
  /** The rules that a negated selector took away. */
  removed?: string[];
  /** With `-complete`: the rules that must be decided somewhere. */
  required?: string[];
  /** The namespace of the package's own plugin. */
  namespace?: string;
}

export function contribute(pin: Pin, definition: Definition, report: Report): Contribution {
  const { entry } = pin;
  const { specifier, selectors, no } = entry;
  const isBarePin = selectors.length === 0 && !no && !entry.complete;
  if (specifier === "node" && !isBarePin) throw new Fault(`"node" has no rules. Write only its range.`);
  if (specifier === "node" || (specifier === "eslint" && isBarePin)) return { ...joinParts([]), decided: [] };

  const contents = openPackage(pin, definition);
  const { own, registration } = contents;
  const presets = selectors.filter(isPreset);
  const hasPreset = presets.some(({ negated }) => !negated);
  const isRulesOnly = !hasPreset && selectors.some(({ negated }) => !negated);
  // A plugin's rules stand alone, where a config's rules need its plugins and bring their options.
  const needsDefault = !hasPreset && !(own && (isRulesOnly || no));
  const taken = contents.take(needsDefault ? [DEFAULT_PRESET, ...presets] : presets, report);
  const move = contents.move ?? moveOfCarried(entry, taken.wanted);
  const parts = contents.move ? taken.wanted : adoptConfig(taken.wanted, move, pin, definition.dir);

  const reachable = own
    ? pluginRules(own.ids, parts.blocks)
    : configRules(parts.blocks, parts.registrations, definition.dir);
  const catalog = { ...reachable, subject: specifier, presetNames: contents.presetNames };
  const without = enabledRulesOf(taken.unwanted.blocks);
  const selection = selectRules(parts.blocks, selectors.filter(isForRules), catalog, report, { isRulesOnly, without });
  const everything = own && !hasPreset && !isRulesOnly ? [...own.ids.values()] : [];
  const blocks = no ? turnOff(selection, everything) : [...selection.blocks, ...selection.added];

  const registrations = [...parts.registrations, ...(registration ? [registration] : [])];
  return {
    blocks: scope(blocks, entry, move),
    registrations: entry.compat ? registrations.map((other) => ({ ...other, compat: "always" })) : registrations,
    collections: parts.collections,
    nested: taken.nested,
    decided: [...ruleIdsOf(parts.blocks), ...without, ...selection.named],
    removed: [...selection.removed],
    required: entry.complete ? requiredRules(contents, report) : undefined,
    namespace: registration?.namespace,
  };
}

function turnOff({ blocks, chosen, removed }: Selection, more: readonly string[]): Block[] {
  const ids = [...more, ...enabledRulesOf(blocks), ...chosen].filter((id) => !removed.has(id));
  return [{ rules: Object.fromEntries(ids.map((id) => [id, "off"])) }];
}

/** A config has no namespace of its own, so `-as` goes to the one plugin that it brings. */
function moveOfCarried({ as, rename, specifier }: Entry, { registrations }: Parts): Move | undefined {
  if (as === undefined) return undefined;
  const local = registrations.filter(({ localPath }) => localPath !== undefined);
  const from = unique((local.length > 0 ? local : registrations).map(({ namespace }) => namespace));
  if (from.length === 1) return { from, to: as, rename: rename && checkedRename(rename) };
  const brought = from.length === 0 ? "no plugin" : `several plugins (${listOf(from)})`;
  throw new Fault(`-as renames one plugin, but ${specifier} brings ${brought}. Put -as on a plugin's own line.`);
}

function adoptConfig(parts: Parts, move: Move | undefined, { installed }: Pin, dir: string): Parts {
  let { blocks, registrations } = parts;
  if (installed) {
    // ESLint stops at a core rule that it does not have, and package managers may put @eslint/js 10 beside ESLint 9.
    const core = supportsEslint(installed, dir) ? undefined : coreRules(dir);
    const isAbsent = (id: string) =>
      core ? splitId(id).namespace === "" && !core.has(id) : REMOVED_RULES.includes(id);
    blocks = blocks.map((block) => filterRules(block, (id, setting) => !isAbsent(id) || !isOn(setting)));
  }
  if (move) {
    blocks = blocks.map((block) => moveBlock(block, move));
    registrations = registrations.map((registration) => {
      if (!move.from.includes(registration.namespace)) return registration;
      return {
        ...registration,
        namespace: move.to,
        plugin: move.rename ? renameRules(registration.plugin, move.rename) : registration.plugin,
      };
    });
  }
  return { ...parts, blocks, registrations };
}

function scope(blocks: Block[], { files, ignores, language }: Entry, move: Move | undefined): Block[] {
  if (language === undefined) return blocks.map((block) => narrow(block, files, ignores));
  const id = move ? moveId(language, move) : language;
  const scoped = (blocks.every(isBare) ? [...blocks, { rules: {} }] : blocks).map((block) =>
    narrow(block, files, ignores),
  );
  if (!scoped.some((block) => block.files)) {
    throw new Fault(`-language would apply to every file. Say which are meant: -files GLOB -language ${language}`);
  }
  return scoped.map((block) => (block.files ? { ...block, language: id } : block));
}

function requiredRules(contents: PackageContents, report: Report): string[] {
  const { own } = contents;
  if (!own) return ruleIdsOf(contents.take([ALL_PRESET], report).wanted.blocks);
  return [...own.ids].flatMap(([name, id]) => (isPrivate(name) || own.get(name)?.meta?.deprecated ? [] : id));
}
