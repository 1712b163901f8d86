import { readCache, writeCache } from "../../shared/cache-file.js";
import { unignoredFilesIn } from "../../shared/walk.js";
import { stampOf } from "../files/stamp.js";
import { IndexedFile, textOrNothing } from "./indexed-file.js";
import { isIndexed, namesIn } from "./read-file.js";
import { Vocabulary } from "./vocabulary.js";

const MAX_FILES = 20_000;
const MAX_BYTES = 2_000_000;
const CACHE = "index";

/** A file's stamp, unless it is too fresh to be trusted, and its names, one to a line. */
type Entry = [path: string, version: string | null, names: string];

/** A project's files, as they were on disk at the last look. */
export class SavedFiles {
  /** In the order of their paths. */
  #files = new Map<string, { entry: Entry; file: IndexedFile }>();
  #vocabulary: Vocabulary<IndexedFile> | undefined;
  isTooLarge = false;

  /** Without a cache, nothing is written to the disk. */
  constructor(
    readonly root: string,
    private readonly usesCache: boolean,
  ) {
    const entries = usesCache ? (readCache(root, CACHE) as Entry[] | undefined) : undefined;
    for (const entry of entries ?? []) this.#files.set(entry[0], { entry, file: new IndexedFile(entry[0]) });
  }

  get size(): number {
    return this.isTooLarge ? MAX_FILES : this.#files.size;
  }

  get files(): IndexedFile[] {
    return Array.from(this.#files.values(), ({ file }) => file);
  }

  get vocabulary(): Vocabulary<IndexedFile> {
    if (this.#vocabulary) return this.#vocabulary;
    this.#vocabulary = new Vocabulary();
    for (const { file, entry } of this.#files.values()) this.#vocabulary.add(file, entry[2].split("\n"));
    return this.#vocabulary;
  }

  hasChanged({ path }: IndexedFile): boolean {
    return stampOf(path)?.version !== this.#files.get(path)?.entry[1];
  }

  /** Reads the files that are new or changed, and forgets those that are gone. */
  look(): void {
    const old = this.#files;
    let isSame = true;
    this.#files = new Map();
    for (const path of this.#paths()) {
      const stamp = stampOf(path);
      if (!stamp || stamp.size > MAX_BYTES) continue;
      let known = old.get(path);
      if (known?.entry[1] !== stamp.version) {
        const names = namesIn(path, textOrNothing(path)).join("\n");
        known = { entry: [path, stamp.isSettled ? stamp.version : null, names], file: new IndexedFile(path) };
        isSame = false;
      }
      this.#files.set(path, known);
    }
    if (isSame && this.#files.size === old.size) return;
    this.#vocabulary = undefined;
    const entries = Array.from(this.#files.values(), ({ entry }) => entry);
    if (this.usesCache) writeCache(this.root, CACHE, entries);
  }

  #paths(): string[] {
    const paths: string[] = [];
    for (const path of unignoredFilesIn(this.root, { isWantedFile: isIndexed }))
      if (paths.push(path) > MAX_FILES) break;
    if (paths.length > MAX_FILES && !this.isTooLarge) this.#warn();
    this.isTooLarge = paths.length > MAX_FILES;
    return this.isTooLarge ? [] : paths;
  }

  /** Each thread of `--concurrency` comes here, and they share nothing but the disk. */
  #warn(): void {
    const run = `${process.pid} ${process.ppid}`;
    if (this.usesCache && readCache(this.root, "warned") === run) return;
    if (this.usesCache) writeCache(this.root, "warned", run);
    process.emitWarning(
      `${this.root} has more than ${MAX_FILES.toLocaleString("en")} files, so eslint-plugin-collector does not index ` +
        "it, and no-stray-string reports nothing there. List generated folders in .gitignore to leave them out.",
      "CollectorWarning",
    );
  }
}
