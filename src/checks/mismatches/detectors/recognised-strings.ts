// Strings whose subject has no known origin, but whose form or company shows which standard they were meant to follow.
import { once } from "../../../shared/lazy.js";
import { groupBy } from "../../../shared/maps.js";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { mayBeOn, type IsOn } from "../../../analysis/given-strings.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape } from "../../../infer/values/value.js";
import { eventRoleOf } from "../../../project/index/roles.js";
import { RECOGNISERS } from "../../../models/recognisers.js";
import type { Clues } from "../../../models/dsl/recognition.js";
import { looksLikeWrittenList } from "../../../summary/name-hints.js";
import type { Place, Site } from "../../../summary/sites.js";
import { rawString } from "../../../summary/syntax.js";
import type { Term, TermOf } from "../../../summary/terms.js";
import { aboutString, type Suspicion } from "../candidate.js";
import { companyOf } from "../exemptions/conditions.js";

/** A sample tells as much as all the cases of a huge `switch`. */
const MAX_COMPANY = 50;

/** Its `company` includes the string itself. */
type Sighting = Omit<Clues, "isWritten" | "survey"> & { use: StringUse };

export function recognisedStrings(analysis: Analysis, isOn: IsOn): Suspicion[] {
  return [...comparedStrings(analysis), ...passedStrings(analysis, isOn)].flatMap(
    (seen) => faultOf(analysis, seen) ?? [],
  );
}

function faultOf(analysis: Analysis, { use, role, name, company }: Sighting): Suspicion | undefined {
  const { value, set } = use;
  // What the project writes in one case is compared in another after `toLowerCase()`.
  const isWritten = (other: string): boolean => !set.isPlatform && analysis.index()?.writes(other) === true;
  const others = (): string[] =>
    company()
      .slice(0, MAX_COMPANY)
      .filter((other) => other !== value && other !== "");
  const clues = { role, name, company: others, isWritten, survey: analysis.survey };
  for (const [family, strings] of RECOGNISERS) {
    const found = strings.recognise?.(value, clues);
    if (!found || found.onlyWith?.test(analysis.file.text) === false) continue;
    // With no proof of origin, any string may be the project's own.
    const fault = { ...found, family, isCoinable: true };
    const about = { ...aboutString(use), fault, meant: fault.suggestions };
    return { ...about, detector: `recognised ${family}`, evidence: "company", isOutside: false };
  }
  return undefined;
}

function comparedStrings(analysis: Analysis): Sighting[] {
  const uses = [...analysis.strings(), ...analysis.sites.comparisons.flatMap((site) => listedAt(analysis, site))];
  // A type or an enum knows better.
  const undecided = uses.filter(({ set, value }) => !set.has(value) && (set.isPlatform || !set.isClosed));
  return undecided.map((use) => ({
    use,
    role: "compared",
    name: nameOf(use.subject.term),
    company: () => companyOf(analysis, use),
  }));
}

/** The strings of `TYPES` in `TYPES.includes(type)`, where nothing is known of `type`. */
function listedAt(analysis: Analysis, site: Site): StringUse[] {
  const { term, node } = site.subject;
  const [subject] = site.candidates;
  if (term.kind !== "compared" || !subject || rawString(subject.node) !== undefined) return [];
  const list = looksLikeWrittenList(term.of) ? soleShape(analysis.valueOf(term.of))?.written : undefined;
  if (!list?.length) return [];
  const set = analysis.setOf(subject);
  return set.isKnown ? [] : list.map((value) => ({ value, node, list, subject, set, site }));
}

function passedStrings(analysis: Analysis, isOn: IsOn): Sighting[] {
  const set = analysis.setOfValue(UNKNOWN);
  const targetOf = (site: Site): string | undefined => {
    const listener = listenerOf(site);
    return listener && analysis.subjects().keyOf(listener.object);
  };
  const byTarget = once(() => groupBy(analysis.sites.given, targetOf));
  return analysis.sites.given.flatMap((site): Sighting[] => {
    const { node, subject } = site;
    const value = rawString(node);
    if (value === undefined || !mayBeOn(site, isOn)) return [];
    const use = { value, node, list: undefined, subject, set, site, place: site.form as Place };
    const listener = listenerOf(site);
    if (!listener) return [{ use, role: "given", name: nameOf(subject.term), company: () => [] }];
    const company = once(() => {
      const target = targetOf(site);
      const beside = target === undefined ? [] : (byTarget().get(target) ?? []);
      return [...new Set(beside.slice(0, MAX_COMPANY).flatMap((other) => rawString(other.node) ?? []))];
    });
    const { object, key } = listener;
    const owner = object.kind === "call" ? `${nameOf(object.callee)}()` : nameOf(object);
    return [{ use, role: "listened", name: `${owner}.${key}`, company }];
  });
}

/** The `target.on` of `target.on("name", …)`. */
function listenerOf({ subject: { term } }: Site): TermOf<"member"> | undefined {
  const callee = term.kind === "expected" && term.index === 0 ? term.call.callee : undefined;
  return callee?.kind === "member" && eventRoleOf(callee.key) === "listened" ? callee : undefined;
}

/** What the code calls a value: `file.type`, `type.toLowerCase()`, and the second argument of `set("type", …)`. */
function nameOf(term: Term): string {
  switch (term.kind) {
    case "member":
      return term.key;
    case "name":
      return term.name;
    case "cast":
    case "unboxed":
    case "compared":
    case "element":
      return nameOf(term.of);
    case "call": {
      const [first] = term.args;
      if (first?.kind === "literal") return String(first.value);
      const isConversion = term.callee.kind === "member" && term.callee.key in String.prototype;
      return nameOf(isConversion && term.callee.kind === "member" ? term.callee.object : term.callee);
    }
    case "expected": {
      const [first] = term.call.args;
      return term.index === 1 && first?.kind === "literal" ? String(first.value) : "";
    }
    default:
      return "";
  }
}
