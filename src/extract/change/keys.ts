import { wordsOf } from "../../shared/words.js";
import { IDENTIFIER } from "../../values/fixes/source-text.js";
import { byFrequency, pascalCase } from "../group/names.js";
import type { KnownEnum } from "../read/facts.js";

const SPELLINGS: Record<string, (words: string[]) => string> = {
  pascal: (words) => pascalCase(words.join(" ")),
  upper: (words) => words.join("_").toUpperCase(),
  camel: ([first = "", ...rest]) => first + pascalCase(rest.join(" ")),
};

function caseOf(key: string): string {
  if (/^\p{Ll}/u.test(key)) return "camel";
  return /\p{Ll}/u.test(key) ? "pascal" : "upper";
}

/** A key for each value, in the case that most of these enums have, and none of the keys in `taken`. */
export function keysFor(
  values: readonly string[],
  models: readonly KnownEnum[],
  taken: string[] = [],
): Map<string, string> {
  const cases = models.map(({ members }) => byFrequency(members.map(([key]) => caseOf(key)))[0] ?? "pascal");
  const spell = SPELLINGS[byFrequency(cases)[0] ?? "pascal"] ?? String;
  const used = new Set(taken);
  const keys = new Map<string, string>();
  for (const value of values) {
    const words = wordsOf(value.normalize("NFC"));
    // "2fa" gives no identifier, and a TypeScript enum takes no number for a key. "+" is its own best name.
    const spelt = spell(/^\d/.test(words[0] ?? "") ? ["value", ...words] : words);
    const wanted = IDENTIFIER.test(spelt) ? spelt : value;
    let key = wanted;
    for (let number = 2; used.has(key); number++) key = `${wanted}_${number}`;
    used.add(key);
    keys.set(value, key);
  }
  return keys;
}
