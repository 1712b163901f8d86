import { readCode } from "./read-code.js";
import { readQuoted, readWords, readYaml } from "./read-data.js";
import { readMarkup } from "./read-markup.js";
import { emptyRecord, type FileRecord } from "./record.js";

type Reader = (record: FileRecord, text: string) => void;

const KINDS: [Reader, string][] = [
  [readCode, "js jsx mjs cjs ts tsx mts cts coffee"],
  [readMarkup, "vue svelte astro html htm hbs handlebars mustache ejs njk liquid twig erb tpl pug jade"],
  [readQuoted, "json jsonc json5 toml py rb php go rs java kt cs swift dart ex lua"],
  [readYaml, "yaml yml"],
  [readWords, "graphql gql prisma proto sql"],
];
const READERS = new Map(KINDS.flatMap(([reader, extensions]) => extensions.split(" ").map((name) => [name, reader])));
const GENERATED = /[.-]min\.|[.-]lock\.(?:json|yaml)$|^npm-shrinkwrap/;

const readerOf = (file: string): Reader | undefined => READERS.get(file.slice(file.lastIndexOf(".") + 1).toLowerCase());

export const isIndexed = (name: string): boolean => readerOf(name) !== undefined && !GENERATED.test(name);

/** A file of an unknown kind is taken for a script, since it is only read when it is linted. */
export function recordOf(file: string, text: string): FileRecord {
  const record = emptyRecord();
  (readerOf(file) ?? readCode)(record, text);
  return record;
}
