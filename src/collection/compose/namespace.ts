import { isObject, toList, unique } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote } from "../../shared/wording.js";
import { callNow } from "../load/import-now.js";
import type { LoadedModule } from "../load/loaded-module.js";
import { settingsOf, splitId, type Block, type Plugin } from "../model/block.js";
import type { Entry, Pin } from "../model/entry.js";
import { conventionalNamespace, intern, looksAlike } from "../model/registration.js";
import { unfixedRulesOf, withUnfixedRules } from "./nofix.js";
import type { Parts } from "./unpack.js";

export type Rename = (rule: string) => string;

/** The namespaces that a plugin goes by, the one that its users know first. */
export function namespacesOf(plugin: Plugin, { presets }: LoadedModule, { entry, installed }: Pin): string[] {
  // The manifest has the real name, where the entry may have an npm alias.
  const name = entry.isLocal ? plugin.meta?.name : (installed?.manifest.name ?? entry.name);
  const recommendedFirst = presets.toSorted(
    (a, b) => Number(b.name === "recommended") - Number(a.name === "recommended"),
  );
  let inPresets: string | undefined;
  for (const preset of recommendedFirst) {
    inPresets = namespaceIn(preset.read(), plugin);
    if (inPresets !== undefined || plugin.meta?.namespace) break;
  }
  return unique(
    [inPresets, plugin.meta?.namespace, name && conventionalNamespace(name)].flatMap((found) => found ?? []),
  );
}

function namespaceIn(preset: unknown, plugin: Plugin): string | undefined {
  return toList(preset)
    .flatMap((block) => (isObject(block) && isObject(block.plugins) ? Object.entries(block.plugins) : []))
    .find(([, other]) => isObject(other) && (other.rules === plugin.rules || looksAlike(other, plugin)))?.[0];
}

/** Guards the user's `rename`, which is called for names from presets too. */
export function checkedRename(rename: Rename): Rename {
  return (rule) => {
    const renamed = callNow(`"rename"`, () => rename(rule), "Return the name itself.");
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
  return intern({ ...plugin, rules });
}

/** Another namespace for a plugin, which may go by several. */
export interface Move {
  from: readonly string[];
  to: string;
  rename?: Rename;
}

const moveFor = (namespace: string, moves: readonly Move[]) => moves.find(({ from }) => from.includes(namespace));

/** The moves that `-as OLD=NEW` asks for. */
export function statedMoves({ renamed = new Map<string, string>() }: Entry): Move[] {
  return [...renamed].map(([from, to]) => ({ from: [from], to }));
}

export function moveId(id: string, moves: readonly Move[], isRule = false): string {
  const { namespace, name } = splitId(id);
  const move = moveFor(namespace, moves);
  return move ? `${move.to}/${isRule && move.rename ? move.rename(name) : name}` : id;
}

/** Moves rules, languages, processors and plugins to other namespaces, all at once, so that two may swap. */
export function moveParts(parts: Parts, moves: readonly Move[]): Parts {
  if (moves.length === 0) return parts;
  return {
    ...parts,
    blocks: parts.blocks.map((block) => moveBlock(block, moves)),
    registrations: parts.registrations.map((registration) => {
      const move = moveFor(registration.namespace, moves);
      if (!move) return registration;
      const plugin = move.rename ? renameRules(registration.plugin, move.rename) : registration.plugin;
      return { ...registration, namespace: move.to, plugin };
    }),
  };
}

function moveBlock(block: Block, moves: readonly Move[]): Block {
  const { rules, language, processor } = block;
  return {
    ...withUnfixedRules(
      block,
      unfixedRulesOf(block).map((id) => moveId(id, moves, true)),
    ),
    ...(rules && {
      rules: Object.fromEntries(settingsOf(block).map(([id, setting]) => [moveId(id, moves, true), setting])),
    }),
    ...(language !== undefined && { language: moveId(language, moves) }),
    ...(typeof processor === "string" && { processor: moveId(processor, moves) }),
  };
}
