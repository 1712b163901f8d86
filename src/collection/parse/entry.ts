import path from "node:path";
import { isObject, toList } from "../../shared/data.js";
import { UserError, type Report } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { parseSeverity, type Pattern, type Rules } from "../model/block.js";
import type { Entry } from "../model/entry.js";
import type { EntryLocation } from "../model/problem.js";
import type { CollectionEntry } from "../model/types.js";
import { lazy } from "../packages/libraries.js";
import { ANYTHING, checkFields, FUNCTION, isText, TEXT, TEXTS, type Field } from "./fields.js";
import { parseSelector } from "./selector.js";

/** The range that each package was last given in a collection, by its name. */
export type Ranges = Map<string, string>;

const NAMESPACE = String.raw`(?:@[\w.-]+/|@)?[\w.-]+`;
const AS = new RegExp(`^(?:${NAMESPACE}=)?${NAMESPACE}$`);

const isSetting = (value: unknown) => parseSeverity(toList(value)[0]) !== undefined;
const isPattern = (value: unknown) => isText(value) || typeof value === "function";
const BOOLEAN: Field = ["true or false", (value) => typeof value === "boolean"];

const FIELDS: Record<keyof CollectionEntry, Field> = {
  package: TEXT,
  range: TEXT,
  select: TEXTS,
  rules: [
    `an object of settings such as { eqeqeq: ["error", "smart"] }`,
    (value) => isObject(value) && Object.values(value).every(isSetting),
  ],
  no: BOOLEAN,
  basePath: TEXT,
  files: ["a glob or a list of globs", (value) => toList(value).flat().every(isPattern)],
  ignores: ["a glob or a list of globs", (value) => toList(value).every(isPattern)],
  language: TEXT,
  as: [
    "a namespace such as acme or @acme/web, or OLD=NEW",
    (value) => toList(value).every((word) => isText(word) && AS.test(word)),
  ],
  rename: FUNCTION,
  tag: TEXTS,
  complete: BOOLEAN,
  compat: BOOLEAN,
  nofix: BOOLEAN,
  args: ANYTHING,
  value: ANYTHING,
};

export function parseEntry(
  input: Record<string, unknown>,
  place: EntryLocation,
  ranges: Ranges,
  report: Report,
): Entry {
  checkFields(input, FIELDS, "An entry");
  const { package: written = "", language, rename, args, value, ...rest } = input as Partial<CollectionEntry>;
  const { as, renamed } = parseNamespaces(toList(rest.as));
  if (rename && as === undefined)
    throw new UserError(`"rename" makes a new plugin, which needs a namespace. Add "as".`);
  if ("value" in input && value === undefined)
    throw new UserError(`"value" is undefined. Pass the module, or remove it.`);
  if (rest.no && rest.rules) throw new UserError(`"no" turns rules off, and "rules" sets them. Make them two entries.`);
  if (rest.no && rest.nofix) throw new UserError(`"no" turns rules off, and -nofix keeps them on. Write "use".`);
  const specified = parseSpecifier(written);
  const range = parseRange(rest.range ?? ranges.get(specified.name), written);
  ranges.set(specified.name, range);
  return {
    ...specified,
    ...{ range, place, language, as, renamed, rename, args, value },
    rules: { ...rest.rules } as Rules,
    no: rest.no ?? false,
    basePath: rest.basePath,
    selectors: toList(rest.select).flatMap((text) => {
      try {
        return parseSelector(text);
      } catch (error) {
        report((error as UserError).message);
        return [];
      }
    }),
    files: toList(rest.files).map((pattern) =>
      typeof pattern === "object" ? pattern.map(withSlashes) : withSlashes(pattern),
    ),
    ignores: toList(rest.ignores).map(withSlashes),
    tags: parseTags(rest.tag),
    complete: rest.complete ?? false,
    compat: rest.compat ?? false,
    nofix: rest.nofix ?? false,
  };
}

function parseNamespaces(words: readonly string[]): Pick<Entry, "as" | "renamed"> {
  const [as, another] = words.filter((word) => !word.includes("="));
  const pairs = words.filter((word) => word.includes("=")).map((word) => word.split("=") as [string, string]);
  const renamed = new Map(pairs);
  if (another !== undefined || renamed.size < pairs.length) {
    throw new UserError("-as is given twice for one plugin. Keep one, or write -as OLD=NEW for each plugin.");
  }
  return { as, renamed: renamed.size > 0 ? renamed : undefined };
}

/** To ESLint a backslash is an escape, so Windows' `src\**` would match nothing. `\[id\].js` stays as it is. */
function withSlashes(pattern: Pattern): Pattern {
  const isWindowsPath = typeof pattern === "string" && !pattern.includes("/") && /\\[\w*]/.test(pattern);
  return isWindowsPath ? pattern.replaceAll("\\", "/") : pattern;
}

/** `vue+typed` stands for both tags at once. */
export function splitTag(tag: string): string[] {
  return /^[^+]+(?:\+[^+]+)+$/.test(tag) ? tag.split("+") : [tag];
}

/** What has no tag belongs to `default`. */
export function parseTags(tag: string | readonly string[] | undefined): string[] {
  const tags = toList(tag).map((name) => name.replace(/^:/, ""));
  for (const name of tags.flatMap(splitTag)) {
    if (name === "all") throw new UserError(`The tag "all" already stands for every tag. Choose another name.`);
    if (!/^[^\s,=:!]+$/.test(name))
      throw new UserError(`${quote(name)} cannot be a tag. Use one word, and -tag for each.`);
  }
  return tags.length > 0 ? tags : ["default"];
}

export function parseSpecifier(written: string): Pick<Entry, "specifier" | "name" | "isLocal"> {
  if (/^\.\.?(?:[\\/]|$)/.test(written) || path.isAbsolute(written)) {
    const specifier = written.replaceAll("\\", "/");
    return { specifier, name: specifier, isLocal: true };
  }
  const name = /^(?:@[\w~-][\w.~-]*\/)?\w[\w.~-]*(?=\/|$)/.exec(written)?.[0];
  if (name !== undefined) return { specifier: written, name, isLocal: false };
  const remedy = /.@/.test(written)
    ? `Put a space between name and range: ${written.replace(/(?<=.)@/, " ")}`
    : `A local path starts with "./".`;
  throw new UserError(`${quote(written)} is not a package name. ${remedy}`);
}

function parseRange(written: string | undefined, specifier: string): string {
  const remedy = `Put an npm range after the package, such as ${quote(`${specifier} ^1.2`)}, or * for any version.`;
  if (written === undefined) throw new UserError(`The version range is missing. ${remedy}`);
  const range = written
    .trim()
    .replaceAll(/\s+/g, " ")
    .replaceAll(/(?<![\w.+-])v(?=\d)/gi, "");
  if (range === "*" || range === "0") return "*";
  if (range === "" || lazy.validRange()(range) === null) {
    throw new UserError(`${quote(written)} is not a version range. ${remedy}`);
  }
  return range;
}
