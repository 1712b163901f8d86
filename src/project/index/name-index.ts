import { likenessFinder, type Likeness } from "../../shared/near-miss.js";

/** Which files hold which names. */
export class NameIndex<File> {
  readonly #holders = new Map<string, File[]>();
  #find: ((written: string) => Likeness[]) | undefined;

  add(file: File, names: string[]): this {
    for (const name of names) if (!this.#holders.get(name)?.push(file)) this.#holders.set(name, [file]);
    return this;
  }

  holdersOf(name: string): readonly File[] {
    return this.#holders.get(name) ?? [];
  }

  /** The names that this one may be a slip for. */
  similarTo(text: string): Likeness[] {
    return (this.#find ??= likenessFinder(this.#holders.keys()))(text);
  }
}
