import { once, type Lazy } from "../shared/lazy.js";
import { deferCommentType, deferTagType, deferTerm, parseTags, taggedType, type Tag } from "./doc-tags.js";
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

export const docSignature = (comment: string, names: (string | undefined)[], scope: Scope): Lazy<Signature> =>
  once(() =>
    comment.includes("@overload")
      ? { parameters: names.map(() => UNKNOWN_TERM), returns: UNKNOWN_TERM, whole: undefined }
      : readDocSignature(parseTags(comment), names, scope),
  );

export const docParameter = (of: FunctionTerm, index: number): Term =>
  deferTerm(() => resolveAnnotation(of.signature().parameters[index]));

export const docResult = (of: FunctionTerm): Term => deferTerm(() => resolveAnnotation(of.signature().returns));

export const docSelf = (comment: string, scope: Scope): Term => deferCommentType(comment, "this", scope);

/** The `T` of `@extends {Base<T>}`. */
export const docBaseArguments = (comment: string, scope: Scope): Lazy<Term[]> =>
  once(() => {
    const base = taggedType(parseTags(comment), "extends", scope);
    return base?.kind === "typeName" || base?.kind === "typeMember" ? base.args : [];
  });
