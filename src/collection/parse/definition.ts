import { realpathSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isObject, isPromise, toList } from "../../shared/data.js";
import { getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { describe, quote } from "../../shared/wording.js";
import type { Entry } from "../model/entry.js";
import { findReadError, isFlatWithOldKeys, refuseUnreadable } from "../model/export-kinds.js";
import type { ComposeOptions } from "../model/origin.js";
import { collectProblems, type EntryLocation, type Problem } from "../model/problem.js";
import type { CollectionBlock, CollectOptions } from "../model/types.js";
import { parseEntry, parseTags, type Ranges } from "./entry.js";
import { ANYTHING, checkFields, FUNCTION, isText, TEXT, TEXTS, type Field } from "./fields.js";
import { parseLine } from "./line.js";
import { splitStatements } from "./statements.js";
import { parseTagTable, type TagTable } from "./tags.js";

interface BlockItem {
  place: EntryLocation;
  block: Record<string, unknown>;
  tags: string[];
}

export type Item = Entry | BlockItem;

/** The options of `collect`, read and checked. Nothing is resolved or imported yet. */
export interface Definition
  extends
    Pick<CollectOptions, "name" | "settings" | "merge" | "onConflict" | "setup">,
    Omit<ComposeOptions, "hasAllTags"> {
  file: string;
  /** Where packages resolve from. */
  dir: string;
  items: Item[];
  tags: TagTable;
  problems: Problem[];
  /** Those already printed. Each `pick` composes the collection again, and finds the same conflicts. */
  warnings: Set<string>;
}

const OBJECT: Field = ["an object", isObject];
const LIST: Field = ["a list", Array.isArray];

const OPTIONS: Record<keyof CollectOptions, Field> = {
  from: ANYTHING,
  name: TEXT,
  use: ["a string of lines or a list", (value) => typeof value === "string" || Array.isArray(value)],
  tags: OBJECT,
  settings: OBJECT,
  merge: ["a list of rule IDs", (value) => Array.isArray(value) && value.every(isText)],
  onConflict: [`"allow", "warn" or "error"`, (value) => value === "allow" || value === "warn" || value === "error"],
  setup: FUNCTION,
};

const BLOCK_FIELDS: Record<string, Field> = {
  ...{ name: ANYTHING, basePath: TEXT, files: LIST, ignores: LIST, extends: LIST, tag: TEXTS },
  ...{ language: TEXT, languageOptions: OBJECT, linterOptions: OBJECT, processor: ANYTHING },
  ...{ plugins: OBJECT, rules: OBJECT, settings: OBJECT },
};

export function isEntry(item: Item): item is Entry {
  return "specifier" in item;
}

export function parseDefinition(options: unknown): Definition {
  const example = `collect({ from: import.meta.url, use: "use eslint * eqeqeq;" })`;
  if (!isObject(options)) throw new UserError(`collect() takes an object, not ${describe(options)}: ${example}`);
  const { file, dir } = parseBaseFile(options.from);
  const problems: Problem[] = [];
  const place = { file, position: "options", text: "collect({ ... })" };
  const isValid = collectProblems(place, problems, () => {
    checkFields(options, OPTIONS, "collect()");
    if (options.use === undefined) throw new UserError(`"use" is missing. List the packages there: ${example}`);
    return true;
  });
  const { name, settings, merge, onConflict, setup, tags } = (isValid ? options : {}) as Partial<CollectOptions>;
  const use = typeof options.use === "string" || Array.isArray(options.use) ? options.use : [];
  const items = parseItems(use, "use", file, problems);
  const table = parseTagTable(tags ?? {}, items, file, problems);
  return { name, settings, merge, onConflict, setup, file, dir, items, tags: table, problems, warnings: new Set() };
}

export function parseItems(
  input: unknown,
  position: string,
  file: string,
  problems: Problem[],
  ranges: Ranges = new Map(),
): Item[] {
  if (Array.isArray(input)) {
    return input.flatMap((item, index) => parseItems(item, `${position}[${String(index)}]`, file, problems, ranges));
  }
  if (typeof input === "string") {
    return splitStatements(input).flatMap((statement) => {
      const line = `line ${String(statement.line)}`;
      const place = { file, position: position === "use" ? line : `${position}, ${line}`, text: statement.text };
      return (
        collectProblems(place, problems, (report) =>
          parseEntry(parseLine(statement, ranges, report), place, ranges, report),
        ) ?? []
      );
    });
  }
  const place = { file, position, text: summarize(input) };
  const item = collectProblems<Item>(place, problems, (report) => {
    if (isPromise(input))
      throw new UserError(`This is a promise, but a collection is built at once. Put "await" before it.`);
    if (!isObject(input))
      throw new UserError(`Expected lines, an entry or a flat config block, not ${describe(input)}.`);
    if ("package" in input) return parseEntry(input, place, ranges, report);
    refuseUnreadable(input);
    if (!isFlatWithOldKeys(input))
      checkFields(input, BLOCK_FIELDS, `A flat config block (an object without "package")`, ["package"]);
    const { tag, ...block } = input;
    return { place, block, tags: parseTags(tag as CollectionBlock["tag"]) };
  });
  return toList(item);
}

function summarize(input: unknown): string {
  if (!isObject(input) || isPromise(input)) return describe(input);
  if (findReadError(input) !== undefined) return isText(input.name) ? input.name : describe(input);
  const shown = Object.entries(input).map(([key, value]) => {
    if (isText(value)) return `${key}: ${quote(value)}`;
    return Array.isArray(value) && value.every(isText) ? `${key}: [${value.map(quote).join(", ")}]` : key;
  });
  return `{ ${shown.join(", ")} }`;
}

function parseBaseFile(from: unknown): { file: string; dir: string } {
  const text = from instanceof URL ? from.href : from;
  const written = isText(text) && text.startsWith("file:") ? fileURLToPath(text) : text;
  if (!isText(written) || !path.isAbsolute(written)) {
    throw new UserError(
      `"from" must be the file that packages resolve from, not ${describe(text)}. ` +
        `Write "from: import.meta.url", or "from: __filename" in CommonJS.`,
    );
  }
  const kind = getPathKind(written);
  // Under pnpm, a package's dependencies lie beside its real folder, not beside the link to it.
  const file = kind ? realpathSync(written) : written;
  return { file, dir: kind === "folder" ? file : path.dirname(file) };
}
