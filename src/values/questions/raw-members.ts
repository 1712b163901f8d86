import type { Node } from "oxc-parser";
import { once, type Lazy } from "../../shared/lazy.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { wrongComparisons } from "../findings/index.js";
import { specifierOf } from "../fixes/readiness.js";
import { writeMember, type Rewrite } from "../fixes/rewrite.js";
import { namesSetting } from "../model/entry-names.js";
import type { Member } from "../model/enum.js";
import { LIST_METHODS } from "../summary/comparisons.js";
import { rootOf } from "../summary/term-parts.js";

export interface RawMember extends StringUse {
  /** One for each member that has this value. */
  rewrites: Rewrite[];
  /** Whether writing the first leaves the program as it was, for its users and its compiler. */
  isFixable: Lazy<boolean>;
}

/** The strings that stand where a member could be named. */
export function rawMembers(analysis: Analysis): RawMember[] {
  const reported = new Set<Node>(wrongComparisons(analysis).map(({ node }) => node));
  return analysis.strings().flatMap((use) => {
    const { set, value, node, site, subject } = use;
    const members = reported.has(node) ? [] : membersFor(analysis, use).filter((member) => isNameFor(member, use));
    // A library's method checks its arguments when it runs, so raw strings are how it is meant to be used.
    if (members.length === 0 || (subject.term.kind === "compared" && !LIST_METHODS.has(subject.term.by))) return [];
    // "" is how code asks whether there is a value at all.
    if ((value === "" && !set.isClosed) || (use.list && definesItsOwnSet(analysis, use))) return [];
    const rewrites = members.flatMap((member) => writeMember(analysis, member, node, site.scope) ?? []);
    if (rewrites.length === 0) return [];
    reported.add(node);
    const isFixable = once(
      () => members.length === 1 && !use.list && keepsTypes(analysis, use, members) && rewrites[0]?.isSafe?.() === true,
    );
    return [{ ...use, rewrites, isFixable }];
  });
}

/** Where a type lists the raw string, it is right, unless JavaScript names other members for the same value. */
function membersFor(analysis: Analysis, { set, value, site, list }: StringUse): Member[] {
  if (!set.listsRaw(value)) return set.membersWith(value);
  return analysis.isCompiled || list ? [] : analysis.setOfValue(analysis.enumsMetAt(site)).membersWith(value);
}

/** Whether a member is what the string means, and does not merely have the same value today. */
function isNameFor({ enum: source, key }: Member, { set, value, subject: { term } }: StringUse): boolean {
  const { isEvident, isLookup } = source.traits;
  // `const { Red } = Color; Red === "red"` checks the enum itself.
  const [taken] = term.kind === "name" && term.name === key ? (term.variable?.writes ?? []) : [];
  if (taken?.kind === "member" && taken.key === key) return false;
  // `let order: string = Paging.DefaultOrder`
  if (namesSetting(key, value) && !(isEvident && set.isClosed)) return source.withValue(value).length > 1 && isEvident;
  // A type that takes one entry, as `typeof CONFIG.mode` does, makes no enum of the object.
  const isTakenWhole = (): boolean =>
    source.members.size === 1 || [...set.members()].filter((other) => other.enum === source).length > 1;
  return isEvident || (!isLookup && isTakenWhole());
}

/** A list that has other strings, a type of its own or a module of its own is not about this enum alone. */
function definesItsOwnSet(analysis: Analysis, { list = [], set, site }: StringUse): boolean {
  const { term } = site.subject;
  const holder = term.kind === "compared" ? rootOf(term.of)?.variable : undefined;
  if (specifierOf(holder?.writes[0]) !== undefined) return true;
  return list.some((value) => !set.has(value) || analysis.writtenSet(term).listsRaw(value));
}

/** A member's type is not that of its string, and the compiler may mind. */
function keepsTypes({ isCompiled }: Analysis, { set, subject, site }: StringUse, [member]: Member[]): boolean {
  if (!isCompiled) return true;
  // It may be a union of plain strings, which a member would not narrow.
  if (set.holdsUnknown || member?.enum.traits.form === "plain") return false;
  if (site.form !== "list") return true;
  // `["a"].includes(x)` takes any string, `[E.A].includes(x)` only an E, and for an `as const` object only that member.
  const isPlain =
    subject.term.kind !== "cast" && subject.node.type !== "TemplateLiteral" && subject.node.type !== "CallExpression";
  const isDeclared = set.value.every(({ kind }) => kind === "members");
  return (
    member?.enum.traits.form === "enum" && isPlain && isDeclared && set.enums.size === 1 && !isNarrowList(site.node)
  );
}

/** `as const`, a cast or a type argument fixes what the list holds. */
function isNarrowList(call: Node): boolean {
  const list = call.type === "CallExpression" && call.callee.type === "MemberExpression" ? call.callee.object : call;
  return (list.type === "NewExpression" ? list.arguments[0] : list)?.type !== "ArrayExpression";
}
