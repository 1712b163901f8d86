import { callNow } from "../load/import-now.js";
import { checkPin, explainUnmetPin } from "../load/pins.js";
import { ruleIdsOf, withSeverity, type Block } from "../model/block.js";
import type { Entry } from "../model/entry.js";
import type { Member, Step } from "../model/origin.js";
import { attempt, type EntryPlace, type Problem } from "../model/problem.js";
import { isEntry, type Definition, type Item } from "../parse/definition.js";
import { pickOf, type Expansion } from "../parse/tags.js";
import { contribute, type Contribution } from "./contribute.js";
import { mapBlocks, unpack } from "./unpack.js";

export interface Gathered extends Contribution, Step {
  /** What the names of its blocks say about it. */
  label: string;
}

/** Checks every pin, and only then loads the picked entries whose pins are met. */
export function gather(
  definition: Definition,
  tags: Expansion,
  options: object,
  problems: Problem[],
): { members: Member[]; entries: Gathered[] } {
  const { items, dir, file, settings, setup } = definition;
  const isPicked = (item: Item) => pickOf(item.tags, tags) !== undefined;
  const members = items.filter(isEntry).flatMap<Member>((entry, index, entries) => {
    const pin = attempt(entry.place, isPicked(entry) ? problems : [], () =>
      checkPin(inheritNamespace(entry, entries.slice(0, index)), dir),
    );
    return pin ? { ...pin, isPicked: isPicked(entry) } : [];
  });

  function load(item: Item, key: string): Gathered[] {
    const { place } = item;
    if (!isEntry(item)) return handWritten(key, place, problems, () => item.block);
    const member = members.find(({ entry }) => entry.place === place);
    if (!member) return [];
    if (member.status !== "ok") {
      problems.push({ place, message: explainUnmetPin(member, dir), isPin: true });
      return [];
    }
    const contribution = attempt(place, problems, (report) => contribute(member, definition, report));
    member.nested = contribution?.nested;
    member.readings = contribution?.readings;
    return contribution ? [{ ...contribution, key, place, isHandWritten: false, label: item.specifier }] : [];
  }

  const keys = keysOf(items);
  const asPicked = (loaded: Gathered[], itsTags: readonly string[]) =>
    loaded.map((entry) => mapBlocks(entry, (block) => withSeverity(block, pickOf(itsTags, tags)?.severity)));
  const entries = items.flatMap((item, index) =>
    isPicked(item) ? asPicked(load(item, keys[index] ?? ""), item.tags) : [],
  );

  if (settings) {
    // After every preset, to override them, but before the blocks that close the list, which may refine it by file.
    const block: Block = { settings: { ...settings } };
    const place = { file, position: "options", text: "settings" };
    const index = entries.findLastIndex(({ isHandWritten }) => !isHandWritten) + 1;
    entries.splice(index, 0, ...handWritten("settings", place, problems, () => block));
  }
  if (setup) {
    const place = { file, position: "options", text: "setup(options)" };
    const run = () => callNow(`"setup"`, () => setup({ ...options }), "Make it synchronous.") ?? [];
    entries.push(...asPicked(handWritten("setup", place, problems, run), ["default"]));
  }
  return { members, entries };
}

function handWritten(key: string, place: EntryPlace, problems: Problem[], read: () => unknown): Gathered[] {
  const parts = attempt(place, problems, () => unpack(read(), { file: place.file, place }));
  return parts ? [{ ...parts, decided: ruleIdsOf(parts.blocks), key, place, isHandWritten: true, label: key }] : [];
}

/** `no ./rules * old` means the rules that `use ./rules * -as acme` registered. */
function inheritNamespace(entry: Entry, earlier: readonly Entry[]): Entry {
  if (!entry.no || entry.as !== undefined || entry.renamed) return entry;
  const used = earlier.findLast(({ specifier, no }) => !no && specifier === entry.specifier);
  if (!used) return entry;
  const { as, renamed, rename } = used;
  return { ...entry, as, renamed, rename, value: entry.value ?? used.value };
}

function keysOf(items: readonly Item[]): string[] {
  const seen = new Map<string, number>();
  return items.map((item) => {
    const name = isEntry(item) ? `${item.no ? "no" : "use"} ${item.specifier}` : item.block.name;
    const tags = item.tags.flatMap((tag) => (tag === "default" ? [] : ` -tag ${tag}`));
    const key = (typeof name === "string" ? name : "block") + tags.join("");
    const number = (seen.get(key) ?? 0) + 1;
    seen.set(key, number);
    return number === 1 ? key : `${key} (${String(number)})`;
  });
}
