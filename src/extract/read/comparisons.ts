// The comparisons that may belong to a vocabulary of the project.
import type { Analysis, StringUse } from "../../analysis/analysis.js";
import { isOwnVocabulary } from "../../analysis/own-vocabulary.js";
import type { ValueSet } from "../../infer/values/value-set.js";
import { isInstalledPath } from "../../shared/paths.js";

const MAX_LENGTH = 64;

/** "" asks whether there is a value at all, and "true" is what `String()` makes of one. */
export const mayBeValue = (text: string): boolean =>
  text.length <= MAX_LENGTH && !/^(?:|true|false|null|undefined)$/.test(text);

/** Those whose set is unknown, or is written or declared by the project. `isOwn` is the verdict of `no-raw-comparison`. */
export function getRawComparisons(analysis: Analysis): (StringUse & { isOwn: boolean })[] {
  return analysis.strings().flatMap((use) => {
    const { value, list, set, site } = use;
    // `text.includes("ab")` looks for a part of a string.
    const isNoList = site.form === "lookup" && !set.isKnown && !set.value.some(({ kind }) => kind === "string");
    if (list || isNoList || !mayBeValue(value) || !isOwnSet(set)) return [];
    return [{ ...use, isOwn: [...value].length > 1 && isOwnVocabulary(analysis, use) }];
  });
}

function isOwnSet({ platform, enums, value }: ValueSet): boolean {
  const isOwnFile = (file: { path: string } | undefined): boolean => file !== undefined && !isInstalledPath(file.path);
  return (
    platform.size === 0 &&
    [...enums].every(({ traits }) => isOwnFile(traits.place) && traits.name !== undefined) &&
    value.every((atom) => atom.kind !== "literal" || isOwnFile(atom.member?.enum.traits.place ?? atom.file))
  );
}
