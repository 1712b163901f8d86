import type { Node } from "oxc-parser";
import { differsByRealWord, slipBetween } from "../../shared/near-miss.js";
import { spellerOf } from "../../shared/nearest.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import type { Member } from "../model/enum.js";
import type { ValueSet } from "../model/value-set.js";
import type { PlatformFault } from "../model/value.js";
import { comparedBeside, followsEveryMember, hasOtherUses, servesOthersToo } from "./deliberate.js";

export type UnknownString = StringUse & { meant: (Member | string)[] } & (
    { kind: "outside" | "nearMiss" } | ({ kind: "platform" } & PlatformFault)
  );

/** The strings that their subject cannot hold, or that are a slip for one that it can. */
export function unknownStrings(analysis: Analysis): UnknownString[] {
  return analysis.evaluator.cached(unknownStrings, analysis, () => {
    const byNode = new Map<Node, UnknownString>();
    for (const use of analysis.strings()) {
      // A list that stands elsewhere gets one report, however many of its strings are wrong.
      const fault = byNode.has(use.node) ? undefined : faultOf(analysis, use);
      if (fault) byNode.set(use.node, fault);
    }
    return [...byNode.values()];
  });
}

function faultOf(analysis: Analysis, use: StringUse): UnknownString | undefined {
  const { set, value, site } = use;
  if (!set.isKnown || set.isSetting || set.has(value)) return undefined;
  if (site.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value))) return undefined;
  const ofPlatform = set.platform.size > 0 ? platformFault(analysis, use) : undefined;
  if (ofPlatform || set.isPlatform) return ofPlatform;
  const mayBeExtended = !analysis.isCompiled && set.notes.has("extensible");
  const isOutside = set.isClosed && !mayBeExtended && !servesOthersToo(analysis, use);
  const meant = isOutside ? meantBy(analysis, value, set) : slipsFor(analysis, use);
  if (meant.length === 0 && (!isOutside || followsEveryMember(analysis, use))) return undefined;
  // Nothing stops JavaScript from assigning a string that the type lacks.
  if (analysis.assignedSet(site).has(value)) return undefined;
  // Another file may have added to a type, which only the checker sees.
  if (analysis.checkedSet(use.subject)?.declares(value)) return undefined;
  return { ...use, kind: isOutside ? "outside" : "nearMiss", meant };
}

function platformFault(analysis: Analysis, use: StringUse): UnknownString | undefined {
  const { set, value, site, list } = use;
  const faults = [...set.platform].map((source) => (set.isClosed || source.isOpen ? source.check(value) : undefined));
  const [fault] = faults;
  if (!fault || faults.includes(undefined) || (list && hasOtherUses(analysis, use))) return undefined;
  const isHedged = fault.suggestions.some((meant) => comparedBeside(analysis, use, meant));
  if (isHedged && (fault.isConceivable || list)) return undefined;
  // `request.method = request.method.toLowerCase()`
  if (mayHold(analysis.assignedSet(site), value)) return undefined;
  return { ...use, ...fault, kind: "platform", meant: fault.suggestions };
}

function mayHold(set: ValueSet, value: string): boolean {
  return !set.isClosed || set.has(value) || [...set.platform].some((source) => !source.check(value));
}

const asMembers = (set: ValueSet, values: string[]): (Member | string)[] =>
  values.map((value) => set.membersWith(value)[0] ?? value);

/** The nearest values, or else the members with the nearest names. */
function meantBy({ evaluator }: Analysis, value: string, set: ValueSet): (Member | string)[] {
  const { byKey, nearValues, nearKeys } = evaluator.cached(meantBy, set, () => {
    const members = new Map([...set.members()].map((member) => [member.key, member]));
    return { byKey: members, nearValues: spellerOf(set.strings()), nearKeys: spellerOf(members.keys()) };
  });
  const values = nearValues(value);
  return values.length > 0 ? asMembers(set, values) : nearKeys(value).flatMap((key) => byKey.get(key) ?? []);
}

function slipsFor(analysis: Analysis, use: StringUse): (Member | string)[] {
  const { value, set } = use;
  for (const meant of set.strings()) {
    const slip = slipBetween(value, meant);
    // A default says little of how its callers spell: `(encoding ?? "utf8") === "utf-8"`.
    if (!slip || (slip === "style" ? !set.declares(meant) : differsByRealWord(value, meant))) continue;
    // `x === "canceled" || x === "cancelled"` takes both on purpose.
    return slip !== "swap" && comparedBeside(analysis, use, meant) ? [] : asMembers(set, [meant]);
  }
  return [];
}
