import { getOrCreate, groupBy } from "../../shared/maps.js";
import { findOffsets } from "../../shared/search.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import { ifReadable } from "../files.js";
import type { Project } from "../project.js";
import { findMutations, type ObjectMutations } from "./mutations.js";
import { withoutComments, withoutHashComments, withoutQuotedCode } from "./prose.js";
import { containsCode, readRecord } from "./read-file.js";
import type { FileMention, FileRecord, Mention } from "./record.js";

const MAX_BYTES = 2_000_000;
const MAX_ANSWERS = 200;

/** For the index, whose own answers are tracked. Empty for a file that is too large, is no regular file or cannot be read. */
export function readUntracked({ files, tracker }: Project, path: string): string {
  return tracker.record(
    undefined,
    () => ((files.getSize(path) ?? Infinity) <= MAX_BYTES && ifReadable(() => files.getText(path))) || "",
  );
}

/** One version of one file. Its text is read and analysed only when a query needs it. */
export class IndexedFile {
  #text: string | undefined;
  #code: string | undefined;
  #record: FileRecord | undefined;
  #mentions: Map<string, Mention[]> | undefined;
  #changes: ObjectMutations | undefined;
  #answers: Map<string, unknown> | undefined;

  constructor(
    private readonly project: Project,
    readonly path: string,
    text?: string,
  ) {
    this.#text = text;
  }

  get text(): string {
    return (this.#text ??= readUntracked(this.project, this.path));
  }

  get record(): FileRecord {
    return (this.#record ??= readRecord(this.path, this.text));
  }

  /** The text without its comments. */
  get code(): string {
    return (this.#code ??= containsCode(this.path) ? withoutComments(this.text) : withoutHashComments(this.text));
  }

  get changes(): ObjectMutations {
    // In markup, a quoted attribute may be code that runs.
    const getCode = (): string => (SCRIPT_FILE.test(this.path) ? withoutQuotedCode(this.code) : this.code);
    return (this.#changes ??= findMutations(containsCode(this.path) ? getCode() : ""));
  }

  /** Each keystroke in an editor repeats the same queries, and so does each file that uses an enum. */
  remembered<T>(question: string, answer: () => T): T {
    if (!this.#answers || this.#answers.size > MAX_ANSWERS) this.#answers = new Map();
    return getOrCreate(this.#answers, question, answer) as T;
  }

  getMentions(text: string): Mention[] {
    return (this.#mentions ??= groupBy(this.record.mentions, (mention) => mention.text)).get(text) ?? [];
  }

  getPlaces(text: string): FileMention[] {
    return this.getMentions(text).map((mention) => ({ ...mention, file: this.path }));
  }

  /** Whether the text stands here, other than as a part of longer words, and one of `alongWith` too. */
  has(part: string, alongWith?: readonly string[]): boolean {
    if (alongWith) return this.has(part) && alongWith.some((other) => this.has(other));
    const { text } = this;
    const splitsWord = (at: number): boolean => at > 0 && /^\w\w/.test(text.slice(at - 1, at + 1));
    if (part === "") return true;
    for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
      if (!splitsWord(at) && !splitsWord(at + part.length)) return true;
    return false;
  }

  /** The lines that have a word, each with the line before it and the line after it. */
  getNearbyLines(word: string): string {
    const { text } = this;
    let [kept, end] = ["", 0];
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + Math.max(1, word.length))) {
      const start = Math.max(end, text.lastIndexOf("\n", text.lastIndexOf("\n", at) - 1));
      const lineEnd = text.indexOf("\n", at) + 1 || text.length;
      kept += text.slice(start, (end = text.indexOf("\n", lineEnd) + 1 || text.length));
      at = Math.max(at, lineEnd - word.length);
    }
    return kept;
  }

  /** The offsets at which the text stands as a whole word, in code, comments and prose alike. */
  findOffsets(word: string): number[] {
    const { text } = this;
    return [...findOffsets(text, word)].filter(
      (at) => !/[\w$-]/.test(text.charAt(at - 1) + text.charAt(at + word.length)),
    );
  }

  /** The same, outside comments. */
  findUses(word: string): number[] {
    return this.findOffsets(word).filter((at) => this.code.startsWith(word, at));
  }

  /** What stands before an offset on its line, or the end of that in a very long line. */
  getLinePrefix(offset: number): string {
    const before = this.text.slice(Math.max(0, offset - 200), offset);
    return before.slice(before.lastIndexOf("\n") + 1);
  }
}
