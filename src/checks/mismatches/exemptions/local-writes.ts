// What the linted file itself puts in a place.
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getRoot } from "../../../summary/term-parts.js";
import type { Term } from "../../../summary/terms.js";
import type { Candidate } from "../candidate.js";

/** Nothing stops JavaScript from assigning a string that the set lacks: `request.method = request.method.toLowerCase()`. */
export function isAssignedInFile(
  analysis: Analysis,
  { site, value, place }: StringUse,
  { violation }: Candidate,
): boolean {
  if (place) return false;
  const assigned = analysis.getAssignedSet(site);
  const mayGiveIt = (): boolean => !assigned.isClosed || [...assigned.platform].some((other) => !other.check(value));
  return assigned.has(value) || (violation !== undefined && mayGiveIt());
}

/**
 * `const { status = "all" } = request.query`: the set describes the source, and a local copy may be given other
 * strings.
 */
export function isLocalCopy(_: Analysis, { place, set, subject: { term } }: StringUse): boolean {
  if (place !== "assignment" && place !== "default") return false;
  const variable = getRoot(term)?.variable;
  const isUntyped = variable !== undefined && !variable.annotation && !variable.isInTypedPattern;
  // A library checks what is written to its own objects, but not to a variable.
  if (set.notes.has("enforced")) return set.notes.has("validated") && (place === "default" || term.kind === "name");
  if (set.notes.has("validated")) return true;
  return (
    (term.kind === "call" || term.kind === "member" || term.kind === "name") &&
    set.enums.size === 0 &&
    isUntyped &&
    variable.writes[0]?.kind !== "parameter"
  );
}

const SETS_PROPERTIES = /^(?:assign|extend|merge|set|defineProperty|defineProperties)$/;

/** `Object.assign(request, { method })`, or `normalise(request)` where a file with that function assigns the property. */
export function mayBeOverwritten(analysis: Analysis, { subject: { term }, place }: StringUse): boolean {
  const read = term.kind === "name" && term.variable?.isConstant ? term.variable.writes[0] : term;
  if (place || read?.kind !== "member" || !/^\w+$/.test(read.key)) return false;
  const subjects = analysis.subjects();
  const object = subjects.getKey(read.object);
  const isObject = (given: Term): boolean => object !== undefined && subjects.getKey(given) === object;
  const assignment = String.raw`\.${read.key}\s*=[^=]|(?:assign|defineProperty)\(\w+,[^;]*\b${read.key}\b`;
  return analysis.sites.calls.some(({ name, call: { args } }) => {
    if (!args.some(isObject)) return false;
    const [target, source] = args;
    const lacksKey = source?.kind === "object" && source.entries.every(({ key = read.key }) => key !== read.key);
    if (SETS_PROPERTIES.test(name) && target && isObject(target) && source) return !lacksKey || args.length > 2;
    return name !== "" && analysis.index()?.matches(name, assignment, "anywhere", [read.key]).length !== 0;
  });
}
