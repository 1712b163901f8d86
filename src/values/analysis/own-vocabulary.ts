// Which raw strings a project has made up itself, and so could declare.
import { isBuiltin } from "node:module";
import { unique } from "../../shared/data.js";
import { wordsOf } from "../../shared/words.js";
import { isInstalled } from "../files/resolve.js";
import { areStandardFor, isStandardString } from "../sources/platform/standard-strings.js";
import { rawString } from "../summary/syntax.js";
import { resolved, rootOf } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import type { Analysis, StringUse } from "./analysis.js";
import { isGivenToHandler } from "./event-handlers.js";

/** A smaller project may just not have come to writing its strings yet. */
const TELLING_FILES = 50;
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

/** The same, going also by what it is compared with. */
export function isOwnVocabulary(analysis: Analysis, use: StringUse): boolean {
  const subject = analysis.subjects().of(use.site);
  return isOwnWord(use.value) && !analysis.evaluator.cached(isOwnVocabulary, subject, () => isOfOthers(analysis, use));
}

function testedWith(analysis: Analysis, { site, value }: StringUse): string[] {
  const tested = analysis
    .subjects()
    .of(site)
    .comparisons.flatMap(({ candidates }) => candidates);
  return unique([value, ...tested.flatMap(({ node }) => rawString(node) ?? [])]).filter(({ length }) => length > 1);
}

function isOfOthers(analysis: Analysis, use: StringUse): boolean {
  const { subject } = use;
  const texts = testedWith(analysis, use);
  // "Enter" beside "Escape"
  if (texts.length > 0 && texts.filter(isStandardString).length * 2 >= texts.length) return true;
  const name = namesIn(subject.term).slice(-2).flatMap(wordsOf).join(" ");
  return areStandardFor(name, texts) || isOfPackage(analysis, subject.term) || isGivenToHandler(analysis, subject);
}

/** "request" and "method" for `request.method.toUpperCase()`. */
function namesIn(term: Term): string[] {
  switch (term.kind) {
    case "name":
      return [term.name];
    case "member":
      return term.key === "value" ? namesIn(term.object) : [...namesIn(term.object), term.key];
    case "call":
      return term.callee.kind === "member" && term.callee.key in String.prototype
        ? namesIn(term.callee.object)
        : namesIn(term.callee);
    case "cast":
    case "unboxed":
      return namesIn(term.of);
    default:
      return [];
  }
}

/** `Platform.OS`, where a package's own object has the value, or `event.kind`, where its type is a package's. */
function isOfPackage({ evaluator: { graph } }: Analysis, term: Term): boolean {
  const variable = rootOf(term)?.variable;
  const type = resolved(variable?.annotation);
  const source = type ? importBehind(type) : variable?.writes[0];
  const module = source?.kind === "member" ? source.object : source;
  if (module?.kind !== "module" || !/^@?[a-z][\w.-]*(?:\/|$|:)/.test(module.specifier)) return false;
  return isBuiltin(module.specifier) || graph.pathsOf(module.specifier, graph.currentPath).every(isInstalled);
}

/** With type arguments, as in `PropsWithChildren<Own>`, a package's type may hold the project's. */
function importBehind(type: Term): Term | undefined {
  if (type.kind === "typeName")
    return type.args.length === 0 ? type.scope.findType(type.name)?.link?.object : undefined;
  return type.kind === "typeMember" && type.args.length === 0 ? rootOf(type.object)?.variable?.writes[0] : undefined;
}

/** Whether the project only tests for most of the strings that a value meets, so that they come from outside. */
export function isOnlyTested(analysis: Analysis, use: StringUse): boolean {
  return analysis.evaluator.cached(isOnlyTested, analysis.subjects().of(use.site), () => {
    const index = analysis.index();
    if (!index?.hasMoreFilesThan(TELLING_FILES)) return false;
    const texts = testedWith(analysis, use).filter(isOwnWord);
    const known = texts.filter(
      (text) => index.writes(text) || index.places(text).some(({ role }) => role === "declared"),
    );
    return known.length * 2 < texts.length;
  });
}
