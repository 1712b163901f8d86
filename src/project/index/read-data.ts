// Files that are not JavaScript. Whatever they hold may reach the code, so every string in them counts as written.
import { withoutHashComments } from "./prose.js";
import { createLineCounter, type FileRecord } from "./record.js";

const QUOTED = /(?<!\\)"((?:[^"\\\n]|\\.)*)"(\s*:)?|(?<!\w)'([^'\n]*)'/g;
const YAML_SCALAR =
  /(?=\S)(?<=^[ \t]*|[-:,] +|[[{,] *)(?:"([^"\n]*)"|'([^'\n]*)'|([\w$@./](?:[^\s,:\]}]|:(?=\S)| (?=\w))*))( ?:)?/gm;
const WORD = /[a-z_][\w-]+/gi;

/** JSON, and code in other languages. */
export function readQuoted(record: FileRecord, text: string): void {
  readEntries(record, text, QUOTED, ([, double, colon, single]) => [double ?? single ?? "", colon !== undefined]);
}

export function readYaml(record: FileRecord, text: string): void {
  readEntries(record, withoutHashComments(text), YAML_SCALAR, ([, double, single, plain, colon]) => [
    double ?? single ?? plain ?? "",
    colon !== undefined,
  ]);
}

/** A schema, whose enums are bare words. */
export function readWords(record: FileRecord, text: string): void {
  readEntries(record, text, WORD, ([word]) => [word, false]);
}

function readEntries(
  record: FileRecord,
  content: string,
  pattern: RegExp,
  getOrCreate: (match: RegExpExecArray) => [text: string, isKey: boolean],
): void {
  const lineAt = createLineCounter(content);
  const seen = new Set<string>();
  let lastKey: string | undefined;
  for (const match of content.matchAll(pattern)) {
    const [text, isKey] = getOrCreate(match);
    const name = isKey ? undefined : lastKey;
    if (isKey) lastKey = text;
    // Data repeats itself, and its thousandth row is no more evidence than its first.
    if (seen.size === seen.add(name === undefined ? text : `${name}\n${text}`).size) continue;
    const names = name === undefined ? [] : [name];
    record.mentions.push({ text, role: isKey ? "key" : "written", names, line: lineAt(match.index) });
  }
}
