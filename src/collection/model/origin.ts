// The symbols are global, since the command, a config and a shared collection may each have a copy of this package.
import type { Package } from "../packages/installed.js";
import type { Block } from "./block.js";
import type { Pin } from "./entry.js";
import type { EntryPlace, Problem } from "./problem.js";
import type { Registration, Skew } from "./registration.js";
import type { Collection } from "./types.js";

const DETAILS = Symbol.for("eslint-plugin-collector.details.1");
const ORIGIN = Symbol.for("eslint-plugin-collector.origin.1");
const MERGED = Symbol.for("eslint-plugin-collector.merged.1");
const IMPLIED = Symbol.for("eslint-plugin-collector.implied.1");
const TOLERANT = Symbol.for("eslint-plugin-collector.tolerant");

/** What was learnt while an eslintrc config was read. All but `packages` is only for a project's own. */
export interface EslintrcReading {
  /** The configs, plugins and parsers that it names, or that those do. */
  packages: Package[];
  /** The file, and those of its subfolders. */
  configs?: string[];
  /** Differences that call for no change. */
  notes?: string[];
  /** What this ESLint cannot do as ESLint 8 did, each with its remedy. */
  losses?: string[];
}

export interface Member extends Pin {
  isPicked: boolean;
  /** The collection that the package exports. */
  nested?: Details;
  readings?: EslintrcReading[];
}

/** Another way to compose a collection. */
export interface Variant {
  hasAllTags?: boolean;
  /** Takes a project's eslintrc as it takes a package's, as the first releases did. Their locks record that. */
  readsEslintrcAlone?: boolean;
}

/**
 * All that was learnt while a collection was composed. Other releases of this package read and write these fields,
 * so none is ever renamed, and a new one is optional.
 */
export interface Details {
  name?: string;
  file: string;
  dir: string;
  tags: string[];
  members: Member[];
  /** Collections whose blocks were written straight into `use`. */
  spread: Details[];
  /** Every registration that an entry asked for, and then the one that won each namespace. */
  claims: Registration[];
  registered: Registration[];
  skews: Skew[];
  /** The rules that `!selector` took out of a preset, by where it is written. */
  removals: { place: EntryPlace; ids: string[] }[];
  problems: Problem[];
  /** Composes the collection again, with every tag picked. */
  withAllTags?: () => Details;
  recompose?: (variant: Variant) => { blocks: Block[]; details: Details };
}

export interface Step {
  /** Names the entry in a way that outlasts a change of its range, its selectors or its line number. */
  key: string;
  place: EntryPlace;
  /** The blocks were written by hand, not taken from a package. */
  isHandWritten: boolean;
  /** The namespace of the package's own plugin. */
  namespace?: string;
}

export interface Origin {
  collection: Details;
  /** The entry that gave the block, then the entries of nested collections. Empty for the block of plugins. */
  trail: Step[];
}

/** An enumerable symbol survives spreading and `extends`. The origin hides inside it from logs and deep comparisons. */
export function withOrigin(block: Block, origin: Origin): Block {
  return Object.assign({}, block, { [ORIGIN]: Object.defineProperty({}, "origin", { value: origin }) });
}

export function originOf(block: object): Origin | undefined {
  return (block as { [ORIGIN]?: { origin: Origin } })[ORIGIN]?.origin;
}

/** Marks a block that `merge` made out of these lists of options. */
export function asMerged(block: Block, lists: unknown[][]): Block {
  return Object.assign({}, block, { [MERGED]: lists });
}

export function mergedListsOf(block: Block): unknown[][] | undefined {
  return (block as { [MERGED]?: unknown[][] })[MERGED];
}

/** Marks a block that stands for a default of an older ESLint. No package and no user wrote it. */
export function asImplied(block: Block): Block {
  return Object.assign({}, block, { [IMPLIED]: true });
}

export function isImplied(block: Block): boolean {
  return IMPLIED in block;
}

export function attachDetails(blocks: unknown[], details: Details): void {
  Object.defineProperty(blocks, DETAILS, { value: details, configurable: true });
}

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) && DETAILS in value;
}

export function detailsOf(collection: Collection): Details {
  return (collection as Collection & { [DETAILS]: Details })[DETAILS];
}

export function childrenOf({ members, spread }: Details): Details[] {
  return [...members.flatMap(({ nested }) => nested ?? []), ...spread];
}

/** The collections and all those nested in them. */
export function familyOf(collections: readonly Details[]): Details[] {
  return [...new Set(collections.flatMap((details) => [details, ...familyOf(childrenOf(details))]))];
}

/** The package entries of the collections and of all those nested in them. */
export function listMembers(collections: readonly Details[]): Member[] {
  return familyOf(collections).flatMap(({ members }) => members);
}

/** While `load` runs, collections keep their faults in their details and do not throw, so a command can show them. */
export async function tolerating<T>(load: () => Promise<T>): Promise<T> {
  Reflect.set(globalThis, TOLERANT, true);
  try {
    return await load();
  } finally {
    Reflect.deleteProperty(globalThis, TOLERANT);
  }
}

export function isTolerant(): boolean {
  return TOLERANT in globalThis;
}
