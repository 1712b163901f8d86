import { unique } from "../../shared/data.js";
import { getCoreRules, REMOVED_RULES } from "../load/core-rules.js";
import { getRuleIds, splitId, type Block } from "../model/block.js";
import { isPrivate } from "../model/export-kinds.js";
import { getPluginRuleIds, type Registration } from "../model/registration.js";

/** The rules that selectors can reach. Each map leads from a name, as a selector writes it, to the rule's ID. */
export interface RuleCatalog {
  /** Whose rules these are, for messages. */
  subject: string;
  /** For the message when a preset is written without its colon. */
  presetNames: string[];
  /** The rules that a regexp selector can match. */
  listed: ReadonlyMap<string, string>;
  /** The rules that must be named exactly, such as private ones. */
  unlisted: () => ReadonlyMap<string, string>;
}

type RuleNames = Pick<RuleCatalog, "listed" | "unlisted">;

const byId = (ids: readonly string[]) => new Map(ids.map((id) => [id, id]));

/** A plugin's rules go by their short names. Their IDs work too, as do the other rules that its presets set. */
export function listPluginRules(rules: ReadonlyMap<string, string>, blocks: readonly Block[]): RuleNames {
  const ids = [...rules.values()];
  return {
    listed: new Map([...rules].filter(([name]) => !isPrivate(name))),
    unlisted: () =>
      new Map([
        ...byId([...getRuleIds(blocks), ...ids]),
        ...ids.map((id) => [splitId(id).name, id] as const),
        ...rules,
      ]),
  };
}

/** A config's rules go by their IDs: those that it sets, those of its plugins, and by name the core rules. */
export function listConfigRules(
  blocks: readonly Block[],
  registrations: readonly Registration[],
  dir: string,
): RuleNames {
  const ids = unique([...getRuleIds(blocks), ...registrations.flatMap(getPluginRuleIds)]);
  return {
    listed: byId(ids.filter((id) => !isPrivate(splitId(id).name))),
    unlisted: () => byId([...ids, ...getCoreRules(dir).keys(), ...REMOVED_RULES]),
  };
}
