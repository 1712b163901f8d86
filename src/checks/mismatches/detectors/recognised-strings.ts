// Strings whose subject has no known origin, but whose form or sibling literals show which standard they were meant to
// follow.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { mayBeEnabled, type PlaceFilter } from "../../../analysis/given-strings.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import { soleShape } from "../../../infer/values/value.js";
import type { Clues } from "../../../models/dsl/recognition.js";
import { RECOGNISERS } from "../../../models/recognisers.js";
import { getEventRole } from "../../../project/index/roles.js";
import { once } from "../../../shared/lazy.js";
import { groupBy } from "../../../shared/maps.js";
import { looksLikeWrittenList } from "../../../summary/name-hints.js";
import type { Place, Site } from "../../../summary/sites.js";
import { getRawString } from "../../../summary/syntax.js";
import type { Term, TermOf } from "../../../summary/terms.js";
import { describeStringUse, type Candidate } from "../candidate.js";
import { getSiblingLiterals } from "../exemptions/conditions.js";

/** A huge `switch` is judged by its first cases. */
const MAX_SIBLINGS = 50;

/** Its `siblings` include the string itself. */
type UnresolvedString = Omit<Clues, "isWritten" | "search"> & { use: StringUse };

export function findMisspeltStandardStrings(analysis: Analysis, isOn: PlaceFilter): Candidate[] {
  return [...getComparedStrings(analysis), ...getPassedStrings(analysis, isOn)].flatMap(
    (seen) => recogniseString(analysis, seen) ?? [],
  );
}

function recogniseString(analysis: Analysis, { use, role, name, siblings }: UnresolvedString): Candidate | undefined {
  const { value, set } = use;
  // What the project writes in one case is compared in another after `toLowerCase()`.
  const isWritten = (other: string): boolean => !set.isPlatform && analysis.index()?.writes(other) === true;
  const others = (): string[] =>
    siblings()
      .slice(0, MAX_SIBLINGS)
      .filter((other) => other !== value && other !== "");
  const clues = { role, name, siblings: others, isWritten, search: analysis.search };
  for (const [family, strings] of RECOGNISERS) {
    const found = strings.recognise?.(value, clues);
    if (!found || found.onlyWith?.test(analysis.file.text) === false) continue;
    // With no proof of origin, any string may be the project's own.
    const fault = { ...found, family, mayBeUserDefined: true };
    const about = { ...describeStringUse(use), violation: fault, meant: fault.suggestions };
    return { ...about, detector: `recognised ${family}`, evidence: "siblings", isOutside: false };
  }
  return undefined;
}

function getComparedStrings(analysis: Analysis): UnresolvedString[] {
  const uses = [
    ...analysis.strings(),
    ...analysis.sites.comparisons.flatMap((site) => getListedStrings(analysis, site)),
  ];
  // Where a type or an enum gives a closed set, that set decides.
  const undecided = uses.filter(({ set, value }) => !set.has(value) && (set.isPlatform || !set.isClosed));
  return undecided.map((use) => ({
    use,
    role: "compared",
    name: getName(use.subject.term),
    siblings: () => getSiblingLiterals(analysis, use),
  }));
}

/** The strings of `TYPES` in `TYPES.includes(type)`, where nothing is known of `type`. */
function getListedStrings(analysis: Analysis, site: Site): StringUse[] {
  const { term, node } = site.subject;
  const [subject] = site.candidates;
  if (term.kind !== "compared" || !subject || getRawString(subject.node) !== undefined) return [];
  const list = looksLikeWrittenList(term.of) ? soleShape(analysis.evaluate(term.of))?.written : undefined;
  if (!list?.length) return [];
  const set = analysis.getSet(subject);
  return set.isKnown ? [] : list.map((value) => ({ value, node, list, subject, set, site }));
}

function getPassedStrings(analysis: Analysis, isOn: PlaceFilter): UnresolvedString[] {
  const set = analysis.toSet(UNKNOWN);
  const getTarget = (site: Site): string | undefined => {
    const listener = getListener(site);
    return listener && analysis.subjects().getKey(listener.object);
  };
  const byTarget = once(() => groupBy(analysis.sites.given, getTarget));
  return analysis.sites.given.flatMap((site): UnresolvedString[] => {
    const { node, subject } = site;
    const value = getRawString(node);
    if (value === undefined || !mayBeEnabled(site, isOn)) return [];
    const use = { value, node, list: undefined, subject, set, site, place: site.form as Place };
    const listener = getListener(site);
    if (!listener) return [{ use, role: "given", name: getName(subject.term), siblings: () => [] }];
    const siblings = once(() => {
      const target = getTarget(site);
      const beside = target === undefined ? [] : (byTarget().get(target) ?? []);
      return [...new Set(beside.slice(0, MAX_SIBLINGS).flatMap((other) => getRawString(other.node) ?? []))];
    });
    const { object, key } = listener;
    const owner = object.kind === "call" ? `${getName(object.callee)}()` : getName(object);
    return [{ use, role: "listened", name: `${owner}.${key}`, siblings }];
  });
}

/** The `target.on` of `target.on("name", …)`. */
function getListener({ subject: { term } }: Site): TermOf<"member"> | undefined {
  const callee = term.kind === "expected" && term.index === 0 ? term.call.callee : undefined;
  return callee?.kind === "member" && getEventRole(callee.key) === "listened" ? callee : undefined;
}

/** What the code calls a value: `file.type`, `type.toLowerCase()`, and the second argument of `set("type", …)`. */
function getName(term: Term): string {
  switch (term.kind) {
    case "member":
      return term.key;
    case "name":
      return term.name;
    case "cast":
    case "unboxed":
    case "compared":
    case "element":
      return getName(term.of);
    case "call": {
      const [first] = term.args;
      if (first?.kind === "literal") return String(first.value);
      const isConversion = term.callee.kind === "member" && term.callee.key in String.prototype;
      return getName(isConversion && term.callee.kind === "member" ? term.callee.object : term.callee);
    }
    case "expected": {
      const [first] = term.call.args;
      return term.index === 1 && first?.kind === "literal" ? String(first.value) : "";
    }
    default:
      return "";
  }
}
