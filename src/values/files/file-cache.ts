import { noteText, sizeOf, textOf } from "./disk.js";
import { run } from "./run.js";
import { stampOf } from "./stamp.js";

interface Entry<T> {
  /** Missing while only the text can tell whether the file has changed. */
  version: string | undefined;
  text: string;
  result: T;
}

/**
 * What was made of files' texts. Keyed by path, kept for the life of the process, and checked at every use:
 * against the file's stamp, and failing that its text.
 */
export class FileCache<T> {
  readonly #entries = new Map<string, Entry<T>>();

  constructor(
    private readonly make: (path: string, text: string) => T,
    private readonly maxBytes: (path: string) => number = () => Infinity,
  ) {}

  /** Nothing for a file that is missing or too large. */
  get(path: string): T | undefined {
    const stamp = stampOf(path);
    if (!stamp || stamp.size > this.maxBytes(path)) {
      this.#entries.delete(path);
      // The answer now rests on the size alone.
      sizeOf(path);
      return undefined;
    }
    const entry = this.#entries.get(path);
    if (entry && (entry.version === stamp.version || entry.version === `${stamp.version} in ${run.number}`)) {
      noteText(path, entry.text);
      return entry.result;
    }
    const text = textOf(path);
    const version = stamp.isSettled ? stamp.version : run.isStill ? `${stamp.version} in ${run.number}` : undefined;
    const current = entry?.text === text ? { ...entry, version } : { version, text, result: this.make(path, text) };
    this.#entries.set(path, current);
    return current.result;
  }

  /** Offers what was made of a text that may be the file's. */
  offer(path: string, text: string, result: T): void {
    if (!this.#entries.has(path) && text.length <= this.maxBytes(path))
      this.#entries.set(path, { version: undefined, text, result });
  }
}
