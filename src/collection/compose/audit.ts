import { count, formatList, quote, suggest } from "../../shared/wording.js";
import { splitId } from "../model/block.js";
import type { EntryLocation, Problem } from "../model/problem.js";
import type { Registration } from "../model/registration.js";
import type { Contribution } from "./contribute.js";

type LocatedContribution = Contribution & { place: EntryLocation };

/** For `-complete`: the rules that no entry sets or names. */
export function findUndecided(entries: readonly LocatedContribution[]): Problem[] {
  const decided = new Set(entries.flatMap((entry) => entry.decided));
  return entries.flatMap(({ required = [], place }) => {
    const undecided = required.filter((id) => !decided.has(id));
    if (undecided.length === 0) return [];
    const message =
      `-complete leaves ${count(undecided.length, "rule")} undecided: ${formatList(undecided, Infinity)}.\n` +
      `Name each in the line, as RULE, RULE=off or !RULE, or set it in a block.`;
    return { place, message };
  });
}

/** A language of a plugin that is not registered here is left alone: the consumer may register it. */
export function findUnknownLanguages(
  entries: readonly LocatedContribution[],
  registered: readonly Registration[],
): Problem[] {
  const known = registered.flatMap((registration) =>
    Object.keys(registration.plugin.languages ?? {}).map((name) => `${registration.namespace}/${name}`),
  );
  return entries.flatMap(({ blocks, place }) => {
    const unknown = blocks.find(({ language }) => {
      if (language === undefined || known.includes(language)) return false;
      const { namespace } = splitId(language);
      return namespace === "" || registered.some((registration) => registration.namespace === namespace);
    })?.language;
    return unknown === undefined
      ? []
      : { place, message: `There is no language ${quote(unknown)}. ${suggest(unknown, known)}` };
  });
}
