import { madeOnce, offerMade, sizeOf } from "./disk.js";
import { getStamp, type Stamp } from "./stamp.js";

/** One way to read files. Its results are kept with the files' texts, and so go when a file changes or is let go. */
export class FileCache<T, Hints extends unknown[] = []> {
  constructor(
    private readonly make: (path: string, text: string, ...hints: Hints) => T,
    private readonly maxBytes: (path: string) => number = () => Infinity,
  ) {}

  /** Nothing for a file that is missing or too large. The hints must be the same at every call. */
  get(path: string, ...hints: Hints): T | undefined {
    const stamp = this.#stampIfTaken(path);
    if (!stamp) {
      // The answer now rests on the size alone.
      sizeOf(path);
      return undefined;
    }
    return madeOnce(path, stamp, this, (text) => this.make(path, text, ...hints));
  }

  /** Offers what was made of a text that may be the file's. */
  offer(path: string, text: string, result: T): void {
    try {
      if (this.#stampIfTaken(path)) offerMade(path, this, text, result);
    } catch {
      // The file cannot be read, so nobody will get it.
    }
  }

  #stampIfTaken(path: string): Stamp | undefined {
    const stamp = getStamp(path);
    return stamp && stamp.size <= this.maxBytes(path) ? stamp : undefined;
  }
}
