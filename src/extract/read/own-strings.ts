// Which strings may be a project's own vocabulary, and not the platform's or a dependency's.
import type { Analysis, StringUse } from "../../values/analysis/analysis.js";
import { isInstalled } from "../../values/files/resolve.js";
import type { ValueSet } from "../../values/model/value-set.js";
import { unattachedStrings } from "../../values/questions/unattached-strings.js";

const MAX_LENGTH = 64;

export const mayBeValue = (text: string): boolean => text !== "" && text.length <= MAX_LENGTH;

/** What `no-raw-comparison` reports, and the raw strings whose set the project itself writes or declares. */
export function ownComparisons(analysis: Analysis): StringUse[] {
  const unattached = new Set(unattachedStrings(analysis, 1));
  const subjects = new Set([...unattached].map(({ site }) => analysis.subjects().of(site)));
  return analysis.strings().filter((use) => {
    const { value, list, set, site } = use;
    if (list || !mayBeValue(value)) return false;
    if (set.isKnown) return isOwnSet(set);
    // "s" counts beside "xl".
    return unattached.has(use) || ([...value].length === 1 && subjects.has(analysis.subjects().of(site)));
  });
}

function isOwnSet({ platform, enums, value }: ValueSet): boolean {
  const isOwnFile = (file: { path: string } | undefined): boolean => file !== undefined && !isInstalled(file.path);
  return (
    platform.size === 0 &&
    [...enums].every(({ traits }) => isOwnFile(traits.place) && traits.name !== undefined) &&
    value.every((atom) => atom.kind !== "literal" || isOwnFile(atom.member?.enum.traits.place ?? atom.file))
  );
}
