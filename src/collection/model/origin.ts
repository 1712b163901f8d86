// The symbols are global, since the command, a config and a shared collection may each have a copy of this package.
import type { Package } from "../packages/installed.js";
import type { Block } from "./block.js";
import type { Pin } from "./entry.js";
import type { EntryLocation, Problem } from "./problem.js";
import type { Registration, VersionConflict } from "./registration.js";
import type { Collection } from "./types.js";

const DETAILS = Symbol.for("eslint-plugin-collector.details.1");
const ORIGIN = Symbol.for("eslint-plugin-collector.origin.1");
const MERGED = Symbol.for("eslint-plugin-collector.merged.1");
const IMPLIED = Symbol.for("eslint-plugin-collector.implied.1");
const TOLERANT = Symbol.for("eslint-plugin-collector.tolerant");

/** The result of reading an eslintrc config. A shared config has only `packages`. */
export interface EslintrcInfo {
  /** The configs, plugins and parsers that it names, or that those do. */
  packages: Package[];
  /** The file, and those of its subfolders. */
  configs?: string[];
  /** Differences that call for no change. */
  notes?: string[];
  /** What this ESLint cannot do as ESLint 8 did, each with its remedy. */
  losses?: string[];
  /** More of them, which take long to find. */
  findLosses?: () => string[];
}

export interface PinnedEntry extends Pin {
  isPicked: boolean;
  /** The collection that the package exports. */
  nested?: CollectionInfo;
  readings?: EslintrcInfo[];
}

export interface ComposeOptions {
  hasAllTags?: boolean;
  /** Takes a project's eslintrc as it takes a package's, as the first releases did. Their locks record that. */
  readsEslintrcAlone?: boolean;
  /** Reads no eslintrc in an ignored folder, as earlier releases did. */
  skipsIgnoredFolders?: boolean;
}

/**
 * What the commands need to know about a composed collection. Other releases of this package read and write these
 * fields, so never rename one, and make a new one optional.
 */
export interface CollectionInfo {
  name?: string;
  file: string;
  dir: string;
  tags: string[];
  members: PinnedEntry[];
  /** Collections whose blocks were written straight into `use`. */
  spread: CollectionInfo[];
  /** Every registration that an entry asked for, and then the one that won each namespace. */
  claims: Registration[];
  registered: Registration[];
  skews: VersionConflict[];
  /** The rules that `!selector` took out of a preset, by where it is written. */
  removals: { place: EntryLocation; ids: string[] }[];
  problems: Problem[];
  /** Composes the collection again, with every tag picked. */
  withAllTags?: () => CollectionInfo;
  recompose?: (variant: ComposeOptions) => { blocks: Block[]; details: CollectionInfo };
}

export interface OriginEntry {
  /** Identifies the entry in the lock. It stays the same when the range, the selectors or the line number change. */
  key: string;
  place: EntryLocation;
  /** The blocks were written by hand, not taken from a package. */
  isHandWritten: boolean;
  /** The namespace of the package's own plugin. */
  namespace?: string;
}

export interface Origin {
  collection: CollectionInfo;
  /** The entry that gave the block, then the entries of nested collections. Empty for the block of plugins. */
  trail: OriginEntry[];
}

/** An enumerable symbol survives spreading and `extends`. The origin hides inside it from logs and deep comparisons. */
export function withOrigin(block: Block, origin: Origin): Block {
  return Object.assign({}, block, { [ORIGIN]: Object.defineProperty({}, "origin", { value: origin }) });
}

export function getOrigin(block: object): Origin | undefined {
  return (block as { [ORIGIN]?: { origin: Origin } })[ORIGIN]?.origin;
}

/** Marks a block that `merge` made out of these lists of options. */
export function asMerged(block: Block, lists: unknown[][]): Block {
  return Object.assign({}, block, { [MERGED]: lists });
}

export function getMergedLists(block: Block): unknown[][] | undefined {
  return (block as { [MERGED]?: unknown[][] })[MERGED];
}

/** Marks a block that stands for a default of an older ESLint. No package and no user wrote it. */
export function asImplied(block: Block): Block {
  return Object.assign({}, block, { [IMPLIED]: true });
}

export function isImplied(block: Block): boolean {
  return IMPLIED in block;
}

export function attachCollectionInfo(blocks: unknown[], details: CollectionInfo): void {
  Object.defineProperty(blocks, DETAILS, { value: details, configurable: true });
}

export function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) && DETAILS in value;
}

export function getCollectionInfo(collection: Collection): CollectionInfo {
  return (collection as Collection & { [DETAILS]: CollectionInfo })[DETAILS];
}

export function getChildren({ members, spread }: CollectionInfo): CollectionInfo[] {
  return [...members.flatMap(({ nested }) => nested ?? []), ...spread];
}

/** The collections and all those nested in them. */
export function flattenCollections(collections: readonly CollectionInfo[]): CollectionInfo[] {
  return [...new Set(collections.flatMap((details) => [details, ...flattenCollections(getChildren(details))]))];
}

/** The package entries of the collections and of all those nested in them. */
export function listMembers(collections: readonly CollectionInfo[]): PinnedEntry[] {
  return flattenCollections(collections).flatMap(({ members }) => members);
}

/** While `load` runs, collections record their problems and do not throw, so that a command can print them. */
export async function deferErrors<T>(load: () => Promise<T>): Promise<T> {
  Reflect.set(globalThis, TOLERANT, true);
  try {
    return await load();
  } finally {
    Reflect.deleteProperty(globalThis, TOLERANT);
  }
}

export function areErrorsDeferred(): boolean {
  return TOLERANT in globalThis;
}
