import { readText } from "../../shared/text-file.js";
import { unignoredFilesIn } from "../../shared/walk.js";
import { stampOf } from "../files/stamp.js";
import { isIndexed, recordOf } from "./read-file.js";
import type { FileRecord } from "./record.js";
import { Table } from "./table.js";

const MAX_FILES = 20_000;
const MAX_BYTES = 1_000_000;
const PAUSE_MS = 1000;

/** The index of a project's files as they are on disk. */
export class SavedFiles {
  #entries = new Map<string, { version: string | undefined; record: FileRecord }>();
  #table: Table | undefined;
  readonly #linted = new Set<string>();
  #lastLintAt = -Infinity;

  constructor(readonly root: string) {}

  /** Nothing if the project is too large. */
  tableFor(lintedPath: string): Table | undefined {
    if (this.#linted.has(lintedPath) || performance.now() - this.#lastLintAt > PAUSE_MS) {
      this.#linted.clear();
      this.#refresh();
    }
    this.#linted.add(lintedPath);
    this.#lastLintAt = performance.now();
    return this.#table;
  }

  #refresh(): void {
    const files: string[] = [];
    this.#table = undefined;
    for (const file of unignoredFilesIn(this.root, { isWantedFile: isIndexed }))
      if (files.push(file) > MAX_FILES) return;
    const old = this.#entries;
    this.#entries = new Map();
    for (const file of files) {
      const stamp = stampOf(file);
      if (!stamp || stamp.size > MAX_BYTES) continue;
      const entry = old.get(file);
      try {
        const record = entry?.version === stamp.version ? entry.record : recordOf(file, readText(file));
        this.#entries.set(file, { version: stamp.isSettled ? stamp.version : undefined, record });
      } catch (error) {
        if (!(error instanceof Error && "syscall" in error)) throw error;
      }
    }
    this.#table = new Table(Array.from(this.#entries, ([file, { record }]) => [file, record]));
  }
}
