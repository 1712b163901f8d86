import { IDENTIFIER } from "../../edits/source-text.js";
import { isCaption } from "../../infer/values/entry-names.js";
import { splitWords } from "../../shared/words.js";
import { sortByFrequency, toPascalCase } from "../group/names.js";
import type { KnownEnum } from "../read/facts.js";

const SPELLINGS: Record<string, (words: string[]) => string> = {
  pascal: (words) => toPascalCase(words.join(" ")),
  upper: (words) => words.join("_").toUpperCase(),
  camel: ([first = "", ...rest]) => first + toPascalCase(rest.join(" ")),
};

function getCase(key: string): string {
  if (/^\p{Ll}/u.test(key)) return "camel";
  return /\p{Ll}/u.test(key) ? "pascal" : "upper";
}

/** A key for each value, in the case that most of the models have. With an enum, for more members of that enum. */
export function chooseKeys(
  values: readonly string[],
  style: KnownEnum["style"],
  models: readonly KnownEnum[],
  existing?: KnownEnum,
): Map<string, string> {
  if (style === "define") return new Map(values.map((value) => [value, value]));
  const named = models.filter((model) => model.style !== "define");
  const [usual = "pascal"] = sortByFrequency(
    named.flatMap(({ members }) => sortByFrequency(members.map(([key]) => getCase(key))).slice(0, 1)),
  );
  // The rules take `{ open: "Open" }` for a table of captions.
  const isCaptions = usual === "camel" && !existing && values.every((value) => isCaption("key", value));
  const spell = SPELLINGS[isCaptions ? "pascal" : usual] ?? String;
  const used = new Set(existing?.members.map(([key]) => key));
  const keys = new Map<string, string>();
  for (const value of values) {
    const words = splitWords(value.normalize("NFC"));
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
