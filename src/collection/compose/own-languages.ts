// The presets of a plugin such as @eslint/json name neither a language nor files. Its README asks the user to.
import { isObject, toList } from "../../shared/data.js";
import { findPreset, listPresets } from "../load/presets.js";
import { enabledRulesOf, hasParser, isBare, narrow, splitId, type Block } from "../model/block.js";
import { findRule, type Registration } from "../model/registration.js";
import { extensionsOf, isOpenEnded } from "../model/scope.js";
import type { Gathered } from "./gather.js";
import { isJavaScript, languagesOf } from "./languages.js";

/** npm writes this file, and gives it a key that is empty. */
const NOT_SOURCE: Partial<Record<string, string[]>> = { json: ["**/package-lock.json"] };

/** Gives such a plugin's lines their language and files, unless the collection says where one of its languages goes. */
export function withOwnLanguages(entries: Gathered[], registered: readonly Registration[]): Gathered[] {
  const placed = entries.flatMap(({ blocks }) => blocks.flatMap(({ language }) => language ?? []));
  return entries.map((entry) => {
    const { namespace, blocks } = entry;
    const registration = registered.find((other) => other.namespace === namespace);
    if (!registration || !registration.plugin.languages || placed.some((id) => splitId(id).namespace === namespace))
      return entry;
    const rules = enabledRulesOf(blocks).filter((id) => splitId(id).namespace === namespace);
    // If only some rules name their languages, the others are for JavaScript.
    const named = rules.map((id) => languagesOf(findRule(registered, id))).filter((languages) => languages.length > 0);
    const isForJavaScript = named.flat().some(isJavaScript) || (named.length > 0 && named.length < rules.length);
    const isRead = blocks.some((block) => block.processor ?? hasParser(block));
    if (rules.length === 0 || isForJavaScript || isRead) return entry;
    const zones = zonesOf(registration);
    return { ...entry, blocks: blocks.flatMap((block) => inZones(block, zones)) };
  });
}

/** Where the recommended preset puts a language; or else each language on the files that are named after it. */
function zonesOf({ namespace, plugin }: Registration): Block[] {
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

function inZones(block: Block, zones: readonly Block[]): Block[] {
  const takesAnyKind = block.files?.some(isOpenEnded) ?? true;
  const met = zones.filter(
    (zone) => takesAnyKind || extensionsOf(zone).some((end) => extensionsOf(block).includes(end)),
  );
  if (isBare(block) || met.length === 0) return [block];
  return met.map(({ files = [], ignores, language }) => ({ ...narrow(block, files, ignores), language }));
}
