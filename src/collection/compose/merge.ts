// ESLint gives a file the options of the last block that matches it. So, after each block with a list, `merge` adds one
// block for each way in which that block overlaps with earlier ones, and the last of those to match has the whole list.
import type { Rule } from "eslint";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import { getCoreRules } from "../load/core-rules.js";
import { getRuleIds, splitId, splitSetting, type Block } from "../model/block.js";
import { asMerged, getMergedLists, getOrigin, withOrigin, type CollectionInfo } from "../model/origin.js";
import { findRule, getPluginRuleIds } from "../model/registration.js";
import { covers, getScope, intersect, mayOverlap, rebase, type Scope } from "../model/scope.js";
import { addOptions } from "./merge-options.js";

/** The files that one set of blocks applies to, with the lists of those blocks. */
interface Region {
  scope: Scope;
  lists: unknown[][];
}

/** Each list that may overlap with all the others doubles the regions. */
const MAX_REGIONS = 4096;

/** `isWhole` is false if an entry is missing, and with it perhaps a rule. */
export function mergeLists(
  blocks: Block[],
  ids: readonly string[],
  details: CollectionInfo,
  isWhole: boolean,
): Block[] {
  return [...new Set(ids)].reduce((merged, id) => {
    const rule = findRule(details.registered, id) ?? getCoreRules(details.dir).get(id);
    if (!rule && isWhole) assertKnown(id, blocks, details);
    return mergeRule(merged, id, rule, details.dir);
  }, blocks);
}

/** The rule of a plugin that is not registered here may belong to a tag, or to the consumer. */
function assertKnown(id: string, blocks: readonly Block[], { registered, dir }: CollectionInfo): void {
  const { namespace } = splitId(id);
  const plugin = registered.find((other) => other.namespace === namespace);
  if ((namespace !== "" && !plugin) || getRuleIds(blocks).includes(id)) return;
  const known = plugin ? getPluginRuleIds(plugin) : [...getCoreRules(dir).keys()];
  throw new UserError(`There is no rule ${quote(id)}. ${suggest(id, known)}`);
}

function mergeRule(blocks: readonly Block[], id: string, rule: Rule.RuleModule | undefined, dir: string): Block[] {
  // The last region that a file is in has all the lists so far that apply to the file.
  let regions: Region[] = [];
  return blocks.flatMap((block) => {
    const setting = block.rules?.[id];
    const origin = getOrigin(block);
    if (setting === undefined || !origin) return block;
    // What a nested collection has merged is merged again here, from its own blocks.
    if (getMergedLists(block)) return [];
    const { severity, options } = splitSetting(setting);
    if (options.length === 0) return block;

    const added = findOverlaps(regions, { scope: getScope(block), lists: [options] }, dir);
    regions = [...regions.filter(({ scope }) => !covers(block, scope)), ...added];
    if (regions.length > MAX_REGIONS) {
      throw new UserError(`Too many entries with globs that may overlap set ${quote(id)}. Join some of their lists.`);
    }
    const merged = added
      .filter(({ lists }) => lists.length > 1)
      .map(({ scope, lists }) => {
        const sum = lists.reduce((earlier, later) => addOptions(earlier, later, rule?.meta?.schema));
        const made: Block = { name: `${block.name ?? id} (merged)`, ...scope, rules: { [id]: [severity, ...sum] } };
        return withOrigin(asMerged(made, lists), origin);
      });
    return [block, ...merged];
  });
}

function findOverlaps(regions: readonly Region[], next: Region, dir: string): Region[] {
  // Whatever comes before a region that covers the new one would always be overridden.
  const start = regions.findLastIndex(({ scope }) => covers(scope, next.scope));
  const overlaps = regions.slice(Math.max(start, 0)).flatMap(({ scope, lists }) => {
    const basePath = scope.basePath === next.scope.basePath ? scope.basePath : undefined;
    const [a, b] = [rebase(scope, basePath, dir), rebase(next.scope, basePath, dir)];
    return mayOverlap(a, b) ? { scope: intersect(a, b), lists: [...lists, ...next.lists] } : [];
  });
  return start < 0 ? [next, ...overlaps] : overlaps;
}
