// Tells a vocabulary from data, and from the strings of a dependency.
import { isOwnWord } from "../../analysis/own-vocabulary.js";
import { isStandardString } from "../../models/platform/standard-strings.js";
import type { Use } from "../read/facts.js";
import type { LocationSet } from "./location-sets.js";

const MAX_VALUES = 80;
/** With more values than this that nothing tests, the code only picks a few out of its data. */
const MAX_UNTESTED = 24;
const HOLDS_TEXT =
  /(?:^| )(?:title|label|text|message|description|caption|content|path|pathname|url|href|email|password)$/;

/** A string that is only written must look like a name, unless the tested ones do not either. */
export function getMemberValues({ values, tested, declared }: LocationSet): string[] {
  const takesAny = ![...tested].every(isOwnWord);
  return [...values].filter((value) => value !== "" && (takesAny || declared.has(value) || isOwnWord(value)));
}

/** Neither a word nor a standard's string: "+", "404", "it's". */
const isSymbol = (value: string): boolean => !isOwnWord(value) && !isStandardString(value);
const countDistinct = (uses: readonly Use[]): number => new Set(uses.map(({ value }) => value)).size;

export function isVocabulary({ tested, declared, uses }: LocationSet, values: readonly string[]): boolean {
  if (values.length < 2 || values.length > MAX_VALUES) return false;
  if (declared.size > 0) return true;
  const tests = uses.filter(({ role }) => role === "test");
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
  if (!hasOwnWords) return false;
  const isData =
    values.length - tested.size > Math.max(MAX_UNTESTED, tested.size) ||
    isMostly(values, (value) => /^[./#]|^[\d.]+$|^\w+:\/\/|(?:\S+ ){3}/.test(value)) ||
    (isMostly(tests, ({ location }) => HOLDS_TEXT.test(location.name)) &&
      isMostly(values, (value) => /^\p{Lu}\p{Ll}|\s/u.test(value)));
  const isWrittenHere = uses.some(({ role, location }) => role === "write" && !location.isExternal);
  return !isData && (isWrittenHere || !isMostly(tests, ({ location }) => location.isExternal));
}
