// Tells a vocabulary from data, and from the strings of a dependency.
import { isOwnWord } from "../../values/analysis/own-vocabulary.js";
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

export function isVocabulary({ tested, declared, uses }: Cluster, values: readonly string[]): boolean {
  if (values.length < 2 || values.length > MAX_VALUES) return false;
  if (declared.size > 0) return true;
  const tests = uses.filter(({ role }) => role === "test");
  const isMostly = <T>(items: readonly T[], holds: (item: T) => boolean): boolean =>
    items.filter(holds).length > items.length / 2;
  if (tests.filter(({ isOdd }) => !isOdd).length < tests.length / 3) return false;
  const isData =
    values.length - tested.size > Math.max(MAX_UNTESTED, tested.size) ||
    isMostly(values, (value) => /^[./#]|^[\d.]+$|^\w+:\/\/|(?:\S+ ){3}/.test(value)) ||
    (isMostly(tests, ({ slot }) => HOLDS_TEXT.test(slot.name)) &&
      isMostly(values, (value) => /^\p{Lu}\p{Ll}|\s/u.test(value)));
  const isWrittenHere = uses.some(({ role, slot }) => role === "write" && !slot.isForeign);
  return !isData && (isWrittenHere || !isMostly(tests, ({ slot }) => slot.isForeign));
}
