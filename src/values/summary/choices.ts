import { entryOf } from "../../shared/maps.js";
import type { Sites } from "./sites.js";
import { endOf, startOf } from "./syntax.js";
import type { Term } from "./terms.js";

/** The values that a file gives to one variable or property, or compares it with. */
export interface Choice {
  /** `Hearts`, for `Suit.Hearts`. */
  keys: Set<string>;
  strings: Set<string>;
}

/** Only those with a key. Subjects that are written alike count as one. */
export function choicesIn(text: string, { comparisons }: Sites): Choice[] {
  const choices = new Map<string, Choice>();
  const seen = new Set<object>();
  for (const { subject, candidates } of comparisons) {
    const written = text.slice(startOf(subject.node), endOf(subject.node));
    const choice = entryOf(choices, written, () => ({ keys: new Set<string>(), strings: new Set<string>() }));
    for (const { term } of candidates) note(choice, term);
    const variable = subject.term.kind === "name" ? subject.term.variable : undefined;
    if (!variable || seen.has(variable)) continue;
    seen.add(variable);
    for (const write of variable.writes) note(choice, write);
  }
  return [...choices.values()].filter(({ keys }) => keys.size > 0);
}

function note(choice: Choice, value: Term): void {
  const terms = new Set([value]);
  for (const term of terms) {
    if (term.kind === "member") choice.keys.add(term.key);
    else if (term.kind === "literal") choice.strings.add(String(term.value));
    else for (const part of partsOf(term)) terms.add(part);
  }
}

function partsOf(term: Term): Term[] {
  if (term.kind === "union") return term.parts;
  if (term.kind === "defaulted") return [term.of, term.fallback];
  if (term.kind !== "parameter") return [];
  return term.of.holder?.uses?.flatMap(({ calledBy }) => calledBy?.args[term.index] ?? []) ?? [];
}
