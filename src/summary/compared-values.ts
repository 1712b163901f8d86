import { entryOf } from "../shared/maps.js";
import type { Sites } from "./sites.js";
import { endOf, startOf } from "./syntax.js";

/** What a file compares one subject with. */
export interface Choice {
  /** `Hearts`, for `Suit.Hearts`. */
  keys: Set<string>;
  strings: Set<string>;
}

/** Only those with a key. Subjects that are written alike count as one. */
export function choicesIn(text: string, { comparisons }: Sites): Choice[] {
  const choices = new Map<string, Choice>();
  for (const { subject, candidates } of comparisons) {
    const written = text.slice(startOf(subject.node), endOf(subject.node));
    const choice = entryOf(choices, written, () => ({ keys: new Set<string>(), strings: new Set<string>() }));
    for (const { term } of candidates) {
      if (term.kind === "member") choice.keys.add(term.key);
      else if (term.kind === "literal") choice.strings.add(String(term.value));
    }
  }
  return [...choices.values()].filter(({ keys }) => keys.size > 0);
}
