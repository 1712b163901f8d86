import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { getEnumLiterals, type EnumLiteral } from "../analysis/enum-literals.js";
import { getConstantText } from "../analysis/flat-constants.js";
import { getGivenStrings } from "../analysis/given-strings.js";
import { countsAsEnum, isImportable } from "../analysis/project-enums.js";
import { findTieWithValue } from "../analysis/ties/index.js";
import { satisfiesUnion } from "../analysis/union-tables.js";
import { getSourceModule } from "../edits/elided-imports.js";
import { getMemberType, keepsTypes, type MemberType } from "../edits/member-types.js";
import { getRewriteEdits, writeConstant, writeMember, type Rewrite } from "../edits/rewrite.js";
import { isSettingKey } from "../infer/values/entry-names.js";
import type { Enum, Member } from "../infer/values/enum.js";
import { isOpen } from "../infer/values/value.js";
import { once, type Lazy } from "../shared/lazy.js";
import { isMigration } from "../shared/paths.js";
import { LIST_METHODS } from "../summary/comparisons.js";
import { getParent, getRange, getStart, unwrapExpression } from "../summary/syntax.js";
import { getRoot } from "../summary/term-parts.js";
import { createPlaceFilter, type CheckOptions, type Finding, type Suggestion } from "./finding.js";
import { mention, mentionCode } from "./wording.js";

/** A member that can be named at a place. */
interface MemberOption {
  rewrite: Rewrite;
  type: Lazy<MemberType>;
  /** Whether only a weak tie leads to the enum. */
  isGuessed: boolean;
}

/** The strings that stand where a member could be named. */
export function checkRawMembers(analysis: Analysis, { rules, withEdits }: CheckOptions): Finding[] {
  const places = rules["prefer-member"]?.places;
  if (!places) return [];
  const isOn = createPlaceFilter(places);
  const compared = analysis.strings().filter(({ site }) => !site.isInTemplate || isOn("template"));
  // A list that stands elsewhere gets one report, however many strings it has.
  const reported = new Set<Node>();
  const strings = [...compared, ...getGivenStrings(analysis, isOn)].map((use) => ({ use, literal: undefined }));
  const literals = getEnumLiterals(analysis, isOn).map((literal) => ({ use: literal.use, literal }));
  return [...strings, ...literals].flatMap(({ use, literal }): Finding[] => {
    const { node, value, list, place } = use;
    if (reported.has(node)) return [];
    const options = literal ? getLiteralOptions(analysis, literal) : getMemberOptions(analysis, use);
    if (options.length === 0) return [];
    reported.add(node);
    const members = options.map(({ rewrite }) => rewrite.text).join(" or ");
    const messageId = list ? "rawInList" : place ? "rawGiven" : "raw";
    const raw = literal?.raw ?? value;
    const data = { kind: typeof raw, value: mention(raw), members, list: mentionCode(analysis, node) };
    const edits = withEdits && !list ? getEdits(analysis, use, options) : {};
    return [{ rule: "prefer-member", range: getRange(node), messageId, data, ...edits }];
  });
}

/** A fix must leave the program as it was, for its users and its compiler. */
function getEdits(analysis: Analysis, use: StringUse, options: MemberOption[]): Pick<Finding, "fix" | "suggestions"> {
  const [first, another] = options;
  const isSure = first && !another && !first.isGuessed && keepsTypes(analysis, use, first.type()) === "surely";
  if (isSure && first.rewrite.isSafe?.()) return { fix: getRewriteEdits(analysis, use.node, first.rewrite) };
  const suggestions = options.flatMap(({ rewrite, type }): Suggestion[] => {
    if (!rewrite.edits) return [];
    const risk = keepsTypes(analysis, use, type()) === "no" ? "types" : rewrite.risk?.();
    const data = { text: rewrite.text, ...(risk && { risk }) };
    return [{ messageId: "replace", data, edits: getRewriteEdits(analysis, use.node, rewrite), risk }];
  });
  return { suggestions };
}

/** The members that a raw string stands for. */
export function getMemberOptions(analysis: Analysis, use: StringUse): MemberOption[] {
  const { set, value, subject, list } = use;
  // A library's method checks its arguments when it runs, so raw strings are how it is meant to be used.
  if (subject.term.kind === "compared" && !LIST_METHODS.has(subject.term.by)) return [];
  // `=== ""` tests whether there is a value at all.
  if (value === "" && !set.isClosed) return [];
  // A non-member is reported by another rule.
  if (set.isClosed && set.isKnown && !set.has(value)) return [];
  const options = analysis.evaluator.cached(getMemberOptions, use, () => findMemberOptions(analysis, use));
  return options.length > 0 && list && definesItsOwnSet(analysis, use) ? [] : options;
}

/** The set's own members come first. The ties are asked only if it has none with this value. */
function findMemberOptions(analysis: Analysis, use: StringUse): MemberOption[] {
  const { set, value, node, site } = use;
  const written = (members: readonly Member[], isGuessed: boolean): MemberOption[] =>
    toOptions(analysis, use, members, isGuessed);
  const getNamedMembers = (source: Enum | undefined): Member[] =>
    source?.getMembers(value).filter(({ key }) => !isSettingKey(key, value)) ?? [];

  const members = findMembers(analysis, use);
  if (members.length > 0)
    return written(
      members.filter((member) => isMeantMember(member, use)),
      false,
    );
  if (use.list || value === "" || set.isPlatform || set.isSetting) return [];

  const tie = findTieWithValue(analysis, site, value);
  if (!tie) return [];
  const { kind, enum: source, constants } = tie;
  if (constants)
    return constants.flatMap((constant): MemberOption[] => {
      const rewrite = getConstantText(constant.value) === value && writeConstant(analysis, constant, node, site.scope);
      return rewrite
        ? [{ rewrite, isGuessed: false, type: () => (isOpen(constant.value) ? "string" : "literal") }]
        : [];
    });
  if (kind === "union") return written(getNamedMembers(source), !satisfiesUnion(analysis, source, set));
  // For an argument or a key, the name of the receiving place is unknown or too general.
  if (use.place && use.place !== "assignment") return [];
  // Where a type lists the raw string, it is right, unless its name is the enum's.
  if (set.listsRaw(value) && kind !== "name") return [];
  return mayBeGuessed(analysis, source) ? written(getNamedMembers(source), true) : [];
}

/** A migration must keep its meaning when the enum changes. */
const mayBeGuessed = (analysis: Analysis, source: Enum): boolean =>
  isImportable(analysis, source) && !isMigration(analysis.file.cwd, analysis.file.path);

function getLiteralOptions(analysis: Analysis, { use, members, tie }: EnumLiteral): MemberOption[] {
  const named = members.filter(({ key }) => members.length === 1 || !isSettingKey(key, use.value));
  return named.length > 0 && (!tie || mayBeGuessed(analysis, tie.enum))
    ? toOptions(analysis, use, named, tie !== undefined)
    : [];
}

function toOptions(analysis: Analysis, use: StringUse, members: readonly Member[], isGuessed: boolean): MemberOption[] {
  const { set, node, site } = use;
  return members.flatMap((member) => {
    const rewrite = declaresMember(analysis, node, member.enum)
      ? undefined
      : writeMember(analysis, member, node, site.scope);
    // A guess is not worth a report that cannot be acted on.
    if (!rewrite || (isGuessed && !rewrite.edits)) return [];
    return { rewrite, isGuessed, type: once(() => getMemberType(analysis, member, set)) };
  });
}

/** `{ Cold: "cold" } satisfies Record<string, State>` declares the member. */
function declaresMember({ evaluator }: Analysis, node: Node, { traits: { place } }: Enum): boolean {
  if (place?.path !== evaluator.graph.currentPath) return false;
  let outer = getParent(node);
  while (outer && (unwrapExpression(outer) === node || outer.type === "Property")) outer = getParent(outer);
  return outer?.type === "ObjectExpression" && getStart(outer) === place.start;
}

/** Where a type lists the raw string, it is right, unless JavaScript names other members for the same value. */
function findMembers(analysis: Analysis, { set, value, site, list }: StringUse): Member[] {
  if (!set.listsRaw(value)) return set.getMembers(value);
  return analysis.isCompiled || list ? [] : analysis.toSet(analysis.getComparedEnums(site)).getMembers(value);
}

/** Whether a member is what the string means, and does not merely have the same value today. */
function isMeantMember({ enum: source, key }: Member, { set, value, subject: { term } }: StringUse): boolean {
  const { isEvident } = source.traits;
  // `const { Red } = Color; Red === "red"` checks the enum itself.
  const [taken] = term.kind === "name" && term.name === key ? (term.variable?.writes ?? []) : [];
  if (taken?.kind === "member" && taken.key === key) return false;
  // `let order: string = Paging.DefaultOrder`
  if (isSettingKey(key, value) && !(isEvident && set.isClosed)) return source.getMembers(value).length > 1 && isEvident;
  return countsAsEnum(source, set);
}

/** A list that is imported, has a type of its own or holds other strings is not only about this enum. */
function definesItsOwnSet(analysis: Analysis, { list = [], set, site }: StringUse): boolean {
  const { term } = site.subject;
  const listVariable = term.kind === "compared" ? getRoot(term.of)?.variable : undefined;
  if (getSourceModule(listVariable?.writes[0]) !== undefined) return true;
  return list.some((value) => !set.has(value) || analysis.getSyntaxSet(term).listsRaw(value));
}
