// Strings that an installed package does not declare, as after an upgrade that renamed them.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { mayBeEnabled, type PlaceFilter } from "../../../analysis/given-strings.js";
import { getDeclaringFile, getLiterals } from "../../../infer/values/enum.js";
import { isAddedKey, type Atom, type Value } from "../../../infer/values/value.js";
import { getEventRole } from "../../../project/index/roles.js";
import { isInstalledPath } from "../../../shared/paths.js";
import type { Place, Site } from "../../../summary/sites.js";
import { describeStringUse, type Candidate } from "../candidate.js";
import { findNearestMembers } from "./set-strings.js";

export function findUndeclaredPackageStrings(analysis: Analysis, isOn: PlaceFilter): Candidate[] {
  if (isInstalledPath(analysis.evaluator.graph.currentPath)) return [];
  // tsc checks all of these, except the events of an emitter that takes any name.
  const isLeftToTsc = analysis.isCheckedByTsc();
  const compared = isLeftToTsc ? [] : analysis.strings().filter(({ list }) => !list);
  const given = analysis.sites.given.filter(
    (site) => mayBeEnabled(site, isOn) && (!isLeftToTsc || getSiteEventRole(site) === "listened"),
  );
  return [...compared, ...given.flatMap((site) => getStringUse(analysis, site) ?? [])].flatMap((use) => {
    // For JavaScript, the checker's types are less exact than the declarations.
    const set = analysis.getSyntaxSet(use.subject.term);
    if (!set.isKnown || set.has(use.value)) return [];
    if (!analysis.evaluator.cached(comesFromPackage, set, () => comesFromPackage(set.value))) return [];
    const isListened = getSiteEventRole(use.site) === "listened";
    if (set.value.some((atom) => mayAdmit(atom, use.value, isListened)) || (isLeftToTsc && set.isClosed)) return [];
    const about = { ...describeStringUse({ ...use, set }), meant: findNearestMembers(analysis, set, use.value) };
    return { ...about, detector: "package", evidence: "package", isOutside: true };
  });
}

/** What a call does with the event that its first argument names, if it is such a call. */
export function getSiteEventRole({ subject: { term } }: Site): ReturnType<typeof getEventRole> {
  const callee = term.kind === "expected" && term.index === 0 ? term.call.callee : undefined;
  return callee?.kind === "member" ? getEventRole(callee.key) : undefined;
}

function getStringUse(analysis: Analysis, site: Site): StringUse | undefined {
  const { node, subject, candidates, form } = site;
  const given = candidates[0]?.term;
  if (given?.kind !== "literal") return undefined;
  const set = analysis.getSyntaxSet(subject.term);
  // Earlier writes to a variable do not limit the next one.
  if (form === "assignment" && subject.term.kind === "name" && !subject.term.variable?.annotation) return undefined;
  return { value: String(given.value), node, list: undefined, subject, set, site, place: form as Place };
}

/** Whether packages declare its strings. The project may have added some of its own, as in `query.status ?? "none"`. */
function comesFromPackage(value: Value): boolean {
  const declared = getLiterals(value).filter((literal) => literal.declared);
  return declared.length > 0 && declared.every((literal) => isInstalledPath(getDeclaringFile(literal)?.path ?? ""));
}

/**
 * Whether this part of a type allows the string. Keys that may be added to an interface, and an emitter's undeclared
 * events, do not count: the exemptions check whether anyone adds or emits this one. An index signature in a map of
 * events allows any name.
 */
function mayAdmit(atom: Atom, text: string, isListened: boolean): boolean {
  if (atom.kind === "shape") return atom.admitsStrings === true;
  if (atom.kind === "note") return atom.note === "unchecked";
  if (atom.kind !== "string") return atom.kind === "unknown" || atom.kind === "platform";
  return atom.pattern?.test(text) ?? !(isAddedKey(atom) || (isListened && atom.standsFor === undefined));
}
