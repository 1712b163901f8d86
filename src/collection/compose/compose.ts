import { unique } from "../../shared/data.js";
import { filterRules, getEnabledRules, splitId, type Block } from "../model/block.js";
import type { RuleSelector, Selector } from "../model/entry.js";
import {
  areErrorsDeferred,
  flattenCollections,
  getChildren,
  getOrigin,
  withOrigin,
  type CollectionInfo,
  type ComposeOptions,
} from "../model/origin.js";
import { collectProblems, formatLocation, type EntryLocation, type Problem } from "../model/problem.js";
import { findRule, type VersionConflict } from "../model/registration.js";
import type { Definition } from "../parse/definition.js";
import { ALL_PRESET, DEFAULT_PRESET } from "../parse/selector.js";
import { expandTags } from "../parse/tags.js";
import { findUndecided, findUnknownLanguages } from "./audit.js";
import { listConfigRules } from "./catalog.js";
import { findConflicts } from "./conflicts.js";
import { createLanguageFilter } from "./languages.js";
import { loadEntries, type LoadedEntry } from "./load-entries.js";
import { mergeLists } from "./merge.js";
import { enforceNofix } from "./nofix.js";
import { withOwnLanguages } from "./own-languages.js";
import { register, type Registry } from "./registry.js";
import { selectRules } from "./select.js";
import { withTsconfigRoot } from "./tsconfig-root.js";
import { joinParts } from "./unpack.js";

/** The arguments of `pick`. */
export interface PickRequest {
  selectors: readonly Selector[];
  options: object;
  place: EntryLocation;
}

/** Does not throw. Mistakes are listed in `details.problems`. */
export function compose(definition: Definition, choice: PickRequest): { blocks: Block[]; details: CollectionInfo } {
  const { name, file, dir } = definition;
  const problems = [...definition.problems];
  const tags =
    collectProblems(choice.place, problems, () => expandTags(choice.selectors, definition.tags)) ??
    expandTags([DEFAULT_PRESET], definition.tags);
  const isRulesOnly = tags.wanted.size === 0;
  if (isRulesOnly) tags.wanted.set("default", undefined);

  const gathered = loadEntries(definition, tags, choice.options, problems);
  const { registrations, collections } = joinParts(gathered.entries);
  const registry = register(registrations, dir, problems);
  const { registered } = registry;
  const recompose = ({ hasAllTags, ...variant }: ComposeOptions) =>
    compose({ ...definition, ...variant }, hasAllTags ? { ...choice, selectors: [ALL_PRESET] } : choice);
  const details: CollectionInfo = {
    name,
    file,
    dir,
    tags: [...definition.tags.keys()],
    members: gathered.members,
    spread: unique(collections),
    claims: registrations,
    registered,
    skews: [],
    removals: [],
    problems,
    withAllTags: () => recompose({ hasAllTags: true }).details,
    recompose,
  };

  // With an entry missing, the rules that it would have brought would be reported as misspelt.
  const isWhole =
    gathered.entries.filter(({ isHandWritten }) => !isHandWritten).length ===
      gathered.members.filter((member) => member.isPicked).length &&
    flattenCollections(getChildren(details)).every((child) => child.problems.length === 0);
  const selected = applyChoice(
    withOwnLanguages(gathered.entries, registered),
    tags.rules,
    isRulesOnly,
    details,
    choice.place,
    isWhole ? problems : [],
  );
  const { entries, skews } = dropAbsentRules(selected, registry);
  details.skews = skews;
  details.removals = entries.map(({ place, removed = [] }) => ({ place, ids: removed }));
  // A command that reports a missing package must not be stopped by the rules that it might have decided.
  problems.push(
    ...findUnknownLanguages(entries, registered),
    ...(isWhole || !areErrorsDeferred() ? findUndecided(entries) : []),
  );
  handleConflicts(
    entries.filter(({ place }) => place !== choice.place),
    definition,
    problems,
  );

  const blocks = withTsconfigRoot(assemble(entries, registry, details), details);
  collectProblems({ file, position: "use", text: "-nofix" }, problems, () => enforceNofix(blocks, details));
  const place = { file, position: "options", text: "merge" };
  const merge = () => mergeLists(blocks, definition.merge ?? [], details, isWhole);
  return { blocks: collectProblems(place, problems, merge) ?? blocks, details };
}

function applyChoice(
  entries: LoadedEntry[],
  selectors: readonly RuleSelector[],
  isRulesOnly: boolean,
  { name, tags, claims: registrations, dir }: CollectionInfo,
  place: EntryLocation,
  problems: Problem[],
): LoadedEntry[] {
  if (selectors.length === 0) return entries;
  const { blocks } = joinParts(entries);
  const catalog = {
    ...listConfigRules(blocks, registrations, dir),
    subject: name ?? "The collection",
    presetNames: tags.map((tag) => `:${tag}`),
  };
  const selection = selectRules(blocks, selectors, catalog, (message) => problems.push({ place, message }), {
    isRulesOnly,
  });
  const kept = entries.map((entry) => ({ ...entry, blocks: selection.blocks.splice(0, entry.blocks.length) }));
  return [
    ...kept,
    {
      ...joinParts([]),
      blocks: selection.added,
      decided: selection.named,
      removed: [...selection.removed],
      key: "pick",
      label: "pick",
      place,
      isHandWritten: false,
    },
  ];
}

/** ESLint would stop at a rule that only the losing version of a plugin has. `check` reports what is dropped here. */
function dropAbsentRules(
  entries: LoadedEntry[],
  { skews, registered }: Registry,
): { entries: LoadedEntry[]; skews: VersionConflict[] } {
  if (skews.length === 0) return { entries, skews: [] };
  const enabled = getEnabledRules(joinParts(entries).blocks);
  const completed = skews.map((skew) => ({
    ...skew,
    dropped: enabled.filter(
      (id) => splitId(id).namespace === skew.loser.namespace && findRule([skew.loser], id) && !findRule(registered, id),
    ),
  }));
  const dropped = new Set(completed.flatMap((skew) => skew.dropped));
  return {
    entries: entries.map((entry) => ({
      ...entry,
      blocks: entry.blocks.map((block) => filterRules(block, (id) => !dropped.has(id))),
    })),
    skews: completed,
  };
}

function handleConflicts(
  entries: readonly LoadedEntry[],
  { onConflict = "allow", merge = [], warnings }: Definition,
  problems: Problem[],
): void {
  if (onConflict === "allow") return;
  for (const conflict of findConflicts(entries, merge)) {
    const warning = `${formatLocation(conflict.place)}\n${conflict.message}`;
    if (onConflict === "error") problems.push(conflict);
    else if (!warnings.has(warning)) process.emitWarning(warning, "CollectionWarning");
    warnings.add(warning);
  }
}

function assemble(
  entries: readonly LoadedEntry[],
  { registered, hiddenVersions }: Registry,
  details: CollectionInfo,
): Block[] {
  const prefix = details.name ?? "collection";
  const head: Block = {
    name: `${prefix}/plugins`,
    plugins: Object.fromEntries(registered.map(({ namespace, plugin }) => [namespace, plugin])),
    ...(Object.keys(hiddenVersions).length > 0 && { settings: { "collector/versions": hiddenVersions } }),
  };
  const placed = entries.flatMap((entry) =>
    entry.blocks.map((block) => {
      const inner = getOrigin(block)?.trail ?? [];
      const { key, place, isHandWritten, label } = entry;
      const namespace = entry.namespace ?? inner.at(-1)?.namespace;
      const ownName = isHandWritten ? block.name : block.name && `${prefix}/${label} > ${block.name}`;
      const named = { ...block, name: ownName ?? `${prefix}/${label}` };
      const trail = [{ key, place, isHandWritten, namespace }, ...inner];
      return { block: withOrigin(named, { collection: details, trail }), namespace };
    }),
  );
  const confine = createLanguageFilter(placed, details);
  return [withOrigin(head, { collection: details, trail: [] }), ...placed.flatMap(({ block }) => confine(block))];
}
