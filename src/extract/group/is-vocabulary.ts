// Tells a vocabulary from data, and from the strings of a dependency.
import { isOwnWord } from "../../analysis/own-vocabulary.js";
import { isStandardString } from "../../models/platform/standard-strings.js";
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { classifyNearMiss } from "../../shared/near-miss.js";
import type { Use } from "../read/facts.js";
import type { LocationSet } from "./location-sets.js";
import { getSpelling } from "./unify.js";

const MAX_VALUES = 80;
/** With more values than this that nothing tests, the code only picks a few out of its data. */
const MAX_UNTESTED = 24;
const HOLDS_TEXT =
  /(?:^| )(?:title|label|text|message|description|caption|content|path|pathname|url|href|email|password)$/;

const HOLDS_KEY = /\b(?:key|prop|property|field|attr|attribute|column|name)s?\b(?! (?:type|kind|mode))/;
const TYPEOF_RESULT = /^(?:string|number|boolean|object|function|symbol|bigint|array)$/;

/** Those that the product declares, tests or writes. One that it only writes must be spelt like the others, and not be for a package. */
export function getMemberValues({ values, uses, declared, enumIds }: LocationSet): string[] {
  const own = uses.filter((use) => !use.isAuxiliary || enumIds.size > 0);
  const sure = [...declared, ...own.flatMap(({ role, value, enumId }) => (role === "test" || enumId ? value : []))];
  const spellings = new Set(sure.map(getSpelling));
  const takesAny = !sure.every(isOwnWord);
  const written = own
    .flatMap(({ value, location }) => (location.isExternal ? [] : value))
    .filter((value) => takesAny || isOwnWord(value));
  // "Paid" beside "paid" is kept, to be shown as a suspect.
  const fits = (value: string): boolean =>
    spellings.has(getSpelling(value)) || sure.some((each) => classifyNearMiss(value, each));
  const members = new Set([...sure, ...unique(written).filter(fits)]);
  return [...values].filter((value) => value !== "" && members.has(value));
}

/** Neither a word nor a standard's string: "+", "404", "it's". */
const isSymbol = (value: string): boolean => !isOwnWord(value) && !isStandardString(value);
const countDistinct = (uses: readonly Use[]): number => new Set(uses.map(({ value }) => value)).size;

export function isVocabulary(
  project: Project,
  { tested, declared, uses, paths }: LocationSet,
  values: readonly string[],
): boolean {
  if (values.length < 2 || values.length > MAX_VALUES) return false;
  if (declared.size > 0) return true;
  const tests = uses.filter(({ role, isAuxiliary }) => role === "test" && !isAuxiliary);
  const isMostly = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
    items.filter(holds).length > items.length / 2;
  const own = tests.filter(({ looksExternal }) => !looksExternal);
  // Symbols such as "+" count where the project both writes them to a property and tests them there.
  const signs = uses.filter(
    ({ role, location, value }) => role === "write" && location.receiver !== "" && tested.has(value) && isSymbol(value),
  );
  const others = tests.filter(({ looksExternal, value }) => looksExternal && !isSymbol(value));
  const hasOwnWords =
    own.length >= tests.length / 3 ||
    (countDistinct([...own, ...signs]) >= 2 && others.length < own.length + signs.length);
  if (!hasOwnWords || tests.length === 0) return false;
  const isData =
    // The characters that a parser looks for.
    values.some((value) => /^[()[\]{}\\"']$/.test(value)) ||
    values.filter((value) => TYPEOF_RESULT.test(value)).length >= 0.75 * values.length ||
    (isMostly(tests, ({ location }) => HOLDS_KEY.test(location.name)) && arePropertyNames(project, paths, values)) ||
    values.length - tested.size > Math.max(MAX_UNTESTED, tested.size) ||
    isMostly(values, (value) => /^[./#]|^--?\w|^[\d.]+$|^\w+:\/\/|(?:\S+ ){3}/.test(value)) ||
    (isMostly(tests, ({ location }) => HOLDS_TEXT.test(location.name)) &&
      isMostly(values, (value) => /^\p{Lu}\p{Ll}|\s/u.test(value)));
  const isWrittenHere = uses.some(({ role, location }) => role === "write" && !location.isExternal);
  return !isData && (isWrittenHere || !isMostly(tests, ({ location }) => location.isExternal));
}

function arePropertyNames({ files }: Project, paths: Iterable<string>, values: readonly string[]): boolean {
  const names = new Set(
    [...paths].flatMap((path) => files.getText(path).match(/(?<=[\w)\]?]\.)\w+\b(?![("'])/g) ?? []),
  );
  return values.filter((value) => names.has(value)).length > values.length / 2;
}
