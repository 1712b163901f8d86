import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { writeMember, type Rewrite } from "../fixes/rewrite.js";
import type { Member } from "../model/enum.js";
import { LIST_METHODS } from "../summary/comparisons.js";
import { unknownStrings } from "./unknown-strings.js";

export interface RawMember extends StringUse {
  /** One for each member that has this value. */
  rewrites: Rewrite[];
  /** Whether writing the first leaves the program as it was, for its users and its compiler. */
  isFixable: boolean;
}

/** The strings that stand where a member could be named. */
export function rawMembers(analysis: Analysis): RawMember[] {
  const reported = new Set<Node>(unknownStrings(analysis).map(({ node }) => node));
  return analysis.strings().flatMap((use) => {
    const { set, value, node, site, subject } = use;
    const members = set.listsRaw(value) || reported.has(node) ? [] : set.membersWith(value);
    // A library's method checks its arguments when it runs, so raw strings are how it is meant to be used.
    if (members.length === 0 || (subject.term.kind === "compared" && !LIST_METHODS.has(subject.term.by))) return [];
    // "" is how code asks whether there is a value at all.
    if ((value === "" && !set.isClosed) || (use.list && definesItsOwnSet(use))) return [];
    const rewrites = members.flatMap((member) => writeMember(analysis, member, node, site.scope) ?? []);
    if (rewrites.length === 0) return [];
    reported.add(node);
    const isFixable =
      members.length === 1 && !use.list && rewrites.every(({ isSafe }) => isSafe) && keepsTypes(analysis, use, members);
    return [{ ...use, rewrites, isFixable }];
  });
}

/** A list with other strings in it is not about this enum alone. */
function definesItsOwnSet({ list = [], set }: StringUse): boolean {
  return !list.every((value) => set.has(value));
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
