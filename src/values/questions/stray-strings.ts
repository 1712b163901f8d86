import type { Node } from "oxc-parser";
import { folded } from "../../shared/words.js";
import type { Analysis, StringUse } from "../analysis/analysis.js";
import { mayBeSlip } from "../project/likeness.js";
import { eventRoleOf } from "../project/roles.js";
import type { Slip } from "../project/strays.js";
import { isStandardEvent } from "../sources/platform/families/event.js";
import { endOf, parentOf, rawString, startOf, staticKey } from "../summary/syntax.js";
import { isCorrected } from "./deliberate/author.js";
import { comparedBeside } from "./deliberate/conditions.js";
import { unknownStrings } from "./unknown-strings.js";

/** A string that is compared, listened for or emitted. */
interface Suspect {
  value: string;
  node: Node;
  isEmitted: boolean;
  /** Whether the code around it leaves room for the idea that this other string was meant. */
  mayMean: (meant: string) => boolean;
}

export type StrayString = Omit<Suspect, "mayMean"> & Slip;

/** The strings that nothing in the project answers, and that are a slip for one that it knows. */
export function strayStrings(analysis: Analysis, allowed: ReadonlySet<string>): StrayString[] {
  const suspects = [...comparedStrings(analysis), ...eventNames(analysis)];
  const slips = new Map<string, Slip | undefined>();
  return suspects.flatMap(({ mayMean, ...suspect }) => {
    const { value, node } = suspect;
    if (allowed.has(value) || !mayBeSlip(value)) return [];
    if (!slips.has(value)) slips.set(value, analysis.index()?.slipOf(value));
    const slip = slips.get(value);
    if (!slip || !mayMean(slip.meant) || unknownStrings(analysis).some((fault) => fault.node === node)) return [];
    return [{ ...suspect, ...slip }];
  });
}

/** Where the whole set is known, or has the string, there is nothing left to guess. */
function comparedStrings(analysis: Analysis): Suspect[] {
  return analysis
    .strings()
    .filter(
      ({ list, set, value }) => !list && !(set.isKnown && set.isClosed && set.platform.size === 0) && !set.has(value),
    )
    .map((use) => ({
      value: use.value,
      node: use.node,
      isEmitted: false,
      mayMean: (meant) => fitsPlatform(use, meant) && !isBothOnPurpose(analysis, use, meant),
    }));
}

/** What was lower-cased cannot be "scrollParent". */
function fitsPlatform({ set }: StringUse, meant: string): boolean {
  return [...set.platform].every((source) => !source.isOpen && !source.check(meant));
}

function isBothOnPurpose(analysis: Analysis, use: StringUse, meant: string): boolean {
  // `message.includes("unavailabl")` may look for a part of a string.
  const isPart = use.site.form === "lookup" && meant.toLowerCase().includes(use.value.toLowerCase());
  return isPart || comparedBeside(analysis, use, meant) || isCorrected(analysis, use, [meant]);
}

function eventNames({ sites, file: { text } }: Analysis): Suspect[] {
  return sites.given.flatMap(({ node }) => {
    const [value, call] = [rawString(node), parentOf(node)];
    if (value === undefined || call?.type !== "CallExpression" || call.arguments[0] !== node) return [];
    const { callee } = call;
    const method =
      callee.type === "MemberExpression" ? staticKey(callee.property, callee.computed) : staticKey(callee, false);
    const role = method === undefined ? undefined : eventRoleOf(method);
    if (!role || isStandardEvent(value)) return [];
    const mayMean = (meant: string): boolean => {
      // Libraries restyle the names of the DOM: Electron has "context-menu".
      if (isStandardEvent(meant) && folded(meant) === folded(value)) return false;
      // The same call with the other spelling serves both on purpose.
      return !text.includes(
        text.slice(startOf(call), startOf(node) + 1) + meant + text.slice(endOf(node) - 1, endOf(call)),
      );
    };
    return [{ value, node, isEmitted: role === "dispatched", mayMean }];
  });
}
