import { each, type Family, type StringSet, type Violation } from "../../dsl/description.js";
import { typeAlias } from "../../dsl/functions.js";
import { createNameSet, findCaseVariants, findConfusion, findTypos } from "../../dsl/matchers.js";

/** Those of ECMAScript, the names of `DOMException` in Web IDL, and that of Media Capture. */
const KINDS = `Aggregate Eval Range Reference Suppressed Syntax Type URI Abort Constraint Data DataClone Encoding
  HierarchyRequest IndexSize InUseAttribute InvalidAccess InvalidCharacter InvalidModification InvalidNodeType
  InvalidState Namespace Network NoModificationAllowed NotAllowed NotFound NotReadable NotSupported Operation
  QuotaExceeded ReadOnly Security Timeout TransactionInactive TypeMismatch Unknown URLMismatch Version WrongDocument
  Overconstrained`;
const errorNames = createNameSet(KINDS.replace(/\w+/g, "$&Error"));

/** What browsers gave before they followed the standard, and what they give now. */
const RETIRED = new Map(
  Object.entries({
    ...each("PermissionDeniedError PermissionDismissedError", "NotAllowedError"),
    ...each("TrackStartError SourceUnavailableError", "NotReadableError"),
    DevicesNotFoundError: "NotFoundError",
    ConstraintNotSatisfiedError: "OverconstrainedError",
    ...each("QUOTA_EXCEEDED_ERR NS_ERROR_DOM_QUOTA_REACHED", "QuotaExceededError"),
    SECURITY_ERR: "SecurityError",
    NOT_FOUND_ERR: "NotFoundError",
    ABORT_ERR: "AbortError",
  }),
);

/** Many libraries have a "PermissionDeniedError" of their own. */
const CAPTURES_MEDIA = /get(?:User|Display)Media|mediaDevices|NotReadableError|DevicesNotFoundError/;

const CONFUSIONS = { abortederror: "AbortError" };

const what = "the name of a standard error";

function retired(value: string): Violation | undefined {
  const successor = RETIRED.get(value);
  if (successor === undefined) return undefined;
  const onlyWith = value.startsWith("Permission") ? CAPTURES_MEDIA : undefined;
  return {
    what,
    explanation: "Browsers no longer give it.",
    suggestions: [successor],
    mayBeUserDefined: true,
    onlyWith,
  };
}

function misspelt(suggestions: string[]): Violation | undefined {
  const explanation = "It is one slip away from a name that is.";
  return suggestions.length > 0 ? { what, explanation, suggestions, mayBeUserDefined: true } : undefined;
}

const names: StringSet = {
  isOpen: true,
  check(value) {
    if (errorNames().has(value)) return undefined;
    const nearMisses = [...findCaseVariants(value, errorNames()), ...findTypos(value, errorNames())];
    return retired(value) ?? misspelt(findConfusion(value, CONFUSIONS) ?? nearMisses);
  },
};

export const errorName: Family = {
  summary: "Near misses and retired forms of the standard names, in the `name` of an error.",
  objects: { Error: { name: names }, Global: { DOMException: typeAlias("Error") } },
};
