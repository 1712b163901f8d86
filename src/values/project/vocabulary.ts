import { editOf } from "../../shared/near-miss.js";
import { folded } from "../../shared/words.js";
import { wordsOf } from "./words.js";

/** The names, and at the same index each one without case and separators. */
interface Spellings {
  names: string[];
  keys: string[];
  lengths: number[];
}

/** Which files hold which names. */
export class Vocabulary<File> {
  readonly #holders = new Map<string, File[]>();
  #spellings: Spellings | undefined;

  add(file: File, names: string[]): this {
    for (const name of names) if (!this.#holders.get(name)?.push(file)) this.#holders.set(name, [file]);
    return this;
  }

  holdersOf(name: string): readonly File[] {
    return this.#holders.get(name) ?? [];
  }

  /** How many names have this word in them. */
  countOfWord(word: string): number {
    const { names, keys } = this.#spell();
    return names.filter((name, at) => keys[at]?.includes(word) && wordsOf(name).includes(word)).length;
  }

  /** The other names that differ in case, in separators, and in at most one edit. */
  similarTo(text: string): string[] {
    const { names, keys, lengths } = this.#spell();
    const wanted = folded(text);
    // One edit leaves the start or the end as it is.
    const half = (wanted.length - 1) >> 1;
    const [start, end] = [wanted.slice(0, half), wanted.slice(wanted.length - half)];
    const similar: string[] = [];
    for (let at = 0; at < lengths.length; at++) {
      if (Math.abs((lengths[at] ?? 0) - wanted.length) > 1) continue;
      const key = keys[at] ?? "";
      if ((key.startsWith(start) || key.endsWith(end)) && (key === wanted || editOf(wanted, key)))
        similar.push(names[at] ?? "");
    }
    return similar.filter((name) => name !== text);
  }

  #spell(): Spellings {
    if (this.#spellings) return this.#spellings;
    const names = [...this.#holders.keys()];
    // Folding them all as one string is several times quicker.
    const keys = folded(names.join("\0")).split("\0");
    return (this.#spellings = { names, keys, lengths: keys.map(({ length }) => length) });
  }
}
