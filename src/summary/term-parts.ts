import type { NameTerm, Term } from "./terms.js";

/** The name at the start of `name.a[b]`. */
export function getRoot(term: Term): NameTerm | undefined {
  if (term.kind === "member" || term.kind === "index") return getRoot(term.object);
  return term.kind === "cast" || term.kind === "unboxed" ? getRoot(term.of) : term.kind === "name" ? term : undefined;
}

/** A computed key is `undefined`, and may be any. */
export type Path = readonly (string | undefined)[];

/** Whether one may lead into the other. */
export const pathsOverlap = (one: Path, other: Path): boolean =>
  one.every((key, at) => key === undefined || other[at] === undefined || other[at] === key);

/** The keys of `name.a[b]`. */
export function getPath(term: Term | undefined): (string | undefined)[] {
  if (term?.kind === "cast") return getPath(term.of);
  if (term?.kind === "member") return [...getPath(term.object), term.key];
  return term?.kind === "index" ? [...getPath(term.object), undefined] : [];
}

/** What is expected of the outermost list or object, given what is expected of a part. */
export function getOutermostTerm(part: Term): Term {
  if (part.kind === "member" || part.kind === "index") return getOutermostTerm(part.object);
  return part.kind === "element" ? getOutermostTerm(part.of) : part;
}

/** An annotation, or nothing when the JSDoc comment that might have held one does not. */
export function resolveAnnotation(annotation: Term | undefined): Term | undefined {
  return annotation?.kind === "deferred" ? annotation.resolve() : annotation;
}

/** Whether a type says `| undefined` or `| null`. Values leave those out. */
export function isNullable(annotation: Term | undefined): boolean {
  const type = resolveAnnotation(annotation);
  return type?.kind === "union" && type.parts.some((part) => part.kind === "nothing" || isNullable(part));
}
