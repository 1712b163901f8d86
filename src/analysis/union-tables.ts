// The link from a union of strings to the one table that names its values.
import type { Enum } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { sliceBraces } from "../project/index/literals.js";
import { getNameStem } from "../project/index/table-names.js";
import { unique } from "../shared/data.js";
import { isInstalledPath } from "../shared/paths.js";
import { splitWords } from "../shared/words.js";
import type { Analysis } from "./analysis.js";
import { findEnums, getGeneratedEnum, getGeneratedEnums, getHeldEnum, isImportable } from "./project-enums.js";

/** Two strings are often alike by chance: "left" and "right". */
const TELLING_SIZE = 3;
const MAX_LENGTH = 100_000;

/** Whether a set is a union of strings that a file of the project declares. */
export function isOwnUnion(set: ValueSet): boolean {
  const isOwn = (file: { path: string } | undefined): boolean => file !== undefined && !isInstalledPath(file.path);
  return isUnion(set) && set.value.every((atom) => atom.kind !== "literal" || isOwn(atom.file));
}

function isUnion(set: ValueSet): boolean {
  const isRaw = set.enums.size + set.platform.size === 0 && [...set.strings()].every((text) => set.listsRaw(text));
  return set.isClosed && set.isKnown && !set.isLone && isRaw;
}

export function findUnionTable(analysis: Analysis, set: ValueSet): Enum | undefined {
  return analysis.evaluator.cached(findUnionTable, set, () => {
    if (!isUnion(set)) return undefined;
    const strings = unique(set.strings());
    if (set.name === undefined && strings.length < TELLING_SIZE && isOwnUnion(set)) return undefined;
    const holdsAll = (source: Enum): boolean => strings.every((text) => source.getMembers(text).length > 0);
    const isSame = (source: Enum): boolean =>
      [...source.members.values()].every(({ value }) => typeof value === "string" && set.has(value));
    const tables = (
      isOwnUnion(set) ? findTablesWithValues(analysis, strings) : findGeneratedEnums(analysis, set)
    ).filter(holdsAll);

    const ranks = [
      (source: Enum) => satisfiesUnion(analysis, source, set),
      (source: Enum) => getNameStem(source.traits.name ?? "") === getNameStem(set.name ?? " "),
      (source: Enum) => isSame(source) && source.traits.isEvident && sharesWord(source, set),
      (source: Enum) =>
        isSame(source) && source.traits.isEvident && (strings.length >= TELLING_SIZE || !isOwnUnion(set)),
    ];
    const [table, another] = ranks.map((fits) => tables.filter(fits)).find(({ length }) => length > 0) ?? [];
    return another ? undefined : table;
  });
}

function findTablesWithValues(analysis: Analysis, strings: string[]): Enum[] {
  const own = [...(analysis.summary?.exports.scope.variables?.values() ?? [])]
    .filter(({ writes }) => /^(?:object|enum)$/.test(writes[0]?.kind ?? ""))
    .flatMap((variable) => getHeldEnum(analysis, variable) ?? []);
  const distant = findEnums(analysis, analysis.index()?.findTablesWithValues(strings) ?? []);
  return unique([...own, ...distant.filter((source) => isImportable(analysis, source))]);
}

function findGeneratedEnums(analysis: Analysis, set: ValueSet): Enum[] {
  const isFromSchema = set.notes.has("validated") && !set.origin;
  const names = isFromSchema ? [...(getGeneratedEnums(analysis)?.values.keys() ?? [])] : [];
  return names.flatMap((name) => getGeneratedEnum(analysis, name) ?? []);
}

function sharesWord({ traits }: Enum, set: ValueSet): boolean {
  const stems = splitWords(set.name ?? "").map(getNameStem);
  return splitWords(traits.name ?? "").some((word) => stems.includes(getNameStem(word)));
}

/** Whether the table says that its values are of the set's type: `satisfies Record<string, State>`. */
export function satisfiesUnion(analysis: Analysis, source: Enum, { name }: ValueSet): boolean {
  const words: string[] = getTableSource(analysis, source).satisfies.match(/[\w$]+/g) ?? [];
  // In `Record<State, string>` the set's strings are the keys.
  return name !== undefined && words.at(-1) === name;
}

/** The text of an enum's object, and of the type that it is said to satisfy. */
export function getTableSource(analysis: Analysis, source: Enum): { body: string; satisfies: string } {
  return analysis.evaluator.cached(getTableSource, source, () => {
    const { path, start = 0 } = source.traits.place ?? {};
    const text = path === undefined ? "" : analysis.getText(path);
    const body = sliceBraces(text.slice(start, start + MAX_LENGTH)) ?? "";
    const after = text.slice(start + body.length, start + body.length + 200);
    return { body, satisfies: /^\s*(?:as const\s*)?\)?\s*satisfies\s([^;\n]*)/.exec(after)?.[1] ?? "" };
  });
}
