import { type Block, type Plugin, settingsOf, splitId } from "../model/block.js";
import { isObject, toList, unique } from "../../shared/data.js";
import { Fault } from "../errors/fault.js";
import { callNow } from "../load/import-now.js";
import type { LoadedModule } from "../load/loaded-module.js";
import type { Pin } from "../packages/pins.js";
import { describe, quote } from "../errors/wording.js";
import { conventionalNamespace, intern, looksAlike } from "./registration.js";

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
    throw new Fault(`"rename" must return a name, but for ${quote(rule)} it returned ${describe(renamed)}.`);
  };
}

export function renameRules(plugin: Plugin, rename: Rename): Plugin {
  const rules: NonNullable<Plugin["rules"]> = {};
  for (const [name, rule] of Object.entries(plugin.rules ?? {})) {
    const renamed = rename(name);
    if (Object.hasOwn(rules, renamed))
      throw new Fault(`"rename" gives two rules the name ${quote(renamed)}. Keep them apart.`);
    rules[renamed] = rule;
  }
  return intern({ ...plugin, rules });
}

export interface Move {
  from: readonly string[];
  to: string;
  rename?: Rename;
}

export function moveId(id: string, { from, to }: Move, rename?: Rename): string {
  const { namespace, name } = splitId(id);
  return from.includes(namespace) ? `${to}/${rename?.(name) ?? name}` : id;
}

/** Moves a block's rules, language and processor to another namespace. */
export function moveBlock(block: Block, move: Move): Block {
  const { rules, language, processor } = block;
  return {
    ...block,
    ...(rules && {
      rules: Object.fromEntries(settingsOf(block).map(([id, setting]) => [moveId(id, move, move.rename), setting])),
    }),
    ...(language !== undefined && { language: moveId(language, move) }),
    ...(typeof processor === "string" && { processor: moveId(processor, move) }),
  };
}
