// How a name is written is never proof. It only picks what is worth a look, since a look may read other files.
import { basename, dirname } from "node:path";
import { splitWords } from "../shared/words.js";
import type { CallTerm, Term } from "./terms.js";

export const SCREAMING_CASE = /^#?[A-Z_$][A-Z\d_$]*$/;

export function isCapitalised(name: string): boolean {
  const first = name.charCodeAt(name.startsWith("#") ? 1 : 0);
  return first >= 65 && first <= 90;
}

export function looksLikeEnumObject(object: Term): boolean {
  if (object.kind === "unboxed") return looksLikeEnumObject(object.of);
  return object.kind === "name" ? isCapitalised(object.name) : object.kind === "member" && isCapitalised(object.key);
}

export function looksLikeMember(term: Term): boolean {
  return term.kind === "member" && looksLikeEnumObject(term.object);
}

/** A list that may have been written out somewhere: `WARM`, `lists.WARM`, `this.warm`. */
export function looksLikeWrittenList(term: Term): boolean {
  if (term.kind === "cast" || term.kind === "unboxed") return looksLikeWrittenList(term.of);
  if (term.kind === "member")
    return (
      isCapitalised(term.key) ||
      term.object.kind === "instance" ||
      looksLikeEnumObject(term.object) ||
      isModule(term.object)
    );
  const source = term.kind === "name" ? term.variable?.writes[0] : term;
  if (source?.kind === "call") return source.isNew && mayCopyList(source);
  return (
    source?.kind === "array" ||
    source?.kind === "cast" ||
    source?.kind === "module" ||
    (source?.kind === "member" && isModule(source.object))
  );
}

/** `new Set(["a"])` and `new Set(WARM)`, but not `new Set(response.names)`. */
function mayCopyList({ args: [given] }: CallTerm): boolean {
  return given?.kind !== "member" || looksLikeWrittenList(given);
}

function isModule(term: Term): boolean {
  return (term.kind === "name" ? term.variable?.writes[0] : term)?.kind === "module";
}

/** "OrderStatus" for the default export of order-status.js, or of order-status/index.js. */
export function getDefaultExportName(path: string): string {
  const [stem = ""] = basename(path).split(".");
  const words = splitWords(stem === "index" ? basename(dirname(path)) : stem);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
