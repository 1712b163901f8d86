// The presets of a plugin such as @eslint/json name neither a language nor files. Its README asks the user to.
import { isObject, toList } from "../../shared/data.js";
import { findPreset, listPresets } from "../load/presets.js";
import { getEnabledRules, hasParser, isIgnoresOnly, narrow, splitId, type Block } from "../model/block.js";
import { findRule, type Registration } from "../model/registration.js";
import { getExtensions, isOpenEnded } from "../model/scope.js";
import { getLanguages, isJavaScript } from "./languages.js";
import type { LoadedEntry } from "./load-entries.js";

/** npm writes this file, and gives it a key that is empty. */
const NOT_SOURCE: Partial<Record<string, string[]>> = { json: ["**/package-lock.json"] };

/** Adds a language and files to such a plugin's entries, unless the collection already sets one of its languages. */
export function withOwnLanguages(entries: LoadedEntry[], registered: readonly Registration[]): LoadedEntry[] {
  const placed = entries.flatMap(({ blocks }) => blocks.flatMap(({ language }) => language ?? []));
  return entries.map((entry) => {
    const { namespace, blocks } = entry;
    const registration = registered.find((other) => other.namespace === namespace);
    if (!registration || !registration.plugin.languages || placed.some((id) => splitId(id).namespace === namespace))
      return entry;
    const rules = getEnabledRules(blocks).filter((id) => splitId(id).namespace === namespace);
    // If only some rules name their languages, the others are for JavaScript.
    const named = rules.map((id) => getLanguages(findRule(registered, id))).filter((languages) => languages.length > 0);
    const isForJavaScript = named.flat().some(isJavaScript) || (named.length > 0 && named.length < rules.length);
    const isRead = blocks.some((block) => block.processor ?? hasParser(block));
    if (rules.length === 0 || isForJavaScript || isRead) return entry;
    const zones = getLanguageBlocks(registration);
    return { ...entry, blocks: blocks.flatMap((block) => splitByLanguage(block, zones)) };
  });
}

/** The files for each language: those of the recommended preset, or else `*.NAME`. */
function getLanguageBlocks({ namespace, plugin }: Registration): Block[] {
  const names = Object.keys(plugin.languages ?? {});
  const stated = toList(findPreset(listPresets([plugin]), "recommended")).flatMap((block) => {
    const { files, language = "" } = (isObject(block) ? block : {}) as Block;
    const { name } = splitId(language);
    return files && names.includes(name) ? { files, language: `${namespace}/${name}` } : [];
  });
  if (stated.length > 0) return stated;
  return names.map((name) => {
    const ignores = NOT_SOURCE[name];
    return { files: [`**/*.${name}`], ...(ignores && { ignores }), language: `${namespace}/${name}` };
  });
}

function splitByLanguage(block: Block, zones: readonly Block[]): Block[] {
  const takesAnyKind = block.files?.some(isOpenEnded) ?? true;
  const met = zones.filter(
    (zone) => takesAnyKind || getExtensions(zone).some((end) => getExtensions(block).includes(end)),
  );
  if (isIgnoresOnly(block) || met.length === 0) return [block];
  return met.map(({ files = [], ignores, language }) => ({ ...narrow(block, files, ignores), language }));
}
