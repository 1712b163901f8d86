import type { IndexedFile } from "./indexed-file.js";
import type { SavedFiles } from "./saved-files.js";

/** A look at this many files takes less than a millisecond, so every lint gets one. */
const TINY = 30;
/** A look at this many is not felt in an editor. */
const SMALL = 500;
/** About fifty times what the look takes. */
const TRUSTED_MS_PER_FILE = 1;
const MIN_TRUSTED_MS = 1000;

/**
 * Decides when to look at a project's files again. ESLint does not say when a run starts, but a file that is linted a
 * second time shows that this is an editor, where files change.
 */
export class Watch {
  /** Since the last look. */
  #linted = new Set<string>();
  #current = "";
  #lookedAt = -Infinity;
  #mayBeBehind = false;

  constructor(readonly saved: SavedFiles) {}

  startLint(path: string): void {
    this.#current = path;
    this.#mayBeBehind = this.#linted.has(path);
    if (this.#mayBeBehind && this.saved.size <= SMALL) this.#look();
    else this.lookIfOld();
    this.#linted.add(path);
  }

  lookIfOld(): void {
    const { size } = this.saved;
    const trustedMs = Math.max(MIN_TRUSTED_MS, size * TRUSTED_MS_PER_FILE);
    if (size <= TINY || performance.now() - this.#lookedAt > trustedMs) this.#look();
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

  #look(): void {
    this.saved.look();
    this.#linted = new Set([this.#current]);
    this.#lookedAt = performance.now();
    this.#mayBeBehind = false;
  }
}
