import { unique } from "../../shared/data.js";
import { readCode } from "./read-code.js";
import { readQuoted, readWords, readYaml } from "./read-data.js";
import { findListeners, readMarkup } from "./read-markup.js";
import type { FileRecord, Mention } from "./record.js";

type Reader = (record: FileRecord, text: string) => void;

const KINDS: [Reader, string][] = [
  [readCode, "js jsx mjs cjs ts tsx mts cts coffee"],
  [readMarkup, "vue svelte astro html htm hbs handlebars mustache ejs njk liquid twig erb tpl pug jade"],
  [readQuoted, "json jsonc json5 toml py rb php go rs java kt cs swift dart ex lua"],
  [readYaml, "yaml yml"],
  [readWords, "graphql gql prisma proto sql"],
];
const READERS = new Map(KINDS.flatMap(([reader, extensions]) => extensions.split(" ").map((name) => [name, reader])));
const GENERATED = /[.-]min\.|[.-]lock\.(?:json|yaml)$|^npm-shrinkwrap|^\.pnp\.|^eslint-suppressions/;

/** One word or two, but no relative path. */
const NAME = String.raw`(?!\.\.?/)[\w$@#.:/+-]{1,64}(?: [\w.:/-]{1,32})?`;
const WHOLE_NAME = new RegExp(`^${NAME}$`);
/** Between quotes, or between a quote and a template's substitution. */
const QUOTED_NAME = new RegExp(String.raw`["'\`}]${NAME}(?=["'\`\\]|\$\{)`, "g");

const getReader = (file: string): Reader | undefined =>
  READERS.get(file.slice(file.lastIndexOf(".") + 1).toLowerCase());

export const isIndexed = (name: string): boolean => getReader(name) !== undefined && !GENERATED.test(name);

/** A file of an unknown kind is taken for a script, since it is only read when it is linted. */
export const containsCode = (file: string): boolean => [readCode, readMarkup, undefined].includes(getReader(file));

export const isNameLike = (text: string): boolean => WHOLE_NAME.test(text);

/** The first pass, for every file: its strings that look like names, whatever their role. */
export function findNames(file: string, text: string): string[] {
  const reader = getReader(file);
  const getTexts = (mentions: Mention[]): string[] => mentions.map((mention) => mention.text).filter(isNameLike);
  if (reader === readYaml || reader === readWords) return unique(getTexts(readRecord(file, text).mentions));
  const quoted = text.match(QUOTED_NAME)?.map((match) => match.slice(1)) ?? [];
  return unique(quoted.concat(getTexts(findUnquotedMentions(file, text))));
}

/** The second pass, for a file that has a string in question: the role of each string. */
export function readRecord(file: string, text: string): FileRecord {
  const record: FileRecord = { mentions: findUnquotedMentions(file, text), composed: [] };
  (getReader(file) ?? readCode)(record, text);
  return record;
}

function findUnquotedMentions(file: string, text: string): Mention[] {
  return getReader(file) === readMarkup ? findListeners(text) : [];
}
