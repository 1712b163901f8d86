import { withBudget } from "../infer/values/budget.js";
import { getEnum } from "../infer/values/enum.js";
import { NOTHING, STRING, UNKNOWN } from "../infer/values/shape.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { hasNote, isOpen, union, type Atom, type Value } from "../infer/values/value.js";
import type { Place, Site } from "../summary/sites.js";
import { getOutermostTerm, getRoot } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import { Analysis, type StringUse } from "./analysis.js";

export type GivenPlace = NonNullable<StringUse["place"]>;
/** Whether an option leaves a kind of place on. */
export type PlaceFilter = (place: GivenPlace | "template") => boolean;

/** An argument may turn out to be one of these, once the function is known. */
const OF_ARGUMENTS = ["assertion", "filter"] as const;

/** The raw strings that are given to something that has a set, where no compiler checks them. */
export function getCheckedGivenStrings(analysis: Analysis, isOn: PlaceFilter = () => true): StringUse[] {
  const sites = getEnabledSites(analysis, isOn).filter((site) => isWorthReading(analysis, site));
  return getStringUses(analysis, sites, isOn).filter(
    ({ set, place }) =>
      !set.value.every(({ kind }) => kind === "unknown" || kind === "string") &&
      (!analysis.isCheckedByTsc() ||
        !set.isClosed ||
        set.isPlatform ||
        set.notes.has("enforced") ||
        place === "assertion"),
  );
}

/** Every raw string that is passed, assigned or returned, whatever is known of the place. */
export function getGivenStrings(analysis: Analysis, isOn: PlaceFilter): StringUse[] {
  return getStringUses(analysis, getEnabledSites(analysis, isOn), isOn);
}

/** Tells without evaluating anything whether a site may be in a place that is on. */
export function mayBeEnabled({ form, isInTemplate }: Pick<Site, "form" | "isInTemplate">, isOn: PlaceFilter): boolean {
  if (isInTemplate && !isOn("template")) return false;
  return isOn(form as Place) || (form === "argument" && OF_ARGUMENTS.some(isOn));
}

function getEnabledSites({ sites }: Analysis, isOn: PlaceFilter): Site[] {
  const wanted = sites.given.filter((site) => mayBeEnabled(site, isOn));
  if (wanted.length === 0) return [];
  const compared = new Set(sites.comparisons.flatMap(({ candidates }) => candidates.map(({ node }) => node)));
  return wanted.filter(({ node }) => !compared.has(node));
}

function getStringUses(analysis: Analysis, sites: Site[], isOn: PlaceFilter): StringUse[] {
  return sites.flatMap((site) => {
    const given = site.candidates[0]?.term;
    if (given?.kind !== "literal") return [];
    const { place, set } = getExpectation(analysis, site);
    const { node, subject } = site;
    return isOn(place) ? { value: String(given.value), node, list: undefined, subject, set, site, place } : [];
  });
}

/** What kind of place a site is, and what may be given there. */
export function getExpectation(analysis: Analysis, site: Site): { place: GivenPlace; set: ValueSet } {
  const expected = getExpectedValue(analysis, site.subject.term);
  const place = OF_ARGUMENTS.find((note) => hasNote(expected, note)) ?? (site.form as Place);
  // An assertion is a comparison, so the values that the code writes count too.
  return {
    place,
    set: analysis.toSet(place === "assertion" ? expected : keepDeclaredValues(analysis, site, expected)),
  };
}

/** A type that takes too much work, as the keys of a translation file may, is tried once and not at every call. */
function getExpectedValue(analysis: Analysis, term: Term): Value {
  const { evaluator } = analysis;
  const whole = getOutermostTerm(term);
  const callee = whole.kind === "expected" ? analysis.subjects().getKey(whole.call.callee) : undefined;
  const givenUp = evaluator.cached(getExpectedValue, analysis, () => new Set<string>());
  const key = callee !== undefined && whole.kind === "expected" ? `${callee} ${whole.index}` : undefined;
  if (key !== undefined && givenUp.has(key)) return UNKNOWN;
  const value = withBudget(() => evaluator.evaluate(term));
  if (!value && key !== undefined) givenUp.add(key);
  return value ?? UNKNOWN;
}

/** Earlier writes do not limit what may be written next. Only a type, a schema or an enum does. */
function keepDeclaredValues(analysis: Analysis, site: Site, expected: Value): Value {
  const isSample = (atom: Atom): boolean => atom.kind === "literal" && !atom.declared && !getEnum(atom);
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
  return union([kept, site.form === "assignment" ? analysis.getComparedEnums(site) : NOTHING, STRING]);
}

/** tsc checks all annotated places. That leaves the arguments that a library validates at run time. */
function isWorthReading({ isCheckedByTsc, evaluator }: Analysis, { form, subject }: Site): boolean {
  if (!isCheckedByTsc()) return true;
  const part = getOutermostTerm(subject.term);
  if (part.kind !== "expected") return form === "assignment" && getRoot(subject.term) !== undefined;
  const source = getRoot(part.call.callee)?.variable?.writes[0];
  const module = source?.kind === "member" ? source.object : source;
  if (module?.kind !== "module" || !/^@?\w/.test(module.specifier)) return true;
  return withBudget(() => evaluator.models.module(module.specifier, module.file.path)) !== undefined;
}
