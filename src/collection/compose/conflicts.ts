import { isDeepStrictEqual } from "node:util";
import type { Linter } from "eslint";
import { type Block, type Pattern, settingsOf, splitSetting } from "../model/block.js";
import { toList } from "../../shared/data.js";
import { cite, type Place, type Problem } from "../errors/place.js";
import { quote } from "../errors/wording.js";

interface Setter {
  block: Block;
  place: Place;
  setting: Linter.RuleEntry;
}

/** Finds where two entries set one rule differently for files that may be the same. */
export function findConflicts(entries: readonly { blocks: Block[]; place: Place }[]): Problem[] {
  const problems: Problem[] = [];
  const earlier = new Map<string, Setter[]>();
  for (const { blocks, place } of entries) {
    // Within one entry, a later block overrides an earlier one by design.
    const own = new Map<string, Setter[]>();
    for (const block of blocks) {
      for (const [id, setting] of settingsOf(block)) {
        const apart = (own.get(id) ?? []).filter((other) => !isDeepStrictEqual(other.block.files, block.files));
        own.set(id, [...apart, { block, place, setting }]);
      }
    }
    for (const [id, setters] of own) {
      const others = earlier.get(id) ?? [];
      const pairs = setters.flatMap((setter) => others.map((other) => ({ setter, other })));
      const found = pairs.findLast(
        ({ setter, other }) => differs(other, setter) && mayOverlap(other.block, setter.block),
      );
      if (found) problems.push({ place, message: explain(id, found.setter, found.other) });
      earlier.set(id, [...others, ...setters]);
    }
  }
  return problems;
}

function explain(id: string, setter: Setter, other: Setter): string {
  const show = ({ setting }: Setter) => JSON.stringify(setting);
  return (
    `Conflict: ${quote(id)} is ${show(setter)} here, but ${show(other)} in\n  ${cite(other.place)}\n` +
    `Take it out of one of the two, with ${quote(`!${id}`)} in a line.`
  );
}

/** A bare severity leaves the earlier options in force, so only its severity can differ. */
function differs(earlier: Setter, later: Setter): boolean {
  const [a, b] = [splitSetting(earlier.setting), splitSetting(later.setting)];
  return (
    a.severity !== b.severity ||
    (a.severity !== "off" && b.options.length > 0 && !isDeepStrictEqual(a.options, b.options))
  );
}

/** False only when the globs prove that no file is in both blocks. */
function mayOverlap(a: Block, b: Block): boolean {
  const isIgnoredBy = (other: Block, { files }: Block) =>
    files?.every((pattern) => toList(pattern).some((glob) => other.ignores?.includes(glob)));
  if (isIgnoredBy(a, b) || isIgnoredBy(b, a)) return false;
  if (!a.files || !b.files) return true;
  const others = b.files.map((pattern) => toList(pattern));
  return a.files.some((pattern) =>
    others.some((other) => !toList(pattern).some((x) => other.some((y) => areDisjoint(x, y)))),
  );
}

/** Two globs that begin or end with different literal text cannot match one path. */
function areDisjoint(a: Pattern, b: Pattern): boolean {
  if (typeof a !== "string" || typeof b !== "string" || a.startsWith("!") || b.startsWith("!")) return false;
  const [x, y] = [literalEnds(a), literalEnds(b)];
  const startsApart = !x.start.startsWith(y.start) && !y.start.startsWith(x.start);
  return startsApart || x.ends.every((p) => y.ends.every((q) => !p.endsWith(q) && !q.endsWith(p)));
}

function literalEnds(glob: string): { start: string; ends: string[] } {
  const start = /^(?:\.\/)?([\w./-]*)/.exec(glob)?.[1] ?? "";
  const [, end = "", choices = ""] = /([\w.-]*)(?:\{([\w,]+)\})?$/.exec(glob) ?? [];
  return { start, ends: choices.split(",").map((choice) => end + choice) };
}
