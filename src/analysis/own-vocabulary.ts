// Tells the project's own words from those of the platform and of packages.
import { isBuiltin } from "node:module";
import type Globals from "globals";
import { areStandardValues, isStandardString } from "../models/platform/standard-strings.js";
import { unique } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { isInstalledPath } from "../shared/paths.js";
import { splitWords } from "../shared/words.js";
import type { Site } from "../summary/sites.js";
import { getRawString } from "../summary/syntax.js";
import { getRoot, resolveAnnotation } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import type { Analysis, StringUse } from "./analysis.js";
import { isGivenToHandler } from "./event-handlers.js";

/** What `String()` makes of other values. */
const CONVERTED = /^(?:true|false|null|undefined|NaN)$/i;
/** A word or three, and no number, path, sentence or markup. */
const WORD = /^(?=.*\p{L})[\p{L}$@_][\p{L}\p{M}\d$@:./+_-]*(?: [\p{L}\p{M}\d-]+){0,2}$|^\d+\p{L}[\p{L}\d_-]*$/u;
const NOT_A_NAME =
  /:\/\/|[:.]$|\.(?:[cm]?[jt]sx?|json|html?|css|md|txt|xml|ya?ml|png|svg|com|org|net|io)$|^\d+(?:px|r?em|v[hw])$/;

/** Whether a string may be a word of the project, going by its spelling. */
export function isOwnWord(text: string): boolean {
  return WORD.test(text) && !NOT_A_NAME.test(text) && !CONVERTED.test(text) && !isStandardString(text);
}

/** Like `isOwnWord`, and the value that it is compared with must be the project's too. */
export const isOwnVocabulary = (analysis: Analysis, { value, site }: StringUse): boolean =>
  isOwnWord(value) && !isExternalValue(analysis, site);

/** The raw strings that the file compares with the subject of a site. */
export function getTestedStrings(analysis: Analysis, site: Site): string[] {
  const subject = analysis.subjects().of(site);
  return analysis.evaluator.cached(getTestedStrings, subject, () =>
    unique(subject.comparisons.flatMap(({ candidates }) => candidates.flatMap(({ node }) => getRawString(node) ?? []))),
  );
}

/** Whether the subject of a site is the platform's or a package's. */
export function isExternalValue(analysis: Analysis, site: Site): boolean {
  return analysis.evaluator.cached(isExternalValue, analysis.subjects().of(site), () => {
    const { subject } = site;
    const texts = getTestedStrings(analysis, site).filter(({ length }) => length > 1);
    // "Enter" beside "Escape"
    if (texts.length > 0 && texts.filter(isStandardString).length * 2 >= texts.length) return true;
    if (texts.length > 0 && areStandardValues(getSubjectName(site), texts)) return true;
    return comesFromPackage(analysis, subject.term) || isGivenToHandler(analysis, subject);
  });
}

/** "request method" */
export const getSubjectName = ({ subject }: Site): string =>
  getPathNames(subject.term).slice(-2).flatMap(splitWords).join(" ");

/** `getComputedStyle(element).color`, `(await stripe.charges.retrieve(id)).status`. A hook or a helper may give anything. */
export function isExternalResult(analysis: Analysis, term: Term, depth = 8): boolean {
  const isExternal = (inner: Term | undefined): boolean =>
    !!inner && depth > 0 && isExternalResult(analysis, inner, depth - 1);
  switch (term.kind) {
    case "name":
      return term.variable?.writes.length === 1 && isExternal(term.variable.writes[0]);
    case "member":
      return isExternal(term.object);
    case "awaited":
    case "element":
      return isExternal(term.of);
    case "call": {
      const { callee, isNew } = term;
      const isPlatformCall = callee.kind === "name" && !callee.variable && isPlatformGlobal(callee.name);
      const mayPassOn = /^use[A-Z]/.test(getPathNames(callee).at(-1) ?? "") || (callee.kind === "name" && !isNew);
      return isPlatformCall || (!mayPassOn && (comesFromPackage(analysis, callee) || isExternal(callee)));
    }
    default:
      return false;
  }
}

const isPlatformGlobal = (name: string): boolean => name in (require("globals") as typeof Globals).browser;

/** "request" and "method" for `request.method.toUpperCase()`. */
function getPathNames(term: Term): string[] {
  switch (term.kind) {
    case "name":
      return [term.name];
    case "member":
      return term.key === "value" ? getPathNames(term.object) : [...getPathNames(term.object), term.key];
    case "call":
      return term.callee.kind === "member" && term.callee.key in String.prototype
        ? getPathNames(term.callee.object)
        : getPathNames(term.callee);
    case "cast":
    case "unboxed":
      return getPathNames(term.of);
    default:
      return [];
  }
}

/** `Platform.OS`, where a package's own object has the value, or `event.kind`, where its type is a package's. */
function comesFromPackage({ evaluator: { graph } }: Analysis, term: Term): boolean {
  const variable = getRoot(term)?.variable;
  const type = resolveAnnotation(variable?.annotation);
  const source = type ? findTypeImport(type) : variable?.writes[0];
  const module = source?.kind === "member" ? source.object : source;
  if (module?.kind !== "module" || !/^@?[a-z][\w.-]*(?:\/|$|:)/.test(module.specifier)) return false;
  return isBuiltin(module.specifier) || graph.resolvePaths(module.specifier, graph.currentPath).every(isInstalledPath);
}

/** With type arguments, as in `PropsWithChildren<Own>`, a package's type may hold the project's. */
function findTypeImport(type: Term): Term | undefined {
  if (type.kind === "typeName")
    return type.args.length === 0 ? type.scope.findType(type.name)?.link?.object : undefined;
  return type.kind === "typeMember" && type.args.length === 0 ? getRoot(type.object)?.variable?.writes[0] : undefined;
}
