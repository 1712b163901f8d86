import type { Node } from "oxc-parser";
import type { Analysis, ComparedString } from "../analysis.js";
import type { Member } from "../evaluate/enum.js";
import { spellMember, type Spelling } from "../naming/spell.js";
import { checksAtRunTime } from "../summary/comparisons.js";
import { unknownStrings } from "./unknown-strings.js";

export interface RawMember extends ComparedString {
  /** One for each member that has this value. */
  spellings: Spelling[];
  /** Whether writing the first leaves the program as it was, for its users and its compiler. */
  isFixable: boolean;
}

/** The strings that stand where a member could be named. */
export function rawMembers(analysis: Analysis): RawMember[] {
  const reported = new Set<Node>(unknownStrings(analysis).map(({ node }) => node));
  return analysis.strings().flatMap((compared) => {
    const { set, value, node, comparison, subject } = compared;
    const members = set.listsRaw(value) || reported.has(node) ? [] : set.membersWith(value);
    if (members.length === 0 || (subject.term.kind === "compared" && checksAtRunTime(subject.term.by))) return [];
    // "" is how code asks whether there is a value at all.
    if ((value === "" && !set.isClosed) || (compared.list && definesItsOwnSet(compared))) return [];
    const spellings = members.flatMap((member) => spellMember(analysis, member, node, comparison.scope) ?? []);
    if (spellings.length === 0) return [];
    reported.add(node);
    const isFixable =
      members.length === 1 &&
      !compared.list &&
      spellings.every(({ isSafe }) => isSafe) &&
      keepsTypes(analysis, compared, members);
    return [{ ...compared, spellings, isFixable }];
  });
}

/** A list with other strings in it is not about this enum alone. */
function definesItsOwnSet({ list = [], set }: ComparedString): boolean {
  return !list.every((value) => set.has(value));
}

/** A member's type is not that of its string, and the compiler may mind. */
function keepsTypes(
  { isCompiled }: Analysis,
  { set, subject, comparison }: ComparedString,
  [member]: Member[],
): boolean {
  if (!isCompiled) return true;
  // It may be a union of plain strings, which a member would not narrow.
  if (set.holdsUnknown || member?.enum.traits.form === "plain") return false;
  if (comparison.form !== "list") return true;
  // `["a"].includes(x)` takes any string, `[E.A].includes(x)` only an E, and for an `as const` object only that member.
  const isPlain =
    subject.term.kind !== "cast" && subject.node.type !== "TemplateLiteral" && subject.node.type !== "CallExpression";
  const isDeclared = set.value.every(({ kind }) => kind === "members");
  return (
    member?.enum.traits.form === "enum" &&
    isPlain &&
    isDeclared &&
    set.enums.size === 1 &&
    !isNarrowList(comparison.node)
  );
}

/** `as const`, a cast or a type argument fixes what the list holds. */
function isNarrowList(call: Node): boolean {
  const list = call.type === "CallExpression" && call.callee.type === "MemberExpression" ? call.callee.object : call;
  return (list.type === "NewExpression" ? list.arguments[0] : list)?.type !== "ArrayExpression";
}
