import { groupBy } from "../../shared/maps.js";
import { editOf } from "../../shared/near-miss.js";
import { folded } from "../../shared/nearest.js";

/** Which files hold which names. */
export class Vocabulary<File> {
  readonly #holders = new Map<string, File[]>();
  #byLength: Map<number, { name: string; key: string }[]> | undefined;

  add(file: File, names: string[]): this {
    for (const name of names) if (!this.#holders.get(name)?.push(file)) this.#holders.set(name, [file]);
    return this;
  }

  holdersOf(name: string): readonly File[] {
    return this.#holders.get(name) ?? [];
  }

  /** The other names that differ in case, in separators, and in at most one edit. */
  similarTo(text: string): string[] {
    const byLength = (this.#byLength ??= groupBy(
      Array.from(this.#holders.keys(), (name) => ({ name, key: folded(name) })),
      ({ key }) => key.length,
    ));
    const wanted = folded(text);
    const isNear = ({ key }: { key: string }): boolean => key === wanted || editOf(wanted, key) !== undefined;
    return [-1, 0, 1]
      .flatMap((growth) => byLength.get(wanted.length + growth)?.filter(isNear) ?? [])
      .map(({ name }) => name)
      .filter((name) => name !== text);
  }
}
