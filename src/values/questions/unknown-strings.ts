import type { Node } from "oxc-parser";
import type { Analysis, ComparedString } from "../analysis.js";
import type { Member } from "../evaluate/enum.js";
import type { PlatformFault } from "../evaluate/value.js";
import { differsByRealWord, slipBetween } from "../near-miss.js";
import { spellerOf } from "../../shared/nearest.js";
import type { ValueSet } from "../value-set.js";
import { comparedBeside, followsEveryMember, hasOtherUses, servesOthersToo } from "./intent.js";

export type UnknownString = ComparedString & { meant: (Member | string)[] } & (
    { kind: "outside" | "nearMiss" } | ({ kind: "platform" } & PlatformFault)
  );

/** The strings that their subject cannot hold, or that are a slip for one that it can. */
export function unknownStrings(analysis: Analysis): UnknownString[] {
  return analysis.evaluator.cached(unknownStrings, analysis, () => {
    const byNode = new Map<Node, UnknownString>();
    for (const compared of analysis.strings()) {
      // A list that stands elsewhere gets one report, however many of its strings are wrong.
      const fault = byNode.has(compared.node) ? undefined : faultOf(analysis, compared);
      if (fault) byNode.set(compared.node, fault);
    }
    return [...byNode.values()];
  });
}

function faultOf(analysis: Analysis, compared: ComparedString): UnknownString | undefined {
  const { set, value, comparison } = compared;
  if (!set.isKnown || set.isSwitch || set.has(value)) return undefined;
  if (comparison.isLoose && set.holdsNonStrings && !Number.isNaN(Number(value))) return undefined;
  const ofPlatform = set.platform.size > 0 ? platformFault(analysis, compared) : undefined;
  if (ofPlatform || set.isPlatform) return ofPlatform;
  const mayBeExtended = !analysis.isCompiled && set.notes.has("extensible");
  const isOutside = set.isClosed && !mayBeExtended && !servesOthersToo(analysis, compared);
  const meant = isOutside ? meantBy(analysis, value, set) : slipsFor(analysis, compared);
  if (meant.length === 0 && (!isOutside || followsEveryMember(analysis, compared))) return undefined;
  // Nothing stops JavaScript from assigning a string that the type lacks.
  if (analysis.assignedSet(comparison).has(value)) return undefined;
  // Another file may have added to a type, which only the checker sees.
  if (analysis.checkedSet(compared.subject)?.declares(value)) return undefined;
  return { ...compared, kind: isOutside ? "outside" : "nearMiss", meant };
}

function platformFault(analysis: Analysis, compared: ComparedString): UnknownString | undefined {
  const { set, value, comparison, list } = compared;
  const faults = [...set.platform].map((source) => (set.isClosed || source.isOpen ? source.check(value) : undefined));
  const [fault] = faults;
  if (!fault || faults.includes(undefined) || (list && hasOtherUses(analysis, compared))) return undefined;
  const isHedged = fault.suggestions.some((meant) => comparedBeside(analysis, compared, meant));
  if (isHedged && (fault.isConceivable || list)) return undefined;
  // `request.method = request.method.toLowerCase()`
  if (mayHold(analysis.assignedSet(comparison), value)) return undefined;
  return { ...compared, ...fault, kind: "platform", meant: fault.suggestions };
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

function slipsFor(analysis: Analysis, compared: ComparedString): (Member | string)[] {
  const { value, set } = compared;
  for (const meant of set.strings()) {
    const slip = slipBetween(value, meant);
    // A default says little of how its callers spell: `(encoding ?? "utf8") === "utf-8"`.
    if (!slip || (slip === "style" ? !set.declares(meant) : differsByRealWord(value, meant))) continue;
    // `x === "canceled" || x === "cancelled"` takes both on purpose.
    return slip !== "swap" && comparedBeside(analysis, compared, meant) ? [] : asMembers(set, [meant]);
  }
  return [];
}
