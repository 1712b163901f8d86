import { Memo } from "../shared/maps.js";
import { DiskCache } from "./disk-cache.js";
import { Files } from "./files.js";
import { Resolver } from "./resolve/resolver.js";
import { DependencyTracker } from "./tracker.js";

/** After a pause this long, files may have been created or deleted. */
const PAUSE_MS = 1000;

export interface ProjectOptions {
  /**
   * Whether the disk is taken not to change, as during one of our commands. ESLint may be running in an editor, where
   * files change between any two lints.
   */
  isSingleRun: boolean;
  /** Whether the cache on disk is read and written. */
  usesCache: boolean;
}

/** Owns all that is known of the disk: the files, the resolver and the caches. Each thread has its own. */
export class Project {
  readonly tracker = new DependencyTracker();
  readonly files = new Files(this.tracker);
  readonly resolver = new Resolver(this);
  readonly diskCache: DiskCache;
  /** Counts the runs. What was seen of the folders in an earlier run may be out of date. */
  run = 0;
  readonly #lifelong = new Memo();
  #perRun = new Memo();
  readonly #linted = new Set<string>();
  #lastLintAt = 0;

  constructor(readonly options: ProjectOptions) {
    this.diskCache = new DiskCache(options.usesCache);
  }

  /** ESLint does not say when a run starts. A pause shows it, and so does a file that is linted again. */
  beginLint(path: string): void {
    if (this.options.isSingleRun) return;
    this.files.forgetStamps();
    if (this.#linted.has(path) || performance.now() - this.#lastLintAt > PAUSE_MS) {
      this.#linted.clear();
      this.#perRun = new Memo();
      this.run++;
    }
    this.#linted.add(path);
    this.#lastLintAt = performance.now();
  }

  /** For what checks its own freshness, or cannot change. */
  memoize<T>(owner: object, key: unknown, make: () => T): T {
    return this.#lifelong.get(owner, key, make);
  }

  memoizeForRun<T>(owner: object, key: unknown, make: () => T): T {
    return this.#perRun.get(owner, key, make);
  }
}
