import { unique } from "../../shared/data.js";
import { coreRules, REMOVED_RULES } from "../load/core-rules.js";
import { ruleIdsOf, splitId, type Block } from "../model/block.js";
import { isPrivate } from "../model/export-kinds.js";
import { ruleIdsOfPlugin, type Registration } from "../model/registration.js";

/** The rules that selectors can reach. Each map leads from a name, as a selector writes it, to the rule's ID. */
export interface Catalog {
  /** Whose rules these are, for messages. */
  subject: string;
  /** For the message when a preset is written without its colon. */
  presetNames: string[];
  /** What a regexp is tried on. */
  listed: ReadonlyMap<string, string>;
  /** What only an exact name reaches. */
  unlisted: () => ReadonlyMap<string, string>;
}

type Reachable = Pick<Catalog, "listed" | "unlisted">;

const byId = (ids: readonly string[]) => new Map(ids.map((id) => [id, id]));

/** A plugin's rules go by their short names. Their IDs work too, as do the other rules that its presets set. */
export function pluginRules(rules: ReadonlyMap<string, string>, blocks: readonly Block[]): Reachable {
  const ids = [...rules.values()];
  return {
    listed: new Map([...rules].filter(([name]) => !isPrivate(name))),
    unlisted: () =>
      new Map([...byId([...ruleIdsOf(blocks), ...ids]), ...ids.map((id) => [splitId(id).name, id] as const), ...rules]),
  };
}

/** A config's rules go by their IDs: those that it sets, those of its plugins, and by name the core rules. */
export function configRules(blocks: readonly Block[], registrations: readonly Registration[], dir: string): Reachable {
  const ids = unique([...ruleIdsOf(blocks), ...registrations.flatMap(ruleIdsOfPlugin)]);
  return {
    listed: byId(ids.filter((id) => !isPrivate(splitId(id).name))),
    unlisted: () => byId([...ids, ...coreRules(dir).keys(), ...REMOVED_RULES]),
  };
}
