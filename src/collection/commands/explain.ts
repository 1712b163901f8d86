import { isDeepStrictEqual } from "node:util";
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import { describePattern, getRuleIds, splitSetting, type Block, type Severity } from "../model/block.js";
import { flattenCollections, getMergedLists, getOrigin } from "../model/origin.js";
import { formatLocation } from "../model/problem.js";
import type { ProjectConfig } from "./config.js";
import { createMatcher, type GlobMismatch } from "./matching.js";
import { createRuleTable } from "./rules.js";

export interface Setting {
  /** The entry as written, then the entries of nested collections that it led to. */
  entry: string[];
  block: string | null;
  severity: Severity;
  options: unknown[];
  files: string[];
  /** What of this setting is in force. Empty if it was overridden or kept away. With `merge`, several set options. */
  sets: ("severity" | "options")[];
  keptAwayBy: GlobMismatch | null;
}

export interface Explanation {
  rule: string;
  file: string | null;
  /** `null` when nothing sets the rule. */
  severity: Severity | null;
  options: unknown[];
  /** Set when ESLint does not lint the file at all. Without an entry, it is for want of a matching `files`. */
  notLinted: { entry: string[]; glob: string | null } | null;
  settings: Setting[];
  /** The entries whose `!selector` took the rule out of their selection. */
  takenAwayBy: string[];
}

/** Without a file, the outcome is that of the blocks that are not limited to some files. */
export async function explainRule(
  project: ProjectConfig,
  rule: string,
  file: string | undefined,
): Promise<Explanation> {
  const known = [...createRuleTable(project).keys(), ...getRuleIds(project.blocks)];
  if (!known.includes(rule))
    throw new UserError(`There is no rule ${quote(rule)} in this config. ${suggest(rule, known)}`);

  const matcher = file === undefined ? undefined : await createMatcher(project.basePath, file);
  const exclusion = await matcher?.findExclusion(project.blocks);
  const rows: { setting: Setting; merged?: unknown[][] }[] = [];
  for (const block of project.blocks) {
    const written = block.rules?.[rule];
    if (written === undefined) continue;
    const setting: Setting = {
      entry: getEntry(block, project),
      block: block.name ?? null,
      ...splitSetting(written),
      files: (block.files ?? []).map(describePattern),
      sets: [],
      keptAwayBy: (exclusion ? undefined : await matcher?.findMismatch(block)) ?? null,
    };
    rows.push({ setting, merged: getMergedLists(block) });
  }

  const applies = ({ keptAwayBy, files }: Setting) => (matcher ? !exclusion && !keptAwayBy : files.length === 0);
  // The blocks that `merge` made give the outcome, but only those that someone wrote are shown.
  const settings = rows.flatMap(({ setting, merged }) => (merged ? [] : setting));
  const last = settings.findLast(applies);
  last?.sets.push("severity");
  // A bare severity leaves the earlier options in force.
  const outcome = rows.findLast(({ setting }) => applies(setting) && setting.options.length > 0);
  for (const { setting } of rows.slice(0, outcome ? rows.indexOf(outcome) + 1 : 0)) {
    const isAdded = applies(setting) && outcome?.merged?.some((list) => isDeepStrictEqual(list, setting.options));
    if (isAdded || setting === outcome?.setting) setting.sets.push("options");
  }

  return {
    rule,
    file: file === undefined ? null : displayPath(file),
    severity: last?.severity ?? null,
    options: outcome?.setting.options ?? [],
    notLinted: exclusion
      ? { entry: exclusion.block ? getEntry(exclusion.block, project) : [], glob: exclusion.glob ?? null }
      : null,
    settings,
    takenAwayBy: flattenCollections(project.collections)
      .flatMap(({ removals }) => removals)
      .flatMap(({ place, ids }) => (ids.includes(rule) ? formatLocation(place) : [])),
  };
}

function getEntry(block: Block, { file, blocks }: ProjectConfig): string[] {
  const name = block.name === undefined ? `block ${String(blocks.indexOf(block) + 1)}` : `block ${quote(block.name)}`;
  return (
    getOrigin(block)?.trail.map(({ place }) => formatLocation(place)) ?? [
      `${displayPath(file)}, ${name}, outside the collection`,
    ]
  );
}
