import type { Node } from "oxc-parser";
import { literalTerm } from "./make-terms.js";
import { Reader } from "./reader.js";
import type { Place } from "./sites.js";
import { getRawString, getStart } from "./syntax.js";
import type { Term } from "./terms.js";

/** A short word or two, and no sentence, path or markup. */
const MAY_BE_MEMBER = /^[\p{L}\d$@_][\p{L}\d$@:./+_-]{0,47}(?: [\p{L}\d-]{1,20}){0,2}$/u;

/** Notes a raw string that stands where something is expected. */
export function recordGivenString(
  reader: Reader,
  node: Node,
  term: Term,
  expected: Term,
  place?: Place,
  scope = reader.scope,
): void {
  if (!reader.sites || term.kind !== "literal" || typeof term.value !== "string") return;
  const form = place ?? getPlace(expected);
  if (!form || !MAY_BE_MEMBER.test(term.value)) return;
  const { isInTemplate } = reader;
  const sides = { subject: { node, term: expected }, candidates: [{ node, term }] };
  reader.sites.given.push({ form, node, ...sides, isLoose: false, scope, isInTemplate });
}

/** Notes what may be a member, where something is expected. */
export function recordGivenMember(reader: Reader, node: Node, expected: Term, place?: Place): void {
  const { sites, scope, isInTemplate } = reader;
  if (!sites || node.type !== "MemberExpression" || !(place ?? sites.accesses.has(node))) return;
  const form = place ?? getPlace(expected);
  if (form) sites.givenMembers.push({ form, node, expected, scope, isInTemplate });
}

/** A string inside a list or an object has the place of the whole. */
function getPlace(expected: Term): Place | undefined {
  switch (expected.kind) {
    case "member":
    case "index":
      return getPlace(expected.object);
    case "element":
      return getPlace(expected.of);
    case "expected":
      return expected.call.isElement ? "attribute" : "argument";
    case "result":
      return "return";
    // With a cast, the author overrules the type.
    case "annotated":
    case "unknown":
    case "syntax":
      return undefined;
    default:
      return "assignment";
  }
}

export function recordDefault(reader: Reader, node: Node, expected: Term): void {
  recordGivenMember(reader, node, expected, "default");
  const value = reader.sites && getRawString(node);
  if (value !== undefined)
    recordGivenString(reader, node, literalTerm(value, reader.file, getStart(node)), expected, "default");
}
