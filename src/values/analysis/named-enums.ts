// The link from a value's name to an enum's: `order.status` and `OrderStatuses`, `splitMode` and `SplitMode`.
import { unique } from "../../shared/data.js";
import { slipOf } from "../../shared/likeness.js";
import { wordsOf } from "../../shared/words.js";
import { isInstalled } from "../files/resolve.js";
import type { Enum } from "../model/enum.js";
import { stemOfName } from "../project/table-names.js";
import type { Site } from "../summary/sites.js";
import { rawString } from "../summary/syntax.js";
import type { Term } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";
import { enumsAmong, enumsInScope, nearestOf } from "./project-enums.js";
import { isOwnUnion } from "./union-tables.js";

/** `selectedRole` is a role, while a `paymentStatus` is not any status. */
const QUALIFIER = /^(?:current|selected|active|new|next|old|prev|previous|initial|default|get)$/;
/** So many things have one that an enum of this name alone says little. */
const GENERIC = /^(?:status|state|type|kind|mode|name|key|value|code|action|event|id|method|format|result|error)s?$/;
const MAX_DEPTH = 4;

/**
 * The enum that is named like the subject of a site, if the file can import it, and it holds every string that the
 * subject is tested for or known to have. A string that is tested and that it lacks is a slip for one that it holds.
 */
export function enumNamedBy(analysis: Analysis, site: Site): Enum | undefined {
  const subject = analysis.subjects().of(site);
  return analysis.evaluator.cached(enumNamedBy, subject, () => {
    const isGiven = site.subject.node === site.node;
    const set = isGiven ? analysis.writtenSet(site.subject.term) : analysis.subjectSet(site);
    if (set.enums.size + set.platform.size > 0 || isInstalled(set.origin?.path ?? "")) return undefined;
    const tested = unique(
      subject.comparisons.flatMap(({ candidates }) => candidates.flatMap(({ node }) => rawString(node) || [])),
    );
    const holds = (source: Enum, text: string): boolean => source.withValue(text).length > 0;
    const fits = (source: Enum): boolean =>
      source.traits.isEvident &&
      [...set.strings()].every((text) => text === "" || holds(source, text)) &&
      tested.every((text) => holds(source, text) || hasSlipFor(source, text));

    for (const words of namesOf(site.subject.term)) {
      const stem = stemOfName(words.join(""));
      const isTelling = words.length > 1 || !GENERIC.test(words.join("")) || tested.length > 1;
      // `size: "sm" | "lg"` has a type of its own, and one word does not make it a part of `Size`.
      if (words.length === 1 && isOwnUnion(set)) return undefined;
      const known = enumsInScope(analysis, site.scope, ({ name }) => stemOf(analysis, name) === stem);
      if (known.length > 0) return isTelling ? known.find(fits) : undefined;
      const distant = isTelling ? enumsAmong(analysis, analysis.index()?.tablesWithStem(stem) ?? []) : [];
      if (distant.length > 0) return nearestOf(analysis, distant.filter(fits));
    }
    return undefined;
  });
}

const stemOf = ({ evaluator }: Analysis, name: string): string =>
  evaluator.cached(stemOf, name, () => stemOfName(name));

function hasSlipFor(source: Enum, text: string): boolean {
  return [...source.members.values()].some(
    ({ value }) => typeof value === "string" && (slipOf(text, value) ?? "form") !== "form",
  );
}

/** The words of each name that the value's enum may have, the longest first. */
function namesOf(term: Term): string[][] {
  const { owner, own } = describe(term, MAX_DEPTH);
  const words = [...owner, ...own];
  const hasOneWord = own.slice(0, -1).every((word) => QUALIFIER.test(word));
  return own.length === 0 ? [] : words.map((_, at) => words.slice(at)).filter(({ length }) => length > 1 || hasOneWord);
}

/** The words of a value's own name, and of the object that it is read from. */
function describe(term: Term, depth: number): { owner: string[]; own: string[] } {
  const nameless = { owner: [], own: [] };
  if (depth === 0) return nameless;
  switch (term.kind) {
    case "name": {
      const [write, another] = term.variable?.writes ?? [];
      const source = write?.kind === "defaulted" ? write.of : write;
      // `const { status } = order`
      const isTaken = !another && source?.kind === "member" && source.key === term.name && !term.variable?.isImport;
      return isTaken ? describe(source, depth - 1) : { owner: [], own: wordsOf(term.name) };
    }
    case "member":
      if (/^\d/.test(term.key)) return describe({ kind: "element", of: term.object }, depth);
      // A ref's `value` is only its box.
      if (term.key === "value" || term.key === "current") return describe(term.object, depth - 1);
      return { owner: describe(term.object, depth - 1).own, own: wordsOf(term.key) };
    case "index":
      return describe({ kind: "element", of: term.object }, depth);
    case "element": {
      const { own } = describe(term.of, depth - 1);
      const item = own.join(" ").replace(/ies$/, "y").replace(/s$/, "");
      return depth === MAX_DEPTH ? nameless : { owner: [], own: wordsOf(item) };
    }
    case "instance":
      return { owner: [], own: wordsOf(term.of.holder?.name ?? "") };
    case "cast":
    case "unboxed":
      return describe(term.of, depth);
    default:
      return nameless;
  }
}
