import { once } from "../../shared/lazy.js";
import { groupBy } from "../../shared/maps.js";
import type { NearMiss } from "../../shared/near-miss.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import type { Project } from "../project.js";
import { findFieldUses, normalizeField, type FieldUse } from "./field-uses.js";
import { IndexedFile } from "./indexed-file.js";
import { NameIndex } from "./name-index.js";
import { findNames, isNameLike } from "./read-file.js";
import type { FileMention } from "./record.js";
import type { IndexWatcher } from "./watcher.js";

/** With this few files, one edit may change what the project does with a string. */
const FEW = 10;
/** `` `${count}s` `` says nothing about every word that ends in "s". */
const MIN_FIXED_LENGTH = 3;

/** The files that one lint sees: the saved ones, with the linted text in place of its own. */
export class ProjectFiles {
  readonly linted: IndexedFile;
  /** oxlint hands over a component's script alone, so the template must come from the saved file. */
  readonly #isWhole: boolean;
  readonly #lintedNames = once(() => {
    const { path, text } = this.linted;
    return new NameIndex<IndexedFile>().add(this.linted, findNames(path, text));
  });

  readonly #unsavedFieldUses = once(() => {
    const { path, text } = this.linted;
    return this.watch?.saved.hasText(path, text)
      ? undefined
      : groupBy(findFieldUses(text), ({ field }) => normalizeField(field));
  });

  constructor(
    project: Project,
    private readonly watch: IndexWatcher | undefined,
    readonly lintedPath: string,
    text: string,
  ) {
    this.#isWhole = !COMPONENT_FILE.test(lintedPath) || /^\s*[<{]|<\/(?:script|template)>/.test(text);
    this.linted = new IndexedFile(project, lintedPath, this.#isWhole ? text : `<script>${text}</script>`);
  }

  /** The files that may have this string, the linted one first. */
  holding(text: string): IndexedFile[] {
    if (!isNameLike(text)) return this.containing(text);
    return [...this.#lintedNames().getFiles(text), ...this.#others(this.#getSavedFiles(text))];
  }

  /** Whether more files than this have the name. Quick, however many they are. */
  isHeldByMoreThan(name: string, count: number): boolean {
    return this.#getSavedFiles(name).length > count + 1 || this.holding(name).length > count;
  }

  /** The mentions of a string. Where many files have it, only a few of their tests and listeners are given. */
  getSamplePlaces(text: string): FileMention[] {
    if (!isNameLike(text) || this.#getSavedFiles(text).length <= FEW)
      return this.holding(text).flatMap((file) => file.getPlaces(text));
    const saved = this.watch?.saved.getSamplePlaces(text) ?? [];
    return [...this.linted.getPlaces(text), ...saved.filter(({ file }) => !this.#isWhole || file !== this.lintedPath)];
  }

  /** The files that have this text, other than as a part of longer words, and one of `alongWith` too. */
  containing(text: string, alongWith?: readonly string[]): IndexedFile[] {
    const saved = this.#others(this.watch?.saved.containing(text, alongWith) ?? []);
    return this.linted.has(text, alongWith) ? [this.linted, ...saved] : [...saved];
  }

  /** Whether more files than this have a text. It reads no more of them than it must. */
  isInMoreThan(text: string, count: number): boolean {
    let found = 0;
    return this.#others(this.watch?.saved.mayContain(text) ?? []).some(
      (file) => file.remembered(`has ${text}`, () => file.has(text)) && ++found > count,
    );
  }

  /** Whether some code puts together strings that start and end as this one does. */
  composes(text: string): boolean {
    const cuts = Array.from({ length: Math.max(0, text.length - MIN_FIXED_LENGTH) }, (_, at) => at + MIN_FIXED_LENGTH);
    const ends = cuts.flatMap((length) => [text.slice(0, length), text.slice(-length)]).filter(isNameLike);
    return ends.some((fixed) =>
      this.holding(fixed).some(({ record }) =>
        record.composed.some(
          ([start, end]) => (start === fixed || end === fixed) && text.startsWith(start) && text.endsWith(end),
        ),
      ),
    );
  }

  /** As they were saved. */
  getTables(path: string): readonly string[] {
    return this.watch?.saved.getTables(path) ?? [];
  }

  findTablesByStem(stem: string): [path: string, name: string][] {
    return this.watch?.saved.findTablesByStem(stem) ?? [];
  }

  getFieldUses(field: string): [path: string, FieldUse][] {
    const saved = this.watch?.saved.getFieldUses(field) ?? [];
    const own = this.#unsavedFieldUses();
    if (!own) return saved;
    const uses = (own.get(normalizeField(field)) ?? []).map((use): [string, FieldUse] => [this.lintedPath, use]);
    return [...uses, ...saved.filter(([path]) => path !== this.lintedPath)];
  }

  findSimilar(text: string): NearMiss[] {
    const found = [...this.#lintedNames().findSimilar(text), ...(this.watch?.saved.names.findSimilar(text) ?? [])];
    return [...new Map(found.map((one) => [one.meant, one])).values()].sort((a, b) => (a.meant < b.meant ? -1 : 1));
  }

  /** Repeats the query after checking the disk, if the answer would lead to a report and may be stale. */
  surely<T>(withBudget: () => T, leadsToReport: (answer: T) => boolean): T {
    const answer = withBudget();
    return leadsToReport(answer) && this.watch?.catchUp() ? withBudget() : answer;
  }

  #getSavedFiles(name: string): readonly IndexedFile[] {
    const candidates = (): readonly IndexedFile[] => this.watch?.saved.names.getFiles(name) ?? [];
    if (candidates().length <= FEW) this.watch?.check(candidates());
    return candidates();
  }

  #others(files: readonly IndexedFile[]): readonly IndexedFile[] {
    return this.#isWhole ? files.filter(({ path }) => path !== this.lintedPath) : files;
  }
}
