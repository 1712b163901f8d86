// Numbers and cast literals that stand for a member of an enum, or fail to.
import type { Enum, Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { soleShape } from "../infer/values/value.js";
import { unique } from "../shared/data.js";
import { splitWords } from "../shared/words.js";
import { isNumber } from "../summary/comparisons.js";
import { isCapitalised, looksLikeEnumObject } from "../summary/name-hints.js";
import type { Variable } from "../summary/scope.js";
import type { Site } from "../summary/sites.js";
import { getPath } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import type { Analysis, StringUse } from "./analysis.js";
import { getExpectation, mayBeEnabled, type PlaceFilter } from "./given-strings.js";
import { countsAsEnum, getHeldEnum, mayHoldEnum } from "./project-enums.js";
import { getTies } from "./ties/index.js";
import { getNameWords } from "./ties/names.js";
import type { Tie } from "./ties/tie.js";

/** A number, or a literal in a cast, whose subject belongs to enums. */
export interface EnumLiteral {
  use: StringUse;
  raw: string | number;
  /** The members that have this value. */
  members: Member[];
  /** Missing if the subject's type or its writes show the enums. */
  tie: Tie | undefined;
}

const QUANTITY =
  /^(?:min|max|limit|length|len|count|total|num|number|size|index|idx|offset|width|height|timeout|delay|duration|interval|ms|seconds|minutes)$/;
const FLAGS = /flag|mask|bit|permission/i;

export function getEnumLiterals(analysis: Analysis, isOn: PlaceFilter): EnumLiteral[] {
  const { comparisons, enumLiterals } = analysis.sites;
  const lists = comparisons.filter(({ form }) => form !== "equality");
  return [...lists, ...enumLiterals]
    .filter((site) => (isGiven(site) ? mayBeEnabled(site, isOn) : !site.isInTemplate || isOn("template")))
    .flatMap((site) => analysis.evaluator.cached(getEnumLiterals, site, () => readSite(analysis, site)))
    .filter(({ use: { place } }) => !place || isOn(place));
}

const isGiven = ({ node, subject }: Site): boolean => node === subject.node;

function readSite(analysis: Analysis, site: Site): EnumLiteral[] {
  const { subject, form } = site;
  const literals = form === "cast" ? site.candidates : site.candidates.filter(isNumber);
  if (literals.length === 0 || isLength(subject.term)) return [];
  if (form !== "cast" && !analysis.isCompiled && !namesNumericEnum(analysis)) return [];
  const { place, set } = isGiven(site)
    ? getExpectation(analysis, site)
    : { place: undefined, set: analysis.getSet(subject) };
  // `Lane | number` invites other numbers.
  const isDeclaredOpen = set.isKnown && set.value.some(({ kind }) => kind === "other");
  if (set.isSetting || isDeclaredOpen || (!place && analysis.isConstantMember(subject))) return [];
  const isCertain = set.isClosed && set.isKnown;
  const tie = isCertain || form === "cast" ? undefined : findNumericTie(analysis, site, set);
  const enums = isCertain ? unique(Array.from(set.members(), (member) => member.enum)) : tie ? [tie.enum] : [];
  return literals.flatMap(({ node, term }): EnumLiteral[] => {
    const raw = term.kind === "literal" ? term.value : "";
    const isFitting = (source: Enum): boolean =>
      countsAsEnum(source, set) && (typeof raw === "string" || isNumberedChoice(source));
    const isListedRaw = set.value.some((atom) => atom.kind === "literal" && !atom.member && atom.value === raw);
    if (raw === "" || isListedRaw || enums.length === 0 || !enums.every(isFitting)) return [];
    const use = { value: String(raw), node, list: undefined, subject, set, site, ...(place && { place }) };
    return [{ use, raw, members: tie ? [...tie.enum.getMembers(raw)] : set.getMembers(raw), tie }];
  });
}

/** Numbers are everywhere, and their subjects may take many files to learn. This tells where that is worth it. */
export function namesNumericEnum(analysis: Analysis): boolean {
  const { evaluator, sites, summary } = analysis;
  return evaluator.cached(namesNumericEnum, analysis, () => {
    const isNumeric = (source: Enum | undefined): boolean => source?.isNumeric === true && source.traits.isEvident;
    const variables = [...(summary?.exports.scope.variables?.values() ?? [])];
    // One that is never used as a value is there for a type.
    const isPromising = (variable: Variable): boolean =>
      isCapitalised(variable.name) && mayHoldEnum(variable) && !variable.isUsedAsValue;
    return (
      [...sites.accesses.values()].some(
        ({ object }) => looksLikeEnumObject(object) && isNumeric(soleShape(analysis.evaluate(object))?.enum),
      ) ||
      variables.some(
        (variable) =>
          (isPromising(variable) || /^(?:enum|object)$/.test(variable.writes[0]?.kind ?? "")) &&
          isNumeric(getHeldEnum(analysis, variable)),
      )
    );
  });
}

/** The commonest comparisons with a number, which need no look at a type. */
function isLength(term: Term): boolean {
  const read = term.kind === "call" ? term.callee : term;
  return read.kind === "member" && /^(?:length|(?:last)?[iI]ndexOf|find(?:Last)?Index|charCodeAt)$/.test(read.key);
}

function findNumericTie(analysis: Analysis, site: Site, set: ValueSet): Tie | undefined {
  // What an argument or a key is called is unknown or too general.
  if (isGiven(site) && !set.isKnown) return undefined;
  // `bytes[1]` has no name, and means something else in each kind of packet.
  const name = getNameWords(site.subject.term).own.at(-1);
  if (name === undefined || /^\d/.test(getPath(site.subject.term).at(-1) ?? "") || QUANTITY.test(name))
    return undefined;
  // A number says too little for a name to count. And another file's names for a few HTTP codes need not fit here.
  for (const tie of getTies(analysis, site))
    if (tie.kind !== "name" && (tie.kind !== "field" || isConsecutive(tie.enum))) return tie;
  return undefined;
}

/** Whether an enum's numbers are labels, and not bit flags or amounts. */
export function isNumberedChoice(source: Enum): boolean {
  if (!source.isNumeric) return false;
  const { name = "", form } = source.traits;
  const numbers = getNumbers(source);
  const isPowerOfTwo = (value: number): boolean => Number.isInteger(Math.log2(value));
  const areBits = !isConsecutive(source) && numbers.filter(isPowerOfTwo).length >= Math.max(3, numbers.length / 2);
  if (areBits || FLAGS.test(name) || !numbers.every(Number.isInteger)) return false;
  const namesQuantity = (text: string): boolean =>
    splitWords(text).some((word) => QUANTITY.test(word.replace(/(?<=..)s$/, "")));
  return form === "enum" || isConsecutive(source) || ![name, ...source.members.keys()].some(namesQuantity);
}

const getNumbers = ({ members }: Enum): number[] =>
  unique([...members.values()].flatMap(({ value }) => (typeof value === "number" ? value : [])));

/** Such an enum numbers its own members. One with gaps often names a few codes of someone else's. */
export function isConsecutive(source: Enum): boolean {
  const numbers = getNumbers(source).sort((a, b) => a - b);
  return numbers.every((value, at) => value === (numbers[0] ?? 0) + at);
}
