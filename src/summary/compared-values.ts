import { getOrCreate } from "../shared/maps.js";
import type { Sites } from "./sites.js";
import { getEnd, getStart } from "./syntax.js";

/** What a file compares one subject with. */
export interface ComparedValues {
  /** `Hearts`, for `Suit.Hearts`. */
  keys: Set<string>;
  strings: Set<string>;
}

/** Only those with a key. Subjects that are written alike count as one. */
export function collectComparedValues(text: string, { comparisons }: Sites): ComparedValues[] {
  const choices = new Map<string, ComparedValues>();
  for (const { subject, candidates } of comparisons) {
    const written = text.slice(getStart(subject.node), getEnd(subject.node));
    const choice = getOrCreate(choices, written, () => ({ keys: new Set<string>(), strings: new Set<string>() }));
    for (const { term } of candidates) {
      if (term.kind === "member") choice.keys.add(term.key);
      else if (term.kind === "literal") choice.strings.add(String(term.value));
    }
  }
  return [...choices.values()].filter(({ keys }) => keys.size > 0);
}
