import { unique } from "../../shared/data.js";
import { once } from "../../shared/lazy.js";
import type { NearMiss } from "../../shared/near-miss.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { FieldUse } from "./field-uses.js";
import type { IndexedFile } from "./indexed-file.js";
import { mayExtend, readConstantKey, readTableKeys } from "./mutations.js";
import type { ProjectFiles } from "./project-files.js";
import { isNameLike } from "./read-file.js";
import type { FileMention, Mention, Role } from "./record.js";
import { getEventRole } from "./roles.js";

/** A string that occurs in more files than this is no typo. */
export const MAX_FILES_WITH_TYPO = 3;

type Match = [path: string, ...groups: string[]];

const ENTRY_VALUE = /(?<=[\w"'] ?)[:=]\s{0,80}(["'])(.{0,200}?)\1/g;
const DECLARES_GLOBAL = /^(?:(?:var|let|const) +|window\.)$/;
const BEFORE_BASE = /(?:\bextends\b[^{;]*|\w\(\s*)$/;
const isCode = (path: string): boolean => SCRIPT_FILE.test(path) || COMPONENT_FILE.test(path);
const WRITING: ReadonlySet<Role> = new Set(["written", "passed", "dispatched", "key"]);
const isWrite = ({ role }: Mention): boolean => WRITING.has(role);

/** What a whole project does with its strings. Questions and answers are plain data, so they can be recorded. */
export class ProjectIndex {
  constructor(private readonly files: ProjectFiles) {}

  /** The mentions of a string. Where many files test it or listen for it, only a few of those are given. */
  places(text: string): FileMention[] {
    return this.files.surely(
      () => this.files.getSamplePlaces(text),
      (places) => !places.some(isWrite),
    );
  }

  writes(text: string): boolean {
    return this.#mentions(text, isWrite) || this.composes(text);
  }

  /** Whether some code puts together strings that start and end as this one does. */
  composes(text: string): boolean {
    return this.#holds(() => this.files.composes(text));
  }

  /** Whether a word also stands as a bare key, an identifier or a part of a longer string. */
  hasAsWord(text: string): boolean {
    return this.#holds(() =>
      this.files.containing(text).some((file) => file.findUses(text).length > file.getMentions(text).length),
    );
  }

  /** Whether a word stands in other files than the linted one. One other file that only tests it may repeat a mistake. */
  isInOtherFile(text: string): boolean {
    const isOnlyTested = (file: IndexedFile): boolean =>
      file.findUses(text).length <= file.getMentions(text).filter(({ role }) => role === "tested").length;
    return this.#holds(() => {
      const others = this.files
        .containing(text)
        .filter((file) => file !== this.files.linted && file.findUses(text).length > 0);
      return others.length > 1 || !others.every(isOnlyTested);
    });
  }

  tests(text: string): boolean {
    return this.#mentions(text, ({ role }) => role === "tested");
  }

  passes(text: string, functionName: string): boolean {
    return this.#mentions(text, ({ role, names }) => role !== "tested" && names.includes(functionName));
  }

  dispatches(eventName: string): boolean {
    return this.#mentions(
      eventName,
      (mention) => isWrite(mention) && mention.names.some((name) => getEventRole(name) === "dispatched"),
    );
  }

  /** Whether some file adds a property of this name to an object that exists already. */
  assignsKey(key: string): boolean {
    return this.#holds(() => this.files.containing(key).some(({ changes }) => changes.assignedKeys.includes(key)));
  }

  /** Whether some file gives an object of this name properties whose keys cannot be read. */
  mayExtend(name: string): boolean {
    return this.#holds(() => this.seemsToExtend(name));
  }

  /** The same as of the last look at the disk, which in an editor may be a few seconds old. */
  seemsToExtend(name: string): boolean {
    const extendsIt = (file: IndexedFile): boolean =>
      mayExtend(file.text, name) && file.changes.extended.includes(name);
    return this.files.containing(name).some((file) => file.remembered(`extends ${name}`, () => extendsIt(file)));
  }

  /** Whether the word stands anywhere but in a read such as `table.key`. */
  definesKey(key: string): boolean {
    const standsAlone = (): boolean =>
      this.files.containing(key).some((file) => file.findUses(key).some((at) => file.text[at - 1] !== "."));
    return this.#holds(standsAlone) || this.assignsKey(key);
  }

  /** Whether a file that writes this string hands an object of this name to a function: `fill(Codes, ["GONE"])`. */
  mayFill(name: string, key: string): boolean {
    const handsOver = (file: IndexedFile): boolean =>
      file.findUses(name).some((at) => /\(\s*$/.test(file.getLinePrefix(at)) && file.text[at + name.length] === ",");
    return this.#holds(() =>
      this.files.holding(key).some((file) => file.getMentions(key).some(isWrite) && handsOver(file)),
    );
  }

  /** The keys of every object literal that is given this name, and the project's own constants in `name.KEY`. */
  keysOfTables(name: string): string[] {
    const candidates = this.files.containing(name).filter(({ path }) => isCode(path));
    const after = (keysAt: typeof readTableKeys): string[] =>
      unique(candidates.flatMap((file) => file.findOffsets(name).flatMap((at) => keysAt(file.text, at + name.length))));
    return unique([...after(readTableKeys), ...after(readConstantKey).filter((key) => this.definesKey(key))]);
  }

  /** The files of code in which a word stands. It is far quicker with a string that they quote, such as an import's. */
  findFiles(word: string, quoted?: string): string[] {
    const files = quoted === undefined ? this.files.containing(word) : this.files.holding(quoted);
    return files.filter((file) => isCode(file.path) && file.findOffsets(word).length > 0).map(({ path }) => path);
  }

  /**
   * Every match of a pattern in the files of code that hold a text, as the file and the pattern's groups. It is far
   * quicker if it need only look `nearby`, within a line of the text, or in files that have one of `alongWith` too.
   */
  matches(text: string, pattern: string, where?: "nearby" | "anywhere", alongWith?: string[]): Match[] {
    const wanted = once(() => new RegExp(pattern, "g"));
    const question = `${where} ${text} ${pattern}`;
    const findMatches = (file: IndexedFile): Match[] => {
      const searched = where === "nearby" ? file.getNearbyLines(text) : file.text;
      return Array.from(searched.matchAll(wanted()), (match) => [file.path, ...match.slice(1)]);
    };
    return this.files
      .containing(text, alongWith)
      .filter(({ path }) => isCode(path))
      .flatMap((file) => file.remembered(question, () => findMatches(file)));
  }

  /** The places that compare a field with a member or a raw string, or give it a member. With a stem, on such a receiver. */
  getFieldUses(field: string, receiverStem?: string): [path: string, FieldUse][] {
    const uses = this.files.getFieldUses(field);
    return receiverStem === undefined ? uses : uses.filter(([, { receiver }]) => receiver === receiverStem);
  }

  /** The first few places that give a member to a field or a function. */
  getMemberUses(field: string): [path: string, FieldUse][] {
    return this.files
      .getFieldUses(field)
      .filter(([, { operand }]) => !/^["']/.test(operand))
      .slice(0, 3);
  }

  /** Whether more other files than this have a word. */
  isInMoreThan(word: string, count: number): boolean {
    return this.files.isInMoreThan(word, count);
  }

  /** The tables that may be enums, by the `getNameStem` of their names. */
  findTablesByStem(stem: string): [path: string, name: string][] {
    return this.files.findTablesByStem(stem);
  }

  /** What may be enums, in the files that give a key to each of these strings. Most files only test for them. */
  findTablesWithValues(strings: string[]): [path: string, name: string][] {
    const [first, ...rest] = strings.filter(isNameLike).map((text) => new Set(this.files.holding(text)));
    return [...(first ?? [])]
      .filter((file) => rest.every((candidates) => candidates.has(file)) && this.files.getTables(file.path).length > 0)
      .filter((file) => {
        const values = file.remembered("entry values", () => findEntryValues(file));
        return strings.every((text) => values.has(text));
      })
      .flatMap(({ path }) => this.files.getTables(path).map((name): [string, string] => [path, name]));
  }

  /** Whether a class of this name follows `extends`, or is given to what may be a mixin. */
  isExtended(name: string): boolean {
    const extendsIt = (file: IndexedFile): boolean =>
      file.findOffsets(name).some((at) => BEFORE_BASE.test(file.text.slice(Math.max(0, at - 200), at)));
    return this.#holds(() => this.files.containing(name).some(extendsIt));
  }

  /** The classic scripts, without imports or exports, that declare a global of this name. */
  scriptsDeclaring(name: string): string[] {
    return this.files.containing(name).flatMap((file) => (declaresGlobal(file, name) ? [file.path] : []));
  }

  /** The names that a string may be a near miss of. None if it occurs in many files. */
  findSimilar(text: string): NearMiss[] {
    const isRare = isNameLike(text) && !this.files.isHeldByMoreThan(text, MAX_FILES_WITH_TYPO);
    return isRare ? this.files.findSimilar(text) : [];
  }

  #mentions(text: string, fits: (mention: Mention) => boolean): boolean {
    return this.#holds(() => this.files.holding(text).some((file) => file.getMentions(text).some(fits)));
  }

  /** A negative answer leads to a report, so it must be fresh. */
  #holds(test: () => boolean): boolean {
    return this.files.surely(test, (answer) => !answer);
  }
}

/** `Cold: "cold"`, or `Cold = "cold"` in an enum. */
const findEntryValues = ({ text }: IndexedFile): Set<string> =>
  new Set(Array.from(text.matchAll(ENTRY_VALUE), ([, , value = ""]) => value));

function declaresGlobal(file: IndexedFile, name: string): boolean {
  if (!SCRIPT_FILE.test(file.path) || /^(?:import|export)\b/m.test(file.text)) return false;
  const isAssigned = (end: number): boolean => /^\s*=[^=]/.test(file.text.slice(end, end + 20));
  return file
    .findOffsets(name)
    .some((at) => DECLARES_GLOBAL.test(file.getLinePrefix(at)) && isAssigned(at + name.length));
}
