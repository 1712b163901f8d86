import { literalsOf } from "./enum.js";
import { findProperty, keysOf } from "./operations.js";
import { UNKNOWN, type Shape } from "./shape.js";
import { hasNote, isListed, shapesOf, type AnyString, type Atom, type Value } from "./value.js";

/** Whether a value is assignable to a type. Values keep too little for most answers to be sure. */
export type Fit = "yes" | "no" | "maybe";

export function fitOf(value: Value, type: Value): Fit {
  const atoms = [...literalsOf(value), ...value.filter(({ kind }) => !["literal", "members", "note"].includes(kind))];
  const fits = new Set(atoms.map((atom) => fitOfAtom(atom, type)));
  const [fit = "maybe"] = fits.size === 1 ? fits : [];
  // An upper bound may hold what the type itself does not.
  return fit === "yes" && hasNote(type, "inexact") ? "maybe" : fit;
}

export const lists = (type: Value, value: string | number): boolean =>
  type.some((atom) =>
    atom.kind === "members" ? atom.enum.withValue(value).length > 0 : atom.kind === "literal" && atom.value === value,
  );

const admits = ({ standsFor, pattern }: AnyString, text: string): boolean =>
  standsFor !== "added keys" && (pattern?.test(text) ?? true);

function fitOfAtom(atom: Atom, type: Value): Fit {
  const has = (...kinds: Atom["kind"][]): boolean => type.some(({ kind }) => kinds.includes(kind));
  const maybeIf = (isPossible: boolean): Fit => (isPossible || has("unknown") ? "maybe" : "no");
  const isLenient = has("platform") || shapesOf(type).some(({ admitsStrings }) => admitsStrings);
  const strings = type.filter((part) => part.kind === "string");
  switch (atom.kind) {
    case "literal": {
      const { value } = atom;
      if (lists(type, value)) return "yes";
      if (typeof value === "number") return maybeIf(has("other") || Number.isNaN(value));
      return strings.some((part) => admits(part, value)) ? "yes" : maybeIf(isLenient);
    }
    case "string":
      if (strings.some(({ standsFor, pattern }) => standsFor !== "added keys" && !pattern)) return "yes";
      return maybeIf(isLenient || has("string", "literal", "members"));
    case "other":
      return maybeIf(has("other", "shape") || literalsOf(type).some(({ value }) => typeof value === "number"));
    case "shape":
      return type.includes(atom) ? "yes" : maybeIf(shapesOf(type).some((wanted) => hasTagsOf(atom, wanted)));
    default:
      return "maybe";
  }
}

/** A pattern such as `{ type: "add" }` has few keys. To compare more would read much of a package. */
const MAX_TAGS = 3;

/** Whether an object may be assignable to another, going by the strings of their properties. */
export function hasTagsOf(object: Atom, pattern: Shape): boolean {
  const keys = literalsOf(keysOf([pattern]));
  return (
    keys.length > MAX_TAGS ||
    keys.every(({ value: key }) => {
      const [own = UNKNOWN, wanted = UNKNOWN] = [object, pattern].map((side) => findProperty([side], String(key)));
      if (!isListed(own) || !isListed(wanted) || own.length === 0) return true;
      return literalsOf(own).some(({ value }) => lists(wanted, value));
    })
  );
}
