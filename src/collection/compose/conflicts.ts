import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { quote } from "../../shared/wording.js";
import { getRuleSettings, splitSetting, type Block } from "../model/block.js";
import { formatLocation, type EntryLocation, type Problem } from "../model/problem.js";
import { mayOverlap } from "../model/scope.js";

interface RuleAssignment {
  block: Block;
  place: EntryLocation;
  setting: Linter.RuleEntry;
}

/** Finds where two entries set one rule differently for files that may be the same. */
export function findConflicts(
  entries: readonly { blocks: Block[]; place: EntryLocation }[],
  merged: readonly string[],
): Problem[] {
  const problems: Problem[] = [];
  const earlier = new Map<string, RuleAssignment[]>();
  for (const { blocks, place } of entries) {
    // Within one entry, a later block overrides an earlier one by design.
    const own = new Map<string, RuleAssignment[]>();
    for (const block of blocks) {
      for (const [id, setting] of getRuleSettings(block)) {
        const apart = (own.get(id) ?? []).filter((other) => !isDeepStrictEqual(other.block.files, block.files));
        own.set(id, [...apart, { block, place, setting }]);
      }
    }
    for (const [id, setters] of own) {
      const others = earlier.get(id) ?? [];
      const pairs = setters.flatMap((setter) => others.map((other) => ({ setter, other })));
      const found = pairs.findLast(
        ({ setter, other }) => differs(other, setter, merged.includes(id)) && mayOverlap(other.block, setter.block),
      );
      if (found) problems.push({ place, message: explain(id, found.setter, found.other) });
      earlier.set(id, [...others, ...setters]);
    }
  }
  return problems;
}

function explain(id: string, setter: RuleAssignment, other: RuleAssignment): string {
  const show = ({ setting }: RuleAssignment) => JSON.stringify(setting);
  return (
    `Conflict: ${quote(id)} is ${show(setter)} here, but ${show(other)} in\n  ${formatLocation(other.place)}\n` +
    `Take it out of one of the two, with ${quote(`!${id}`)} in a line.`
  );
}

/** A bare severity leaves the earlier options in force, and a merged rule adds to them: then only severities can differ. */
function differs(earlier: RuleAssignment, later: RuleAssignment, isMerged: boolean): boolean {
  const [a, b] = [splitSetting(earlier.setting), splitSetting(later.setting)];
  return (
    a.severity !== b.severity ||
    (!isMerged && a.severity !== "off" && b.options.length > 0 && !isDeepStrictEqual(a.options, b.options))
  );
}
