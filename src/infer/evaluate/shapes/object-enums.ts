import { getDefaultExportName } from "../../../summary/name-hints.js";
import type { ObjectTerm } from "../../../summary/terms.js";
import { Enum, getEnum } from "../../values/enum.js";
import { FALSE, OTHER } from "../../values/shape.js";
import { soleLiteral, type Literal } from "../../values/value.js";
import type { Evaluator } from "../evaluator.js";
import { escapes } from "../variables.js";
import { classifyObject } from "./object-kinds.js";
import type { Contents } from "./objects.js";

/** The value of a member that cannot be computed, such as `1 << 3` or `true`. */
const UNNAMEABLE: Literal = { kind: "literal", value: NaN, declared: true };
const CAPITALISED = /^[A-Z]/;
/** What the syntax alone tells, before any value is worked out. */
export function mayBeEnum(
  { entries, taggedEnum, boundTo, name, isDefaultExport }: ObjectTerm,
  isFixed: boolean,
): boolean {
  if (entries.length === 0 || (boundTo?.isMutated && !isFixed)) return false;
  if (taggedEnum) return true;
  if (isFixed)
    return entries.every(
      ({ key, value }) => key === undefined || ["literal", "name", "member", "other"].includes(value.kind),
    );
  if (boundTo ? boundTo.writes.length > 1 : name === undefined && !isDefaultExport) return false;
  const isNamedLikeOne = CAPITALISED.test(name ?? "") || entries.every(({ key = "" }) => CAPITALISED.test(key));
  const areAll = (type: string): boolean =>
    entries.every(({ value }) => value.kind === "literal" && typeof value.value === type);
  return isNamedLikeOne && (areAll("string") || areAll("number"));
}

export function createObjectEnum(
  evaluator: Evaluator,
  term: ObjectTerm,
  { properties, unlisted }: Contents,
  isFixed: boolean,
): Enum | undefined {
  const literals = new Map<string, Literal>();
  for (const [key, value] of properties) {
    const literal = [OTHER, FALSE].includes(value()) ? UNNAMEABLE : soleLiteral(value());
    if (!literal || (!isFixed && evaluator.graph.assignsProperty(key))) return undefined;
    literals.set(key, literal);
  }
  const all = [...literals.values()];
  // A table of another enum's members is no enum itself.
  if (all.every((literal) => getEnum(literal) ?? literal === UNNAMEABLE)) return undefined;
  const kind = classifyObject(evaluator, term, new Map([...literals].map(([key, { value }]) => [key, value])), isFixed);
  const isEvident = kind === "enum";
  if (!isEvident && (!isFixed || new Set(all.map(({ value }) => typeof value)).size > 1)) return undefined;

  const result = new Enum({
    name: term.name ?? (term.isDefaultExport ? getDefaultExportName(term.file.path) : undefined),
    place: { path: term.file.path, start: term.start },
    form: isFixed || term.taggedEnum ? "object" : "plain",
    isComplete:
      unlisted.length === 0 &&
      (isFixed || term.taggedEnum || (term.boundTo !== undefined && !escapes(evaluator, term.boundTo))),
    isEvident,
    isLookup: kind === "lookup",
  });
  for (const [key, { value, member }] of literals) result.add(key, value, member?.enum);
  return result;
}
