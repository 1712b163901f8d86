import { groupBy } from "../../shared/maps.js";
import { readText } from "../../shared/text-file.js";
import { stampOf } from "../files/stamp.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import { changesIn, type Changes } from "./changes.js";
import { withoutComments, withoutHashComments, withoutQuotedCode } from "./prose.js";
import { holdsCode, recordOf } from "./read-file.js";
import type { FileRecord, Mention, FileMention } from "./record.js";

const MAX_BYTES = 2_000_000;

/** Empty for a file that is too large, is no regular file or cannot be read. */
export function savedText(path: string, stamp = stampOf(path)): string {
  try {
    return stamp && stamp.size <= MAX_BYTES ? readText(path) : "";
  } catch {
    return "";
  }
}

/** One version of one file. Its text is read, and read closely, only when a question leads here. */
export class IndexedFile {
  #text: string | undefined;
  #code: string | undefined;
  #record: FileRecord | undefined;
  #mentions: Map<string, Mention[]> | undefined;
  #changes: Changes | undefined;

  constructor(
    readonly path: string,
    text?: string,
  ) {
    this.#text = text;
  }

  get text(): string {
    return (this.#text ??= savedText(this.path));
  }

  get record(): FileRecord {
    return (this.#record ??= recordOf(this.path, this.text));
  }

  /** The text without its comments. */
  get code(): string {
    return (this.#code ??= holdsCode(this.path) ? withoutComments(this.text) : withoutHashComments(this.text));
  }

  get changes(): Changes {
    // In markup, what stands between quotes may well run.
    const deeds = (): string => (SCRIPT_FILE.test(this.path) ? withoutQuotedCode(this.code) : this.code);
    return (this.#changes ??= changesIn(holdsCode(this.path) ? deeds() : ""));
  }

  mentionsOf(text: string): Mention[] {
    return (this.#mentions ??= groupBy(this.record.mentions, (mention) => mention.text)).get(text) ?? [];
  }

  placesOf(text: string): FileMention[] {
    return this.mentionsOf(text).map((mention) => ({ ...mention, file: this.path }));
  }

  /** The offsets at which the text stands as a whole word, in code, comments and prose alike. */
  offsetsOf(word: string): number[] {
    const { text } = this;
    const offsets: number[] = [];
    for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + word.length))
      if (!/[\w$-]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) offsets.push(at);
    return offsets;
  }

  /** The same, outside comments. */
  usesOf(word: string): number[] {
    return this.offsetsOf(word).filter((at) => this.code.startsWith(word, at));
  }

  /** What stands before an offset on its line, or the end of that in a very long line. */
  lineBefore(offset: number): string {
    const before = this.text.slice(Math.max(0, offset - 200), offset);
    return before.slice(before.lastIndexOf("\n") + 1);
  }
}
