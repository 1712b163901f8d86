// What an import's answer rests on. An editor keeps the answers until one of these files or folders changes.
import { dirname, join, resolve } from "node:path";
import { isObject, toList } from "../../shared/data.js";
import { ancestors } from "../../shared/paths.js";
import type { Project } from "../project.js";
import { getAliasTargets } from "./aliases.js";

const CONFIGS = ["tsconfig.json", "jsconfig.json", "tsconfig.app.json"];
const OTHER_INPUTS = ["package.json", "node_modules", ".pnp.cjs"];

export class ResolverInputs {
  readonly #versions = new Map<string, string | number>();
  readonly #surrounded = new Set<string>();

  constructor(private readonly project: Project) {}

  get haveChanged(): boolean {
    for (const [path, version] of this.#versions) if (this.#getVersion(path) !== version) return true;
    return false;
  }

  /** A folder changes when a file comes or goes in it, so the folders in which the resolver looked stand for all. */
  add(specifier: string, importer: string, found: readonly string[]): void {
    const targets = specifier.startsWith(".")
      ? [resolve(dirname(importer), specifier)]
      : getAliasTargets(this.project, specifier, importer).flat();
    for (const path of [...targets, ...found]) this.#watch(dirname(path));
    for (const path of [importer, ...found]) this.#surround(dirname(path));
    if (specifier.startsWith("@"))
      for (const folder of ancestors(dirname(importer))) this.#watch(join(folder, "node_modules", dirname(specifier)));
  }

  #surround(start: string): void {
    for (const folder of ancestors(start)) {
      if (this.#surrounded.has(folder)) return;
      this.#surrounded.add(folder);
      for (const name of OTHER_INPUTS) this.#watch(join(folder, name));
      this.#watch(join(folder, "node_modules", "@types"));
      for (const name of CONFIGS) this.#watchConfig(join(folder, name));
    }
  }

  #watchConfig(path: string): void {
    if (this.#versions.has(path)) return;
    this.#watch(path);
    const config = this.project.files.readJson(path);
    const references = toList(config?.references).map((reference) => isObject(reference) && reference.path);
    for (const other of [...toList(config?.extends), ...references]) {
      if (typeof other !== "string") continue;
      const places = other.startsWith(".")
        ? [resolve(dirname(path), other)]
        : Array.from(ancestors(dirname(path)), (folder) => join(folder, "node_modules", other));
      for (const place of places)
        for (const file of place.endsWith(".json") ? [place] : [`${place}.json`, join(place, "tsconfig.json")])
          this.#watchConfig(file);
    }
  }

  /** A stamp that is too fresh to be trusted is `NaN`, and so never equals another. */
  #getVersion(path: string): string | number {
    const stamp = this.project.files.getStamp(path);
    return stamp?.isSettled === false ? NaN : (stamp?.version ?? "missing");
  }

  #watch(path: string): void {
    if (!this.#versions.has(path)) this.#versions.set(path, this.#getVersion(path));
  }
}
