// What the ties that rest on names have in common.
import type { Enum } from "../../infer/values/enum.js";
import { classifyNearMiss, isMistyped } from "../../shared/near-miss.js";
import { isInstalledPath } from "../../shared/paths.js";
import { splitWords } from "../../shared/words.js";
import type { Site } from "../../summary/sites.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { getTestedStrings, isExternalResult, isExternalValue, isOwnWord } from "../own-vocabulary.js";

const MAX_DEPTH = 4;
/** These names are too common to show which enum a value belongs to. */
const GENERAL_NAME =
  /^(?:status|state|type|kind|mode|name|key|value|code|action|event|id|method|format|result|error|(?:status|err|error)code|typename|classname)s?$/;
const GENERAL_RECEIVER =
  /^(?:.|this|self|props?|state|node|el|element|target|parent|child|err|error|ev|evt|event|res|response|result|req|request|body|data|payload|item|entry|obj|value|options|opts|params|args|config|msg|message|action|current|prev|next|row|field)$/;

export const isGeneralName = (words: string[]): boolean => GENERAL_NAME.test(words.join(""));
export const isGeneralReceiver = (word = "this"): boolean => GENERAL_RECEIVER.test(word);

/** A name ties nothing if the value is the platform's or a package's. */
export function mayBeTiedByName(analysis: Analysis, site: Site): boolean {
  const set = analysis.getSet(site.subject);
  if (set.platform.size > 0 || isInstalledPath(set.origin?.path ?? "")) return false;
  return !isExternalValue(analysis, site) && !isExternalResult(analysis, site.subject.term);
}

/** Whether nearly all strings that the subject is compared with are the enum's. Otherwise it holds something else. */
export function fitsTestedStrings(analysis: Analysis, site: Site, source: Enum): boolean {
  const known = [...analysis.getSet(site.subject).strings()].filter((text) => text !== "");
  const tested = getTestedStrings(analysis, site).filter(isOwnWord);
  const isMember = (text: string): boolean => source.getMembers(text).length > 0;
  const others = tested.filter((text) => !isMember(text) && !isNearMiss(text, source));
  return known.every(isMember) && others.length <= Math.max(1, (tested.length - others.length) / 2);
}

function isNearMiss(text: string, source: Enum): boolean {
  return [...source.members.values()].some(
    ({ value }) => typeof value === "string" && isMistyped(classifyNearMiss(text, value)),
  );
}

/** The words of a value's own name, and of the object that it is read from. */
export function getNameWords(term: Term, depth = MAX_DEPTH): { owner: string[]; own: string[] } {
  const nameless = { owner: [], own: [] };
  if (depth === 0) return nameless;
  switch (term.kind) {
    case "name": {
      const [write, another] = term.variable?.writes ?? [];
      const source = write?.kind === "defaulted" ? write.of : write;
      // `const { status } = order`
      const isTaken = !another && source?.kind === "member" && source.key === term.name && !term.variable?.isImport;
      return isTaken ? getNameWords(source, depth - 1) : { owner: [], own: splitWords(term.name) };
    }
    case "member":
      if (/^\d/.test(term.key)) return getNameWords({ kind: "element", of: term.object }, depth);
      // `mode.value`, for a ref, is named by `mode`.
      if (term.key === "value" || term.key === "current") return getNameWords(term.object, depth - 1);
      return { owner: getNameWords(term.object, depth - 1).own, own: splitWords(term.key) };
    case "index":
      return getNameWords({ kind: "element", of: term.object }, depth);
    case "element": {
      const { own } = getNameWords(term.of, depth - 1);
      const item = own.join(" ").replace(/ies$/, "y").replace(/s$/, "");
      return depth === MAX_DEPTH ? nameless : { owner: [], own: splitWords(item) };
    }
    case "instance":
      return { owner: [], own: splitWords(term.of.boundTo?.name ?? "") };
    case "call": {
      // `card.getType()`
      const { owner, own } = getNameWords(term.callee, depth - 1);
      return own[0] === "get" && term.args.length === 0 ? { owner, own: own.slice(1) } : nameless;
    }
    case "cast":
    case "unboxed":
      return getNameWords(term.of, depth);
    default:
      return nameless;
  }
}
