import type { Node } from "oxc-parser";
import { slipBetween } from "../../shared/near-miss.js";
import { spellerOf } from "../../shared/nearest.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { givenStrings } from "../analysis/given-strings.js";
import type { Member } from "../model/enum.js";
import type { PlatformFault } from "../model/platform-set.js";
import type { ValueSet } from "../model/value-set.js";
import { isCoined } from "./deliberate/coined.js";
import {
  isAddedOnPurpose,
  isMeant,
  isOtherSpelling,
  mayKnowMore,
  occursAnyway,
  overrulesPlatform,
} from "./deliberate/index.js";
import { recognisedStrings } from "./recognised-strings.js";

export type UnknownString = StringUse & { meant: (Member | string)[] } & (
    { kind: "outside" | "nearMiss" } | ({ kind: "platform" } & PlatformFault)
  );

/** The strings that their subject cannot hold, or that are a slip for one that it can. */
export function unknownStrings(analysis: Analysis): UnknownString[] {
  return analysis.evaluator.cached(unknownStrings, analysis, () => {
    const byNode = new Map<Node, UnknownString>();
    for (const use of [...analysis.strings(), ...givenStrings(analysis)]) {
      // A list that stands elsewhere gets one report, however many of its strings are wrong.
      const fault = byNode.has(use.node) ? undefined : faultOf(analysis, use);
      if (fault) byNode.set(use.node, fault);
    }
    for (const fault of recognisedStrings(analysis)) if (!byNode.has(fault.node)) byNode.set(fault.node, fault);
    return [...byNode.values()];
  });
}

function faultOf(analysis: Analysis, use: StringUse): UnknownString | undefined {
  const { set, value } = use;
  if (!set.isKnown || set.has(value) || isMeant(use)) return undefined;
  const ofPlatform = set.platform.size > 0 ? platformFault(analysis, use) : undefined;
  if (ofPlatform || set.isPlatform) return ofPlatform;
  const isOutside = set.isClosed && !mayKnowMore(analysis, use);
  const meant = isOutside ? meantBy(analysis, value, set) : slipsFor(analysis, use);
  if (meant.length === 0 && (!isOutside || isAddedOnPurpose(analysis, use))) return undefined;
  return occursAnyway(analysis, use, meant) ? undefined : { ...use, kind: isOutside ? "outside" : "nearMiss", meant };
}

function platformFault(analysis: Analysis, use: StringUse): UnknownString | undefined {
  const { set, value } = use;
  const faults = [...set.platform].map((strings) => {
    const found = strings.check(value);
    return set.isClosed || strings.isOpen || found?.isCoinable ? found : undefined;
  });
  const [fault] = faults;
  if (!fault || faults.includes(undefined) || overrulesPlatform(analysis, use, fault)) return undefined;
  if (isCoined(analysis, use, fault, set.isClosed)) return undefined;
  return { ...use, ...fault, kind: "platform", meant: fault.suggestions };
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
    if (slip && !isOtherSpelling(analysis, use, meant, slip)) return asMembers(set, [meant]);
  }
  return [];
}
