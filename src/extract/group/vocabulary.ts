// Tells a vocabulary from data, and from the strings of a dependency.
import { isOwnWord } from "../../analysis/own-vocabulary.js";
import { isStandardString } from "../../models/platform/standard-strings.js";
import type { Use } from "../read/facts.js";
import type { Cluster } from "./clusters.js";

const MAX_VALUES = 80;
/** With more values than this that nothing tests, the code only picks a few out of its data. */
const MAX_UNTESTED = 24;
const HOLDS_TEXT =
  /(?:^| )(?:title|label|text|message|description|caption|content|path|pathname|url|href|email|password)$/;

/** A string that is only written must look like a name, unless the tested ones do not either. */
export function valuesOf({ values, tested, declared }: Cluster): string[] {
  const takesAny = ![...tested].every(isOwnWord);
  return [...values].filter((value) => value !== "" && (takesAny || declared.has(value) || isOwnWord(value)));
}

/** Neither a word nor a standard's string: "+", "404", "it's". */
const isSign = (value: string): boolean => !isOwnWord(value) && !isStandardString(value);
const distinct = (uses: readonly Use[]): number => new Set(uses.map(({ value }) => value)).size;

export function isVocabulary({ tested, declared, uses }: Cluster, values: readonly string[]): boolean {
  if (values.length < 2 || values.length > MAX_VALUES) return false;
  if (declared.size > 0) return true;
  const tests = uses.filter(({ role }) => role === "test");
  const isMostly = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
    items.filter(holds).length > items.length / 2;
  const own = tests.filter(({ isOdd }) => !isOdd);
  // Signs such as "+" count where the project both writes them to a property and tests them there.
  const signs = uses.filter(
    ({ role, slot, value }) => role === "write" && slot.receiver !== "" && tested.has(value) && isSign(value),
  );
  const others = tests.filter(({ isOdd, value }) => isOdd && !isSign(value));
  const hasOwnWords =
    own.length >= tests.length / 3 || (distinct([...own, ...signs]) >= 2 && others.length < own.length + signs.length);
  if (!hasOwnWords) return false;
  const isData =
    values.length - tested.size > Math.max(MAX_UNTESTED, tested.size) ||
    isMostly(values, (value) => /^[./#]|^[\d.]+$|^\w+:\/\/|(?:\S+ ){3}/.test(value)) ||
    (isMostly(tests, ({ slot }) => HOLDS_TEXT.test(slot.name)) &&
      isMostly(values, (value) => /^\p{Lu}\p{Ll}|\s/u.test(value)));
  const isWrittenHere = uses.some(({ role, slot }) => role === "write" && !slot.isForeign);
  return !isData && (isWrittenHere || !isMostly(tests, ({ slot }) => slot.isForeign));
}
