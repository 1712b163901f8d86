// An object of constants may be an enum, a table of settings or a lookup table. This file tells them apart.
import { splitWords } from "../../../shared/words.js";
import type { ComparedValues } from "../../../summary/compared-values.js";
import type { ObjectTerm } from "../../../summary/terms.js";
import { isCaption, isSettingKey, keyRepeatsValue, keyResemblesValue } from "../../values/entry-names.js";
import type { Evaluator } from "../evaluator.js";

/** A `group` holds values that belong together, such as settings, or shows too little to tell. */
export type ObjectKind = "enum" | "lookup" | "group";

type Entry = [key: string, value: string];

const CAPITALISED = /^[A-Z]/;
const PASCAL_CASE = /^[A-Z].*[a-z]/;
const GROUP_NAME =
  /^(?:default|initial|env)\b|(?:config(?:uration)?|defaults?|options|settings|constants|headers|limits)$/;
const LOOKUP_NAME = /. (?:to|by) .|\b(?:map|mapping|lookup|table|labels?|messages|texts|titles|strings|translations)$/;

export function classifyObject(
  evaluator: Evaluator,
  term: ObjectTerm,
  values: ReadonlyMap<string, string | number>,
  isFixed: boolean,
): ObjectKind {
  if (term.taggedEnum) return "enum";
  const name = term.name ?? "";
  const keys = [...values.keys()];
  const entries = [...values].filter((entry): entry is Entry => typeof entry[1] === "string");
  const words = splitWords(name).join(" ");
  const hasCapitalisedKeys = keys.every((key) => CAPITALISED.test(key));
  const isTypeLike = PASCAL_CASE.test(name) && hasCapitalisedKeys;

  if (keys.every((key) => /^-?\d/.test(key))) return "lookup";
  const isLookup =
    LOOKUP_NAME.test(words) ||
    (!isTypeLike && isOnlyIndexed(evaluator, term)) ||
    (entries.length > 0 && entries.every((entry) => isCaption(...entry)));
  const otherwise = isLookup ? "lookup" : "group";
  const named = withoutAliases(entries);
  if (named.some((entry) => isSettingKey(...entry))) return otherwise;

  const allEcho = named.length > 0 && named.every((entry) => keyRepeatsValue(...entry));
  const isSpeltLikeOne =
    !GROUP_NAME.test(words) &&
    (entries.length === 0 || entries.length === keys.length) &&
    (isTypeLike ||
      (hasCapitalisedKeys && countsUp([...values.values()])) ||
      (isFixed && (hasCapitalisedKeys || (PASCAL_CASE.test(name) && entries.length > 0))));
  if (!allEcho && !isSpeltLikeOne) return otherwise;
  // With no string values to compare with the keys, the naming style decides.
  if (entries.length === 0) return isLookup ? "lookup" : "enum";
  if (!isLookup && keysResembleValues(named)) return "enum";
  // Without a linted file there are no comparisons to judge by.
  const isChosenFrom =
    evaluator.graph.current?.choices?.some((choice) => isChosenFromEntries(entries, choice)) ?? !isLookup;
  return isChosenFrom ? "enum" : otherwise;
}

/** `{ IDLE: 0, BUSY: 1 }` */
const countsUp = (values: (string | number)[]): boolean =>
  values.length > 1 &&
  (values[0] === 0 || values[0] === 1) &&
  values.every((value, at) => value === Number(values[0]) + at);

/** One key in ten may be unlike its value. A value such as `""` or `"*"` has nothing to be like. */
function keysResembleValues(entries: Entry[]): boolean {
  const alike = entries.filter((entry) => keyResemblesValue(...entry)).length;
  const worded = entries.filter(([, value]) => /[\p{L}\d]/u.test(value)).length;
  return alike > entries.length / 2 && alike >= worded * 0.9;
}

/** In `{ Asc: "asc", Desc: "desc", Default: "asc" }` the last only points at a member. */
function withoutAliases(entries: Entry[]): Entry[] {
  const named = new Set(entries.filter((entry) => !isSettingKey(...entry)).map(([, value]) => value));
  return entries.filter(([key, value]) => !isSettingKey(key, value) || !named.has(value));
}

/** Whether its own file and the linted one read `table[key]`, and never `table.Key`. */
function isOnlyIndexed({ graph }: Evaluator, { boundTo, name = "" }: ObjectTerm): boolean {
  const imported = graph.current?.exports.scope.variables?.get(name);
  const variables = [boundTo, imported].filter((variable) => variable !== undefined);
  return variables.some(({ isIndexed }) => isIndexed) && !variables.some(({ isReadByKey }) => isReadByKey);
}

/**
 * Whether one subject is tested for two of its entries: `suit === Suit.Hearts || suit === "♠"`.
 * To assign two is no sign, since settings are assigned too: `night ? SITE.NightTheme : SITE.DayTheme`.
 */
function isChosenFromEntries(entries: Entry[], { keys, strings }: ComparedValues): boolean {
  const met = entries.filter(([key, value]) => keys.has(key) || strings.has(value));
  return met.some(([key]) => keys.has(key)) && new Set(met.map(([, value]) => value)).size > 1;
}
