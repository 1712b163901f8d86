// The link from a value's name to an enum's: `order.status` and `OrderStatuses`, `splitMode` and `SplitMode`.
import type { Enum } from "../../infer/values/enum.js";
import { getNameStem } from "../../project/index/table-names.js";
import { groupBy } from "../../shared/maps.js";
import type { Scope, Variable } from "../../summary/scope.js";
import type { Site } from "../../summary/sites.js";
import type { Term } from "../../summary/terms.js";
import type { Analysis } from "../analysis.js";
import { getTestedStrings } from "../own-vocabulary.js";
import { findEnums, findNearestEnum, getHeldEnum, isImportable, mayHoldEnum } from "../project-enums.js";
import { isOwnUnion } from "../union-tables.js";
import { fitsTestedStrings, getNameWords, isGeneralName, mayBeTiedByName } from "./names.js";
import type { Tie } from "./tie.js";

/** `selectedRole` is a role, while a `paymentStatus` is not any status. */
const QUALIFIER = /^(?:current|selected|active|new|next|old|prev|previous|initial|default|get)$/;

/** `realtimeState` may be a `RealtimeStateType`. */
const SUFFIXES = ["", "type", "option", "value"];

export function tieByName(analysis: Analysis, site: Site): Tie[] {
  const source = findNamesake(analysis, site);
  return source && mayBeTiedByName(analysis, site) ? [{ kind: "name", enum: source }] : [];
}

function findNamesake(analysis: Analysis, site: Site): Enum | undefined {
  const fits = (source: Enum): boolean => source.traits.isEvident && fitsTestedStrings(analysis, site, source);
  const countMembers = (source: Enum): number =>
    getTestedStrings(analysis, site).filter((text) => source.getMembers(text).length > 0).length;
  for (const words of getCandidateNames(site.subject.term)) {
    // `size: "sm" | "lg"` has a type of its own, and one word does not make it a part of `Size`.
    if (words.length === 1 && isOwnUnion(analysis.getSet(site.subject))) return undefined;
    const suffixes = words.length > 1 && !isGeneralName(words) ? SUFFIXES : [""];
    const stems = suffixes.map((suffix) => getNameStem(words.join("") + suffix));
    const inScope = stems
      .flatMap((stem) => findVariables(analysis, site.scope, stem))
      .flatMap((variable) => getHeldEnum(analysis, variable) ?? []);
    const tables = inScope.length > 0 ? [] : stems.flatMap((stem) => analysis.index()?.findTablesByStem(stem) ?? []);
    const distant = findEnums(analysis, tables);
    if (inScope.length + distant.length === 0) continue;
    // A general name, or one word for an enum that is not in scope, must also be compared with the enum's values.
    const needed = isGeneralName(words) ? 2 : words.length === 1 && inScope.length === 0 ? 1 : 0;
    const isFitting = (source: Enum): boolean => fits(source) && countMembers(source) >= needed;
    const fitting = distant.filter(isFitting);
    const importable = fitting.length > 1 ? fitting.filter((source) => isImportable(analysis, source)) : [];
    return inScope.find(isFitting) ?? findNearestEnum(analysis, importable.length > 0 ? importable : fitting);
  }
  return undefined;
}

/** Those around a place whose names have this stem, the nearest first. */
function findVariables(analysis: Analysis, scope: Scope | undefined, stem: string): Variable[] {
  if (!scope) return [];
  const byStem = analysis.evaluator.cached(findVariables, scope, () =>
    groupBy([...(scope.variables?.values() ?? [])].filter(mayHoldEnum), ({ name }) => getNameStem(name)),
  );
  return [...(byStem.get(stem) ?? []), ...findVariables(analysis, scope.parent, stem)];
}

/** The words of each name that the value's enum may have, the longest first. */
function getCandidateNames(term: Term): string[][] {
  const { owner, own } = getNameWords(term);
  const words = [...owner, ...own];
  const hasOneWord = own.slice(0, -1).every((word) => QUALIFIER.test(word));
  return own.length === 0 ? [] : words.map((_, at) => words.slice(at)).filter(({ length }) => length > 1 || hasOneWord);
}
