import { createNearMissFinder, type NearMiss } from "../../shared/near-miss.js";

/** Which files hold which names. */
export class NameIndex<File> {
  readonly #bindings = new Map<string, File[]>();
  #find: ((written: string) => NearMiss[]) | undefined;

  add(file: File, names: string[]): this {
    for (const name of names) if (!this.#bindings.get(name)?.push(file)) this.#bindings.set(name, [file]);
    return this;
  }

  getFiles(name: string): readonly File[] {
    return this.#bindings.get(name) ?? [];
  }

  /** The names that this one may be a near miss of. */
  findSimilar(text: string): NearMiss[] {
    return (this.#find ??= createNearMissFinder(this.#bindings.keys()))(text);
  }
}
