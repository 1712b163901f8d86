import type { NameTerm, Term } from "./terms.js";

/** The name at the start of `name.a[b]`. */
export function rootOf(term: Term): NameTerm | undefined {
  if (term.kind === "member" || term.kind === "index") return rootOf(term.object);
  return term.kind === "cast" || term.kind === "unboxed" ? rootOf(term.of) : term.kind === "name" ? term : undefined;
}

/** A computed key is `undefined`, and may be any. */
export type Path = readonly (string | undefined)[];

/** Whether one may lead into the other. */
export const overlap = (one: Path, other: Path): boolean =>
  one.every((key, at) => key === undefined || other[at] === undefined || other[at] === key);

/** The keys of `name.a[b]`. */
export function pathOf(term: Term | undefined): (string | undefined)[] {
  if (term?.kind === "cast") return pathOf(term.of);
  if (term?.kind === "member") return [...pathOf(term.object), term.key];
  return term?.kind === "index" ? [...pathOf(term.object), undefined] : [];
}

/** What is expected of the outermost list or object, given what is expected of a part. */
export function wholeOf(part: Term): Term {
  if (part.kind === "member" || part.kind === "index") return wholeOf(part.object);
  return part.kind === "element" ? wholeOf(part.of) : part;
}

/** An annotation, or nothing when the JSDoc comment that might have held one does not. */
export function resolved(annotation: Term | undefined): Term | undefined {
  return annotation?.kind === "deferred" ? annotation.later.get() : annotation;
}
