import { getOrCreate, groupBy } from "../../shared/maps.js";
import type { Project } from "../project.js";
import { findFieldUses, formatFieldUse, normalizeField, parseFieldUse, type FieldUse } from "./field-uses.js";
import { IndexedFile, readUntracked } from "./indexed-file.js";
import { isCurrent, listProject, type Listing, type Version } from "./listing.js";
import { NameIndex } from "./name-index.js";
import { containsCode, findNames } from "./read-file.js";
import { isTestOrListener, type FileMention, type Role } from "./record.js";
import { findTableNames, getNameStem } from "./table-names.js";
import { createWordFilter, createWordTest } from "./word-filter.js";

const MAX_FILES = 20_000;
const ENOUGH_FILES = 3;
/** Reading fewer files again is quicker than writing the whole cache. */
const REWRITE_SHARE = 0.002;

/** What the quick pass found in one version of a file. Names and the uses of fields stand one to a line: most runs need few of them. */
type Entry = [version: Version, names: string, wordFilter: string, tables: string[], fieldUses: string];

interface Cached {
  listing: Listing;
  /** One for each of the listing's paths. */
  entries: Entry[];
}

/** A project's files, as they were on disk at the last look. */
export class SavedFiles {
  #listing: Listing | undefined;
  /** In the order of the listing. */
  #files = new Map<string, { entry: Entry; file: IndexedFile }>();
  #names: NameIndex<IndexedFile> | undefined;
  #tables: Map<string, [path: string, name: string][]> | undefined;
  #fieldLines: Map<string, [path: string, line: string][]> | undefined;
  readonly #fieldUses = new Map<string, [path: string, FieldUse][]>();
  /** How many files were read since the cache was written. */
  #unsaved = 0;
  readonly #searches = new Map<string, IndexedFile[]>();
  readonly #candidates = new Map<string, IndexedFile[]>();
  readonly #places = new Map<string, FileMention[]>();
  #hasWarned = false;

  /** Without a cache, nothing is written to the disk. */
  constructor(
    readonly project: Project,
    private readonly root: string,
    private readonly usesCache: boolean,
    private readonly maxFiles = MAX_FILES,
    private readonly ignoredFolders: readonly string[] = [],
  ) {
    const cached = usesCache ? (project.diskCache.read({ root, name: "names" }) as Cached | undefined) : undefined;
    if (!cached) return;
    this.#listing = cached.listing;
    cached.entries.forEach((entry, at) => {
      const path = cached.listing.paths[at] ?? "";
      this.#files.set(path, { entry, file: new IndexedFile(this.project, path) });
    });
  }

  get size(): number {
    return this.#listing?.paths.length ?? 0;
  }

  get isTooLarge(): boolean {
    return this.size > this.maxFiles;
  }

  get names(): NameIndex<IndexedFile> {
    if (this.#names) return this.#names;
    this.#names = new NameIndex();
    for (const { file, entry } of this.#files.values()) this.#names.add(file, entry[1].split("\n"));
    return this.#names;
  }

  getTables(path: string): readonly string[] {
    return this.#files.get(path)?.entry[3] ?? [];
  }

  findTablesByStem(stem: string): [path: string, name: string][] {
    this.#tables ??= groupBy(
      [...this.#files].flatMap(([path, { entry }]) => entry[3].map((name): [string, string] => [path, name])),
      ([, name]) => getNameStem(name),
    );
    return this.#tables.get(stem) ?? [];
  }

  getFieldUses(field: string): [path: string, FieldUse][] {
    const byField = (this.#fieldLines ??= groupBy(
      [...this.#files].flatMap(([path, { entry }]) =>
        entry[4].split("\n").map((line): [string, string] => [path, line]),
      ),
      ([, line]) => line.slice(0, line.indexOf(" ")),
    ));
    return getOrCreate(this.#fieldUses, field, () =>
      (byField.get(normalizeField(field) || " ") ?? []).map(([path, line]) => [path, parseFieldUse(line)]),
    );
  }

  /** The files that have a text, and one of `alongWith` too. */
  containing(text: string, alongWith: readonly string[] = [""]): readonly IndexedFile[] {
    return getOrCreate(this.#searches, [text, ...alongWith].join("\0"), () =>
      this.#passingFilters(text, alongWith).filter((file) => file.has(text, alongWith)),
    );
  }

  /** The files that have a text and a few more, without reading any. */
  mayContain(text: string): readonly IndexedFile[] {
    return getOrCreate(this.#candidates, text, () => this.#passingFilters(text, [""]));
  }

  #passingFilters(text: string, alongWith: readonly string[]): IndexedFile[] {
    const [mayHave, others] = [createWordTest(text), alongWith.map(createWordTest)];
    const files: IndexedFile[] = [];
    for (const { entry, file } of this.#files.values()) {
      const filter = entry[2];
      if (mayHave(filter) && others.some((mayHaveOther) => mayHaveOther(filter))) files.push(file);
    }
    return files;
  }

  /** The places of a name, less the tests and listeners beyond the first few. Those may be in thousands of files. */
  getSamplePlaces(name: string): readonly FileMention[] {
    return getOrCreate(this.#places, name, () => {
      const places = this.names.getFiles(name).flatMap((file) => file.getPlaces(name));
      const filesByRole = new Map<Role, Set<string>>();
      return places.filter(
        (place) =>
          !isTestOrListener(place) ||
          getOrCreate(filesByRole, place.role, () => new Set()).add(place.file).size <= ENOUGH_FILES,
      );
    });
  }

  hasText(path: string, text: string): boolean {
    const file = this.#files.get(path)?.file;
    return file !== undefined && !this.hasChanged(file) && file.text === text;
  }

  hasChanged({ path }: IndexedFile): boolean {
    return this.project.files.getStamp(path)?.version !== this.#files.get(path)?.entry[0];
  }

  /** Reads the files that are new or changed, and forgets those that are gone. */
  look(): void {
    const [oldListing, oldFiles] = [this.#listing, this.#files];
    const listing =
      oldListing && isCurrent(this.project.files, oldListing)
        ? oldListing
        : listProject(this.project.files, [this.root, ...this.ignoredFolders], this.maxFiles);
    this.#listing = listing;
    if (this.isTooLarge) this.#warn();

    let isSame = listing === oldListing;
    this.#files = new Map();
    for (const path of this.isTooLarge ? [] : listing.paths) {
      const stamp = this.project.files.getStamp(path);
      const version = stamp?.version ?? "missing";
      let known = oldFiles.get(path);
      if (known?.entry[0] !== version) {
        const text = readUntracked(this.project, path);
        const entry: Entry = [
          stamp?.isSettled === false ? null : version,
          findNames(path, text).join("\n"),
          createWordFilter(text),
          findTableNames(path, text),
          containsCode(path) ? findFieldUses(text).map(formatFieldUse).join("\n") : "",
        ];
        known = { entry, file: new IndexedFile(this.project, path) };
        isSame = false;
        this.#unsaved++;
      }
      this.#files.set(path, known);
    }
    if (isSame) return;
    this.#names = this.#tables = this.#fieldLines = undefined;
    this.#fieldUses.clear();
    this.#searches.clear();
    this.#candidates.clear();
    this.#places.clear();
    if (!this.usesCache || (listing === oldListing && this.#unsaved < this.size * REWRITE_SHARE)) return;
    this.#unsaved = 0;
    const entries = Array.from(this.#files.values(), ({ entry }) => entry);
    this.project.diskCache.write({ root: this.root, name: "names" }, { listing, entries } satisfies Cached);
  }

  #warn(): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    process.emitWarning(
      `${this.root} has more than ${this.maxFiles.toLocaleString("en")} files, so eslint-plugin-collector does not ` +
        "index it. There, no-stray-string finds no strings that nothing writes, the keys of tables that are not frozen " +
        "go unchecked, and some errors become warnings. List generated folders in .gitignore to leave them out.",
      "CollectorWarning",
    );
  }
}
