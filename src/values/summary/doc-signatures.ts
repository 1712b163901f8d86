import { once, type Lazy } from "../../shared/lazy.js";
import { deferred, parseTags, taggedType, typeWithProperties, type Tag } from "./doc-tags.js";
import { UNKNOWN_TERM } from "./make-terms.js";
import type { Scope } from "./scope.js";
import { resolved } from "./term-parts.js";
import type { FunctionTerm, Signature, Term } from "./terms.js";

/** A destructured parameter has no name, and takes the tag at its position. */
export function signatureOfTags(tags: Tag[], names: (string | undefined)[], scope: Scope): Signature {
  const all = tags.filter(({ tag }) => tag === "param");
  const outer = all.filter(({ name }) => !name.includes("."));
  const parameters = names.map((name, index) => {
    const tag = name === undefined ? outer[index] : outer.find((candidate) => candidate.name === name);
    const misplaced = name === undefined && names.includes(tag?.name);
    return tag?.type && !misplaced ? deferred(() => typeWithProperties(tag, all, scope)) : undefined;
  });
  const returns = tags.some(({ tag, type }) => tag === "returns" && type)
    ? deferred(() => taggedType(tags, "returns", scope))
    : undefined;
  return { parameters, returns, whole: taggedType(tags, "type", scope) };
}

export function docSignature(comment: string, names: (string | undefined)[], scope: Scope): Lazy<Signature> {
  return once(() =>
    comment.includes("@overload")
      ? { parameters: names.map(() => UNKNOWN_TERM), returns: UNKNOWN_TERM, whole: undefined }
      : signatureOfTags(parseTags(comment), names, scope),
  );
}

export function docParameter(of: FunctionTerm, index: number): Term {
  return deferred(() => resolved(of.signature().parameters[index]));
}

export function docResult(of: FunctionTerm): Term {
  return deferred(() => resolved(of.signature().returns));
}

export function docSelf(comment: string, scope: Scope): Term {
  return deferred(() => taggedType(parseTags(comment), "this", scope));
}

/** The `T` of `@extends {Base<T>}`. */
export function docBaseArguments(comment: string, scope: Scope): Lazy<Term[]> {
  return once(() => {
    const base = taggedType(parseTags(comment), "extends", scope);
    return base?.kind === "typeName" || base?.kind === "typeMember" ? base.args : [];
  });
}
