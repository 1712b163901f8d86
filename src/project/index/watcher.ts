import type { IndexedFile } from "./indexed-file.js";
import type { SavedFiles } from "./saved-files.js";

/** Checking this many files takes less than a millisecond, so every lint does it. */
const TINY = 30;
/** Checking this many causes no noticeable delay in an editor. */
const SMALL = 500;
/** About fifty times as long as the check takes. */
const TRUSTED_MS_PER_FILE = 1;
const MIN_TRUSTED_MS = 1000;

/**
 * Decides when to check a project's files for changes: once for a command, and in an editor as often as is affordable.
 */
export class IndexWatcher {
  #lookedIn = -1;
  #lookedAt = -Infinity;

  constructor(readonly saved: SavedFiles) {}

  startLint(): void {
    const { size } = this.saved;
    const isOld = performance.now() - this.#lookedAt > Math.max(MIN_TRUSTED_MS, size * TRUSTED_MS_PER_FILE);
    if (
      this.saved.project.options.isSingleRun ? this.#mayBeBehind : isOld || size <= (this.#mayBeBehind ? SMALL : TINY)
    )
      this.#look();
  }

  /** Looks again if one of these files has changed in the editor. */
  check(files: readonly IndexedFile[]): void {
    if (this.#mayBeBehind && files.some((file) => this.saved.hasChanged(file))) this.#look();
  }

  /** Looks again if this lint may have missed an edit, and tells whether it did look. */
  catchUp(): boolean {
    if (!this.#mayBeBehind) return false;
    this.#look();
    return true;
  }

  get #mayBeBehind(): boolean {
    return this.#lookedIn !== this.saved.project.run;
  }

  #look(): void {
    this.saved.look();
    this.#lookedIn = this.saved.project.run;
    this.#lookedAt = performance.now();
  }
}
