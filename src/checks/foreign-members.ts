import type { Node } from "oxc-parser";
import type { Analysis } from "../analysis/analysis.js";
import { getExpectation, mayBeEnabled, type GivenPlace, type PlaceFilter } from "../analysis/given-strings.js";
import { writeMember } from "../edits/rewrite.js";
import type { Enum, Member } from "../infer/values/enum.js";
import type { ValueSet } from "../infer/values/value-set.js";
import { soleLiteral } from "../infer/values/value.js";
import { memberTerm } from "../summary/make-terms.js";
import { looksLikeMember, looksLikeWrittenList } from "../summary/name-hints.js";
import type { Operand, Site, Sites } from "../summary/sites.js";
import { getRange } from "../summary/syntax.js";
import { createPlaceFilter, suggestRewrites, type CheckOptions, type Finding } from "./finding.js";
import { mentionCode, mentionOwners } from "./wording.js";

interface ForeignMember {
  node: Node;
  site: Site;
  /** Missing for a comparison. */
  place?: GivenPlace;
  own: ValueSet;
  foreign: ValueSet;
  /** The subject's member of the same name, or else of the same value. */
  meant: Member[];
}

export function checkForeignMembers(analysis: Analysis, { rules, withEdits }: CheckOptions): Finding[] {
  const options = rules["no-foreign-member"];
  if (!options) return [];
  return findForeignMembers(analysis, createPlaceFilter(options.places)).map(
    ({ node, site, place, own, foreign, meant }) => {
      const rewrites = withEdits ? meant.map((member) => writeMember(analysis, member, node, site.scope)) : [];
      const data = {
        value: mentionCode(analysis, node),
        subject: mentionCode(analysis, site.subject.node),
        place,
        own: mentionOwners(analysis, own, foreign),
        foreign: mentionOwners(analysis, foreign, own),
      };
      const suggestions = suggestRewrites(analysis, node, rewrites);
      return {
        rule: "no-foreign-member",
        range: getRange(node),
        messageId: place ? "given" : "foreign",
        data,
        suggestions,
      };
    },
  );
}

/** The values of one enum that are compared with another's, or given where another's are expected. */
function findForeignMembers(analysis: Analysis, isOn: PlaceFilter): ForeignMember[] {
  const compared = analysis.sites.comparisons
    .filter(({ isInTemplate }) => !isInTemplate || isOn("template"))
    .flatMap((site) => site.candidates.flatMap((candidate) => checkComparedMember(analysis, site, candidate) ?? []));
  const given = analysis.sites.givenMembers
    .filter((site) => mayBeEnabled(site, isOn))
    .flatMap((site) => checkGivenMember(analysis, site, isOn) ?? []);
  return [...compared, ...given.filter(({ node }) => !compared.some((fault) => fault.node === node))];
}

function checkGivenMember(
  analysis: Analysis,
  given: Sites["givenMembers"][number],
  isOn: PlaceFilter,
): ForeignMember | undefined {
  const { node, expected } = given;
  const access = analysis.sites.accesses.get(node);
  if (!access) return undefined;
  const term = memberTerm(access.object, access.key);
  const foreign = analysis.getSyntaxSet(term);
  if (!foreign.owners) return undefined;
  const site = { ...given, subject: { node, term: expected }, candidates: [{ node, term }], isLoose: false };
  const { place, set: own } = getExpectation(analysis, site);
  return isOn(place) && areUnrelated(analysis, own, foreign)
    ? { node, site, place, own, foreign, meant: findCounterparts(own, foreign) }
    : undefined;
}

const NO_MEMBERS = new Set(["literal", "other", "nothing", "string", "unknown", "syntax", "text"]);

/** A conversion to `string` says that the comparison is meant. */
const mayBeMember = ({ term }: Operand): boolean => !NO_MEMBERS.has(term.kind === "cast" ? term.type.kind : term.kind);

function checkComparedMember(analysis: Analysis, site: Site, candidate: Operand): ForeignMember | undefined {
  const { subject } = site;
  if (!mayBeMember(candidate) || !mayBeMember(subject)) return undefined;
  // Most look-ups are of objects, and would read their classes' files for nothing.
  if (
    site.form === "lookup" &&
    !looksLikeMember(candidate.term) &&
    !(subject.term.kind === "compared" && looksLikeWrittenList(subject.term.of))
  )
    return undefined;
  // The checker is slow, so it is asked only once one side is known to be an enum.
  const isPromising =
    analysis.getSyntaxSet(candidate.term).owners ??
    (analysis.file.typeInformation && analysis.getSyntaxSet(subject.term).owners);
  if (!isPromising) return undefined;
  const [own, foreign] = [analysis.getSet(subject), analysis.getSet(candidate)];
  return areUnrelated(analysis, own, foreign)
    ? { node: candidate.node, site, own, foreign, meant: findCounterparts(own, foreign) }
    : undefined;
}

function areUnrelated({ isCompiled }: Analysis, own: ValueSet, foreign: ValueSet): boolean {
  const [ownEnums, foreignEnums] = [own.owners, foreign.owners];
  if (!ownEnums || !foreignEnums) return false;
  const written = soleLiteral(foreign.value)?.member;
  const areOne = (one: Enum, other: Enum): boolean =>
    areRelated(one, other) || areTwins(one, other, isCompiled) || agreeByName(one, other, written);
  return ![...ownEnums].some((one) => [...foreignEnums].some((other) => areOne(one, other)));
}

/** Two enums of one name are versions of one another, and may be mixed wherever they agree. */
function agreeByName(one: Enum, other: Enum, written: Member | undefined): boolean {
  if (one.traits.name === undefined || one.traits.name !== other.traits.name) return false;
  return written
    ? Object.is(one.members.get(written.key)?.value, written.value)
    : other.isWithin(one) || one.isWithin(other);
}

/** One took members from the other, or both from a third, or they are one enum in two copies of a package. */
function areRelated(one: Enum, other: Enum): boolean {
  const isCopy = one.traits.name === other.traits.name && one.traits.place?.path !== other.traits.place?.path;
  if (isCopy && one.isWithin(other)) return true;
  // `declare module` adds to an enum under its name.
  if (
    isCopy &&
    (one.traits.ambient ?? other.traits.ambient) &&
    ![...one.members.keys()].some((key) => other.members.has(key))
  )
    return true;
  const kin = getAncestors(one);
  return [...getAncestors(other)].some(
    (ancestor) => kin.has(ancestor) || isDeclaredCopy(ancestor, one) || isDeclaredCopy(one, ancestor),
  );
}

/** An object may copy an enum that cannot be imported. But two enums of one form never mix in TypeScript. */
function areTwins(one: Enum, other: Enum, isCompiled: boolean): boolean {
  if (isCompiled && one.traits.form === other.traits.form) return false;
  const [smaller, larger] = one.members.size < other.members.size ? [one, other] : [other, one];
  return smaller.members.size > 1 && smaller.isWithin(larger);
}

/** An enum from the settings is the same as the declaration in the code that has its members. */
function isDeclaredCopy(declared: Enum, other: Enum): boolean {
  return !declared.traits.place && declared.isWithin(other);
}

function getAncestors(source: Enum): Set<Enum> {
  const ancestors = new Set([source]);
  for (const { origins } of ancestors) for (const origin of origins) ancestors.add(origin);
  return ancestors;
}

function findCounterparts(own: ValueSet, foreign: ValueSet): Member[] {
  const written = soleLiteral(foreign.value)?.member;
  if (!written) return [];
  const namesakes = [...own.members()].filter(({ key }) => key === written.key);
  return namesakes.length > 0 ? namesakes : own.getMembers(written.value);
}
