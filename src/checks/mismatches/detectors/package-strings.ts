// Strings that an installed package does not declare, as after an upgrade that renamed them.
import { isInstalledPath } from "../../../shared/paths.js";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { mayBeOn, type IsOn } from "../../../analysis/given-strings.js";
import { fileOf, literalsOf } from "../../../infer/values/enum.js";
import { isAddedKey, type Atom, type Value } from "../../../infer/values/value.js";
import { eventRoleOf } from "../../../project/index/roles.js";
import type { Place, Site } from "../../../summary/sites.js";
import { aboutString, type Suspicion } from "../candidate.js";
import { nearestIn } from "./set-strings.js";

export function packageStrings(analysis: Analysis, isOn: IsOn): Suspicion[] {
  if (isInstalledPath(analysis.evaluator.graph.currentPath)) return [];
  // tsc has all but the events of an emitter that takes any name.
  const isLeftToTsc = analysis.isCheckedByTsc();
  const compared = isLeftToTsc ? [] : analysis.strings().filter(({ list }) => !list);
  const given = analysis.sites.given.filter(
    (site) => mayBeOn(site, isOn) && (!isLeftToTsc || eventRoleAt(site) === "listened"),
  );
  return [...compared, ...given.flatMap((site) => useAt(analysis, site) ?? [])].flatMap((use) => {
    // The checker's view of JavaScript only blurs what the declarations say.
    const set = analysis.writtenSet(use.subject.term);
    if (!set.isKnown || set.has(use.value)) return [];
    if (!analysis.evaluator.cached(isOfPackage, set, () => isOfPackage(set.value))) return [];
    const isListened = eventRoleAt(use.site) === "listened";
    if (set.value.some((atom) => mayAdmit(atom, use.value, isListened)) || (isLeftToTsc && set.isClosed)) return [];
    const about = { ...aboutString({ ...use, set }), meant: nearestIn(analysis, set, use.value) };
    return { ...about, detector: "package", evidence: "package", isOutside: true };
  });
}

/** What a call does with the event that its first argument names, if it is such a call. */
export function eventRoleAt({ subject: { term } }: Site): ReturnType<typeof eventRoleOf> {
  const callee = term.kind === "expected" && term.index === 0 ? term.call.callee : undefined;
  return callee?.kind === "member" ? eventRoleOf(callee.key) : undefined;
}

function useAt(analysis: Analysis, site: Site): StringUse | undefined {
  const { node, subject, candidates, form } = site;
  const given = candidates[0]?.term;
  if (given?.kind !== "literal") return undefined;
  const set = analysis.writtenSet(subject.term);
  // What a variable was given before does not bind the next write.
  if (form === "assignment" && subject.term.kind === "name" && !subject.term.variable?.annotation) return undefined;
  return { value: String(given.value), node, list: undefined, subject, set, site, place: form as Place };
}

/** Whether packages declare its strings. The project may have added some of its own, as in `query.status ?? "none"`. */
function isOfPackage(value: Value): boolean {
  const declared = literalsOf(value).filter((literal) => literal.declared);
  return declared.length > 0 && declared.every((literal) => isInstalledPath(fileOf(literal)?.path ?? ""));
}

/**
 * Keys that may be added to an interface, and the other events that an emitter takes, do not count here: the vetoes
 * ask whether anyone adds or sends this one. A map of events with an index signature is there for the project's own.
 */
function mayAdmit(atom: Atom, text: string, isListened: boolean): boolean {
  if (atom.kind === "shape") return atom.admitsStrings === true;
  if (atom.kind === "note") return atom.note === "unchecked";
  if (atom.kind !== "string") return atom.kind === "unknown" || atom.kind === "platform";
  return atom.pattern?.test(text) ?? !(isAddedKey(atom) || (isListened && atom.standsFor === undefined));
}
