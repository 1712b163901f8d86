// Strings that the set of their subject does not have.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getCheckedGivenStrings, type PlaceFilter } from "../../../analysis/given-strings.js";
import { findTieWithValue } from "../../../analysis/ties/index.js";
import type { Member } from "../../../infer/values/enum.js";
import type { ValueSet } from "../../../infer/values/value-set.js";
import { createNearMissFinder, isMistyped, type NearMiss } from "../../../shared/near-miss.js";
import { createSpeller } from "../../../shared/nearest.js";
import { isInstalledPath } from "../../../shared/paths.js";
import { describeStringUse, type Candidate, type Evidence } from "../candidate.js";

export const findComparedNonMembers = (analysis: Analysis): Candidate[] =>
  analysis.strings().flatMap((use) => createCandidate(analysis, use) ?? []);

export const findGivenNonMembers = (analysis: Analysis, isOn?: PlaceFilter): Candidate[] =>
  getCheckedGivenStrings(analysis, isOn).flatMap((use) => createCandidate(analysis, use) ?? []);

function createCandidate(analysis: Analysis, use: StringUse): Candidate | undefined {
  const { set, value } = use;
  if (!set.isKnown || set.has(value)) return undefined;
  const ofPlatform = set.platform.size > 0 ? checkPlatformString(analysis, use) : undefined;
  if (ofPlatform || set.isPlatform) return ofPlatform;
  const about = { ...describeStringUse(use), evidence: getEvidence(analysis, set) };
  if (set.isClosed && (analysis.isCompiled || !set.notes.has("extensible")))
    return { ...about, detector: "closed set", isOutside: true, meant: findNearestMembers(analysis, set, value) };
  const { meant } = findNearMiss(analysis, set, value) ?? {};
  if (meant === undefined) return undefined;
  // A package that lists "asc" and admits any other string takes "ASC" too.
  if (about.evidence === "package" && use.place && meant.toLowerCase() === value.toLowerCase() && !set.isClosed)
    return undefined;
  const evidence = set.declares(meant) ? about.evidence : "likeness";
  const tie = use.place ? undefined : findTieWithValue(analysis, use.site, meant);
  return { ...about, tie, detector: "open set", evidence, isOutside: false, meant: [asMember(set, meant)] };
}

function getEvidence({ evaluator }: Analysis, set: ValueSet): Evidence {
  if (evaluator.declaredSets?.named(set.name ?? "") === set.value) return "settings";
  if (set.notes.has("validated") || set.notes.has("stored")) return "library";
  if (set.places.some(({ path }) => isInstalledPath(path)) && !isInstalledPath(evaluator.graph.currentPath))
    return "package";
  if (set.value.some((atom) => atom.kind === "literal" && atom.declared && !atom.member)) return "declaration";
  return set.members().next().done ? "flow" : "enum";
}

function checkPlatformString({ file }: Analysis, use: StringUse): Candidate | undefined {
  const { set, value } = use;
  const faults = [...set.platform].map((strings) => {
    const found = strings.check(value);
    return set.isClosed || strings.isOpen || found?.mayBeUserDefined ? found : undefined;
  });
  const [fault] = faults;
  if (!fault || faults.includes(undefined) || fault.onlyWith?.test(file.text) === false) return undefined;
  const evidence = fault.isPartlySeen ? "library" : "platform";
  const about = { ...describeStringUse(use), violation: fault, meant: fault.suggestions };
  return { ...about, detector: "platform", evidence, isOutside: set.isClosed };
}

const asMember = (set: ValueSet, value: string): Member | string => set.getMembers(value)[0] ?? value;

/** The nearest values, or else the members with the nearest names. */
export function findNearestMembers({ evaluator }: Analysis, set: ValueSet, value: string): (Member | string)[] {
  const { byKey, nearValues, nearKeys } = evaluator.cached(findNearestMembers, set, () => {
    const members = new Map([...set.members()].map((member) => [member.key, member]));
    return { byKey: members, nearValues: createSpeller(set.strings()), nearKeys: createSpeller(members.keys()) };
  });
  const values = nearValues(value).map((near) => asMember(set, near));
  return values.length > 0 ? values : nearKeys(value).flatMap((key) => byKey.get(key) ?? []);
}

/** Callers may spell a value otherwise than its default does, so only a clear typo of an undeclared string counts. */
function findNearMiss({ evaluator }: Analysis, set: ValueSet, value: string): NearMiss | undefined {
  const similarTo = evaluator.cached(findNearMiss, set, () => createNearMissFinder(set.strings()));
  return similarTo(value).find(({ meant, kind }) =>
    set.declares(meant) ? isMistyped(kind) || kind === "style" : kind === "typo",
  );
}
