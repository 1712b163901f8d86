import { getLiterals } from "./enum.js";
import { findProperty, getKeys } from "./operations.js";
import { UNKNOWN, type Shape } from "./shape.js";
import { getShapes, hasNote, isListed, type AnyString, type Atom, type Value } from "./value.js";

/** Whether a value is assignable to a type. Values keep too little for most answers to be sure. */
export type Assignability = "yes" | "no" | "maybe";

export function getAssignability(value: Value, type: Value): Assignability {
  const atoms = [...getLiterals(value), ...value.filter(({ kind }) => !["literal", "members", "note"].includes(kind))];
  const fits = new Set(atoms.map((atom) => getAtomAssignability(atom, type)));
  const [fit = "maybe"] = fits.size === 1 ? fits : [];
  // An upper bound may hold what the type itself does not.
  return fit === "yes" && hasNote(type, "inexact") ? "maybe" : fit;
}

export const includesLiteral = (type: Value, value: string | number): boolean =>
  type.some((atom) =>
    atom.kind === "members" ? atom.enum.getMembers(value).length > 0 : atom.kind === "literal" && atom.value === value,
  );

const admits = ({ standsFor, pattern }: AnyString, text: string): boolean =>
  standsFor !== "added keys" && (pattern?.test(text) ?? true);

function getAtomAssignability(atom: Atom, type: Value): Assignability {
  const has = (...kinds: Atom["kind"][]): boolean => type.some(({ kind }) => kinds.includes(kind));
  const maybeIf = (isPossible: boolean): Assignability => (isPossible || has("unknown") ? "maybe" : "no");
  const isLenient = has("platform") || getShapes(type).some(({ admitsStrings }) => admitsStrings);
  const strings = type.filter((part) => part.kind === "string");
  switch (atom.kind) {
    case "literal": {
      const { value } = atom;
      if (includesLiteral(type, value)) return "yes";
      if (typeof value === "number") return maybeIf(has("other") || Number.isNaN(value));
      return strings.some((part) => admits(part, value)) ? "yes" : maybeIf(isLenient);
    }
    case "string":
      if (strings.some(({ standsFor, pattern }) => standsFor !== "added keys" && !pattern)) return "yes";
      return maybeIf(isLenient || has("string", "literal", "members"));
    case "other":
      return maybeIf(has("other", "shape") || getLiterals(type).some(({ value }) => typeof value === "number"));
    case "shape":
      return type.includes(atom) ? "yes" : maybeIf(getShapes(type).some((wanted) => matchesTags(atom, wanted)));
    default:
      return "maybe";
  }
}

/** A pattern such as `{ type: "add" }` has few keys. To compare more would read much of a package. */
const MAX_TAGS = 3;

/** Whether an object may be assignable to another, going by the strings of their properties. */
export function matchesTags(object: Atom, pattern: Shape): boolean {
  const keys = getLiterals(getKeys([pattern]));
  return (
    keys.length > MAX_TAGS ||
    keys.every(({ value: key }) => {
      const [own = UNKNOWN, wanted = UNKNOWN] = [object, pattern].map((side) => findProperty([side], String(key)));
      if (!isListed(own) || !isListed(wanted) || own.length === 0) return true;
      return getLiterals(own).some(({ value }) => includesLiteral(wanted, value));
    })
  );
}
