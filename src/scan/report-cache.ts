import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findPackage, type Manifest } from "../collection/packages/installed.js";
import { readCache, writeCache } from "../shared/cache-file.js";
import { require } from "../shared/lazy.js";
import { entryOf } from "../shared/maps.js";
import { askAgain, type Question } from "../project/observed.js";
import { stampOf } from "../project/stamp.js";
import { digestOf, type Evidence } from "./dependencies.js";
import type { Scanned } from "./scan-file.js";
import type { Setup } from "./config.js";
import type { Done, Task } from "./worker.js";

const NAME = "scan";

interface Entry {
  setup: string;
  scanned: Scanned;
  evidence: Evidence;
}

/** Most evidence is shared by many files, so it is stored once and pointed to. */
interface Stored {
  installation: string;
  evidence: Evidence;
  entries: [setup: string, scanned: Scanned, evidence: number[]][];
}

/**
 * The outcomes of earlier scans of a project, one for each file. An outcome holds while this package, the file's
 * setup and every answer in its evidence are the same. No time stamp is trusted: the files' texts are compared.
 */
export class ReportCache {
  readonly #installation = installation();
  readonly #entries = new Map<string, Entry>();
  readonly #answers = new Map<string, string>();
  readonly #setups = new Map<Setup, string>();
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

  get({ file, setup }: Task): Scanned | undefined {
    const entry = this.#entries.get(file);
    if (entry?.setup !== this.#digestOfSetup(setup)) return undefined;
    return entry.evidence.every(([question, answer]) => this.#answerTo(question) === answer)
      ? entry.scanned
      : undefined;
  }

  set({ task: { setup }, result: scanned, evidence }: Done): void {
    this.#entries.set(scanned.file, { setup: this.#digestOfSetup(setup), scanned, evidence });
    this.#hasChanged = true;
  }

  save(): void {
    if (!this.#hasChanged) return;
    const evidence: Evidence = [];
    const places = new Map<string, number>();
    const placeOf = (pair: Evidence[number]): number => entryOf(places, pair.join(), () => evidence.push(pair) - 1);
    const entries = [...this.#entries.values()]
      .filter(({ scanned }) => existsSync(scanned.file))
      .map((entry): Stored["entries"][number] => [entry.setup, entry.scanned, entry.evidence.map(placeOf)]);
    writeCache(this.root, NAME, { installation: this.#installation, evidence, entries } satisfies Stored);
  }

  #answerTo(question: string): string {
    return entryOf(this.#answers, question, () => digestOf(askAgain(JSON.parse(question) as Question)));
  }

  #digestOfSetup(setup: Setup): string {
    return entryOf(this.#setups, setup, () => digestOf(setup));
  }
}

/** Changes with Node, with each build of this package, and with the versions of its dependencies. */
function installation(): string {
  const self = fileURLToPath(import.meta.url);
  const { dependencies = {} } = require("eslint-plugin-collector/package.json") as Manifest;
  const versions = Object.keys(dependencies).map((name) => findPackage(name, path.dirname(self))?.manifest.version);
  return digestOf([process.version, stampOf(self)?.version, versions]);
}
