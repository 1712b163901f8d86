import type { Node } from "oxc-parser";
import { literalTerm } from "./make-terms.js";
import { Reader } from "./reader.js";
import type { Place, Site } from "./sites.js";
import { getRawString, getStart } from "./syntax.js";
import type { LiteralTerm, Term } from "./terms.js";

/** A short word or two, and no sentence, path or markup. */
const MAY_BE_MEMBER = /^[\p{L}\d$@_][\p{L}\d$@:./+_-]{0,47}(?: [\p{L}\d-]{1,20}){0,2}$/u;

/** Notes a raw string or a number that stands where something is expected. */
export function recordGivenString(
  reader: Reader,
  node: Node,
  term: Term,
  expected: Term,
  place?: Place,
  scope = reader.scope,
): void {
  if (!reader.sites || term.kind !== "literal") return;
  const form = place ?? getPlace(expected);
  if (!form) return;
  if (typeof term.value === "number") recordEnumLiteral(reader, node, term, expected, form);
  else if (MAY_BE_MEMBER.test(term.value))
    reader.sites.given.push({ ...createSite(reader, node, term, expected, form), scope });
}

export function recordEnumLiteral(reader: Reader, node: Node, term: LiteralTerm, expected: Term, form: Place): void {
  if (typeof term.value === "string" || Number.isInteger(term.value))
    reader.sites?.enumLiterals.push(createSite(reader, node, term, expected, form));
}

function createSite({ scope, isInTemplate }: Reader, node: Node, term: Term, expected: Term, form: Place): Site {
  const [subject, candidate] = [
    { node, term: expected },
    { node, term },
  ];
  return { form, node, subject, candidates: [candidate], isLoose: false, scope, isInTemplate };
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
  const value =
    reader.sites && (node.type === "Literal" && typeof node.value === "number" ? node.value : getRawString(node));
  if (value !== undefined)
    recordGivenString(reader, node, literalTerm(value, reader.file, getStart(node)), expected, "default");
}
