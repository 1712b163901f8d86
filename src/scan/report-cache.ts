import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findPackage, type Manifest } from "../collection/packages/installed.js";
import { askAgain, type Question } from "../project/observed.js";
import { getStamp } from "../project/stamp.js";
import { readCache, writeCache } from "../shared/cache-file.js";
import { require } from "../shared/lazy.js";
import { getOrCreate } from "../shared/maps.js";
import type { ScanConfig } from "./config.js";
import { getDigest, type Dependencies } from "./dependencies.js";
import type { ScanResult } from "./scan-file.js";
import type { Task, TaskResult } from "./worker.js";

const NAME = "scan";

interface Entry {
  setup: string;
  scanned: ScanResult;
  evidence: Dependencies;
}

/** Most evidence is shared by many files, so it is stored once and pointed to. */
interface Stored {
  installation: string;
  evidence: Dependencies;
  entries: [setup: string, scanned: ScanResult, evidence: number[]][];
}

/**
 * The outcomes of earlier scans of a project, one for each file. An outcome holds while this package, the file's
 * setup and every answer in its evidence are the same. No time stamp is trusted: the files' texts are compared.
 */
export class ReportCache {
  readonly #installation = describeInstallation();
  readonly #entries = new Map<string, Entry>();
  readonly #answers = new Map<string, string>();
  readonly #setups = new Map<ScanConfig, string>();
  #hasChanged = false;

  constructor(private readonly root: string) {
    const stored = readCache(root, NAME) as Stored | undefined;
    if (stored?.installation !== this.#installation) return;
    for (const [setup, scanned, places] of stored.entries)
      this.#entries.set(scanned.file, {
        setup,
        scanned,
        evidence: places.map((at) => stored.evidence[at] ?? ["", ""]),
      });
  }

  get({ file, setup }: Task): ScanResult | undefined {
    const entry = this.#entries.get(file);
    if (entry?.setup !== this.#digestOfSetup(setup)) return undefined;
    return entry.evidence.every(([question, answer]) => this.#getAnswer(question) === answer)
      ? entry.scanned
      : undefined;
  }

  set({ task: { setup }, result: scanned, evidence }: TaskResult): void {
    this.#entries.set(scanned.file, { setup: this.#digestOfSetup(setup), scanned, evidence });
    this.#hasChanged = true;
  }

  save(): void {
    if (!this.#hasChanged) return;
    const evidence: Dependencies = [];
    const places = new Map<string, number>();
    const getPlace = (pair: Dependencies[number]): number =>
      getOrCreate(places, pair.join(), () => evidence.push(pair) - 1);
    const entries = [...this.#entries.values()]
      .filter(({ scanned }) => existsSync(scanned.file))
      .map((entry): Stored["entries"][number] => [entry.setup, entry.scanned, entry.evidence.map(getPlace)]);
    writeCache(this.root, NAME, { installation: this.#installation, evidence, entries } satisfies Stored);
  }

  #getAnswer(question: string): string {
    return getOrCreate(this.#answers, question, () => getDigest(askAgain(JSON.parse(question) as Question)));
  }

  #digestOfSetup(setup: ScanConfig): string {
    return getOrCreate(this.#setups, setup, () => getDigest(setup));
  }
}

/** Changes with Node, with each build of this package, and with the versions of its dependencies. */
function describeInstallation(): string {
  const self = fileURLToPath(import.meta.url);
  const { dependencies = {} } = require("eslint-plugin-collector/package.json") as Manifest;
  const versions = Object.keys(dependencies).map((name) => findPackage(name, path.dirname(self))?.manifest.version);
  return getDigest([process.version, getStamp(self)?.version, versions]);
}
