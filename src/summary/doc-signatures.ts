import { deferCommentType, deferring, deferTagType, parseTags, taggedType, type Tag } from "./doc-tags.js";
import { postponed } from "./later.js";
import { UNKNOWN_TERM } from "./make-terms.js";
import type { Scope } from "./scope.js";
import { resolveAnnotation } from "./term-parts.js";
import type { FunctionTerm, Signature, Term } from "./terms.js";

/** A destructured parameter has no name, and takes the tag at its position. */
export function readDocSignature(tags: Tag[], names: (string | undefined)[], scope: Scope): Signature {
  const all = tags.filter(({ tag }) => tag === "param");
  const outer = all.filter(({ name }) => !name.includes("."));
  const parameters = names.map((name, index) => {
    const tag = name === undefined ? outer[index] : outer.find((candidate) => candidate.name === name);
    const misplaced = name === undefined && names.includes(tag?.name);
    return tag?.type && !misplaced ? deferTagType(tag, all, scope) : undefined;
  });
  const result = tags.find(({ tag }) => tag === "returns");
  const returns = result?.type ? deferTagType(result, [], scope) : undefined;
  return { parameters, returns, whole: taggedType(tags, "type", scope) };
}

export const docSignature = postponed(
  "signature",
  (comment: string, names: (string | undefined)[], scope: Scope): Signature =>
    comment.includes("@overload")
      ? { parameters: names.map(() => UNKNOWN_TERM), returns: UNKNOWN_TERM, whole: undefined }
      : readDocSignature(parseTags(comment), names, scope),
);

export const docParameter = deferring("parameter", (of: FunctionTerm, index: number) =>
  resolveAnnotation(of.signature.get().parameters[index]),
);

export const docResult = deferring("result", (of: FunctionTerm) => resolveAnnotation(of.signature.get().returns));

export const docSelf = (comment: string, scope: Scope): Term => deferCommentType(comment, "this", scope);

/** The `T` of `@extends {Base<T>}`. */
export const docBaseArguments = postponed("base", (comment: string, scope: Scope): Term[] => {
  const base = taggedType(parseTags(comment), "extends", scope);
  return base?.kind === "typeName" || base?.kind === "typeMember" ? base.args : [];
});
