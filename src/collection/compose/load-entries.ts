import { callSync } from "../load/import-sync.js";
import { checkPin, explainUnmetPin } from "../load/pins.js";
import { getRuleIds, withSeverity, type Block } from "../model/block.js";
import type { Entry } from "../model/entry.js";
import type { OriginEntry, PinnedEntry } from "../model/origin.js";
import { collectProblems, type EntryLocation, type Problem } from "../model/problem.js";
import { isEntry, type Definition, type Item } from "../parse/definition.js";
import { matchTags, type TagSelection } from "../parse/tags.js";
import { loadContribution, type Contribution } from "./contribute.js";
import { mapBlocks, unpackConfig } from "./unpack.js";

export interface LoadedEntry extends Contribution, OriginEntry {
  /** The part of its blocks' names that identifies the entry. */
  label: string;
}

/** Checks every pin, and only then loads the picked entries whose pins are met. */
export function loadEntries(
  definition: Definition,
  tags: TagSelection,
  options: object,
  problems: Problem[],
): { members: PinnedEntry[]; entries: LoadedEntry[] } {
  const { items, dir, file, settings, setup } = definition;
  const isPicked = (item: Item) => matchTags(item.tags, tags) !== undefined;
  const members = items.filter(isEntry).flatMap<PinnedEntry>((entry, index, entries) => {
    const pin = collectProblems(entry.place, isPicked(entry) ? problems : [], () =>
      checkPin(inheritNamespace(entry, entries.slice(0, index)), dir),
    );
    return pin ? { ...pin, isPicked: isPicked(entry) } : [];
  });

  function load(item: Item, key: string): LoadedEntry[] {
    const { place } = item;
    if (!isEntry(item)) return loadUserBlocks(key, place, problems, () => item.block);
    const member = members.find(({ entry }) => entry.place === place);
    if (!member) return [];
    if (member.status !== "ok") {
      problems.push({ place, message: explainUnmetPin(member, dir), isPin: true });
      return [];
    }
    const contribution = collectProblems(place, problems, (report) => loadContribution(member, definition, report));
    member.nested = contribution?.nested;
    member.readings = contribution?.readings;
    return contribution ? [{ ...contribution, key, place, isHandWritten: false, label: item.specifier }] : [];
  }

  const keys = createKeys(items);
  const withTagSeverity = (loaded: LoadedEntry[], itsTags: readonly string[]) =>
    loaded.map((entry) => mapBlocks(entry, (block) => withSeverity(block, matchTags(itsTags, tags)?.severity)));
  const entries = items.flatMap((item, index) =>
    isPicked(item) ? withTagSeverity(load(item, keys[index] ?? ""), item.tags) : [],
  );

  if (settings) {
    // After every preset, to override them, but before the blocks that close the list, which may refine it by file.
    const block: Block = { settings: { ...settings } };
    const place = { file, position: "options", text: "settings" };
    const index = entries.findLastIndex(({ isHandWritten }) => !isHandWritten) + 1;
    entries.splice(index, 0, ...loadUserBlocks("settings", place, problems, () => block));
  }
  if (setup) {
    const place = { file, position: "options", text: "setup(options)" };
    const run = () => callSync(`"setup"`, () => setup({ ...options }), "Make it synchronous.") ?? [];
    entries.push(...withTagSeverity(loadUserBlocks("setup", place, problems, run), ["default"]));
  }
  return { members, entries };
}

function loadUserBlocks(key: string, place: EntryLocation, problems: Problem[], read: () => unknown): LoadedEntry[] {
  const parts = collectProblems(place, problems, () => unpackConfig(read(), { file: place.file, place }));
  return parts ? [{ ...parts, decided: getRuleIds(parts.blocks), key, place, isHandWritten: true, label: key }] : [];
}

/** `no ./rules * old` means the rules that `use ./rules * -as acme` registered. */
function inheritNamespace(entry: Entry, earlier: readonly Entry[]): Entry {
  if (!entry.no || entry.as !== undefined || entry.renamed) return entry;
  const used = earlier.findLast(({ specifier, no }) => !no && specifier === entry.specifier);
  if (!used) return entry;
  const { as, renamed, rename } = used;
  return { ...entry, as, renamed, rename, value: entry.value ?? used.value };
}

function createKeys(items: readonly Item[]): string[] {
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
