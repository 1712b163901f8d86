import { enumOf } from "../model/enum.js";
import { NOTHING, STRING } from "../model/shape.js";
import { hasNote, isOpen, union, type Atom, type Value } from "../model/value.js";
import { ask } from "../model/work.js";
import type { Place, Site } from "../summary/sites.js";
import { rootOf, wholeOf } from "../summary/term-parts.js";
import { Analysis, type StringUse } from "./analysis.js";

/** The raw strings that are passed, assigned or returned to something that has a set. */
export function givenStrings(analysis: Analysis): StringUse[] {
  const compared = new Set(analysis.sites.comparisons.flatMap(({ candidates }) => candidates.map(({ node }) => node)));
  return analysis.sites.given.flatMap((site) => (compared.has(site.node) ? [] : (useAt(analysis, site) ?? [])));
}

function useAt(analysis: Analysis, site: Site): StringUse | undefined {
  const {
    subject,
    node,
    candidates: [given],
  } = site;
  if (given?.term.kind !== "literal" || !isWorthReading(analysis, site)) return undefined;
  const expected = analysis.valueOf(subject.term);
  const place = (["assertion", "filter"] as const).find((note) => hasNote(expected, note)) ?? (site.form as Place);
  // An assertion is a comparison, for which it also counts what the code was seen to write.
  const value = place === "assertion" ? expected : promisedBy(analysis, site, expected);
  if (value.every(({ kind }) => kind === "unknown" || kind === "string")) return undefined;
  const set = analysis.setOfValue(value);
  const isLeftToCompiler =
    analysis.isCheckedByTsc() && set.isClosed && !set.isPlatform && !set.notes.has("enforced") && place !== "assertion";
  return isLeftToCompiler
    ? undefined
    : { value: String(given.term.value), node, list: undefined, subject, set, site, place };
}

/** What was written to a place does not bind the next write. Only a type, a schema or an enum does. */
function promisedBy(analysis: Analysis, site: Site, expected: Value): Value {
  const isSample = (atom: Atom): boolean => atom.kind === "literal" && !atom.declared && !enumOf(atom);
  // The platform converts what it is given: `url.protocol = "https"`.
  const kept = expected.filter((atom) => !isSample(atom) && (atom.kind !== "platform" || site.form === "argument"));
  const { term } = site.subject;
  const isInferred =
    expected.some((atom) =>
      atom.kind === "platform" ? site.form !== "argument" : atom.kind === "literal" && !atom.declared && atom.member,
    ) ||
    (term.kind === "name" && term.variable?.writes[0]?.kind === "parameter" && !term.variable.annotation);
  const isKnown = kept.some(({ kind }) => kind === "literal" || kind === "members" || kind === "platform");
  if (isKnown && !isInferred && !isOpen(kept)) return kept.length === expected.length ? expected : kept;
  return union([kept, site.form === "assignment" ? analysis.enumsMetAt(site) : NOTHING, STRING]);
}

/** A compiler checks all that is annotated, which leaves what a library checks when it runs. */
function isWorthReading({ isCheckedByTsc, evaluator }: Analysis, { form, subject }: Site): boolean {
  if (!isCheckedByTsc()) return true;
  const part = wholeOf(subject.term);
  if (part.kind !== "expected") return form === "assignment" && rootOf(subject.term) !== undefined;
  const source = rootOf(part.call.callee)?.variable?.writes[0];
  const module = source?.kind === "member" ? source.object : source;
  if (module?.kind !== "module" || !/^@?\w/.test(module.specifier)) return true;
  return ask(() => evaluator.sources.module(module.specifier, module.file.path)) !== undefined;
}
