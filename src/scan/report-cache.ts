import { fileURLToPath } from "node:url";
import type { CacheEntry } from "../project/disk-cache.js";
import { findInstalledPackage, getDependencies } from "../project/packages.js";
import type { Project } from "../project/project.js";
import { require } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import type { ScanConfig } from "./config.js";
import { createRepeater, getDigest, type Dependencies } from "./dependencies.js";
import type { ScanResult } from "./scan-file.js";
import type { Task, TaskResult } from "./worker.js";

interface Entry {
  setup: string;
  result: ScanResult;
  dependencies: Dependencies;
}

/** Most dependencies are shared by many files, so each is stored once and pointed to. */
interface Stored {
  dependencies: Dependencies;
  entries: [setup: string, result: ScanResult, dependencies: number[]][];
}

/**
 * The results of earlier scans of a project, one for each file. A result holds while this package, the file's config and
 * the answer to each of its queries are the same. No time stamp is trusted: the files' texts are compared.
 */
export class ReportCache {
  readonly #location: CacheEntry;
  readonly #entries = new Map<string, Entry>();
  readonly #repeat: (query: string) => string;
  #hasChanged = false;

  constructor(
    private readonly project: Project,
    root: string,
  ) {
    this.#location = { root, name: "scan", version: describeInstallation(project) };
    this.#repeat = createRepeater(project);
    const { entries = [], dependencies = [] } = (project.diskCache.read(this.#location) as Stored | undefined) ?? {};
    for (const [setup, result, indexes] of entries)
      this.#entries.set(result.file, {
        setup,
        result,
        dependencies: indexes.map((at) => dependencies[at] ?? ["", ""]),
      });
  }

  get({ file, setup }: Task): ScanResult | undefined {
    const entry = this.#entries.get(file);
    if (entry?.setup !== this.#getConfigDigest(setup)) return undefined;
    return entry.dependencies.every(([query, answer]) => this.#repeat(query) === answer) ? entry.result : undefined;
  }

  set({ task: { setup }, result, dependencies }: TaskResult): void {
    this.#entries.set(result.file, { setup: this.#getConfigDigest(setup), result, dependencies });
    this.#hasChanged = true;
  }

  save(): void {
    if (!this.#hasChanged) return;
    const dependencies: Dependencies = [];
    const indexes = new Map<string, number>();
    const getIndex = (pair: Dependencies[number]): number =>
      getOrCreate(indexes, pair.join(), () => dependencies.push(pair) - 1);
    const entries = [...this.#entries.values()]
      .filter(({ result }) => this.project.files.exists(result.file))
      .map((entry): Stored["entries"][number] => [entry.setup, entry.result, entry.dependencies.map(getIndex)]);
    this.project.diskCache.write(this.#location, { dependencies, entries } satisfies Stored);
  }

  #getConfigDigest(setup: ScanConfig): string {
    return this.project.memoize(ReportCache, setup, () => getDigest(setup));
  }
}

/** Changes with Node, and with the versions of this package's dependencies. */
function describeInstallation(project: Project): string {
  const self = fileURLToPath(import.meta.url);
  const names = getDependencies(require("eslint-plugin-collector/package.json") as Record<string, unknown>, [
    "dependencies",
  ]);
  const versions = names.map((name) => findInstalledPackage(project, self, name)?.version);
  return getDigest([process.version, project.files.getStamp(self)?.version, versions]);
}
