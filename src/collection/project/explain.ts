import { type Block, describePattern, ruleIdsOf, type Severity, splitSetting } from "../model/block.js";
import { Fault } from "../errors/fault.js";
import { familyOf, originOf } from "../model/origin.js";
import { displayPath } from "../../shared/paths.js";
import { cite } from "../errors/place.js";
import { quote, suggest } from "../errors/wording.js";
import type { Project } from "./config.js";
import { createMatcher, type Obstacle } from "./matching.js";
import { ruleTable } from "./rules.js";

export interface Setting {
  /** The entry as written, then the entries of nested collections that it led to. */
  entry: string[];
  block: string | null;
  severity: Severity;
  options: unknown[];
  files: string[];
  /** What of this setting is in force. Empty if it was overridden or kept away. */
  sets: ("severity" | "options")[];
  keptAwayBy: Obstacle | null;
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
export async function explainRule(project: Project, rule: string, file: string | undefined): Promise<Explanation> {
  const known = [...ruleTable(project).keys(), ...ruleIdsOf(project.blocks)];
  if (!known.includes(rule)) throw new Fault(`There is no rule ${quote(rule)} in this config. ${suggest(rule, known)}`);

  const matcher = file === undefined ? undefined : await createMatcher(project.basePath, file);
  const exclusion = await matcher?.exclusionIn(project.blocks);
  const settings: Setting[] = [];
  for (const block of project.blocks) {
    const setting = block.rules?.[rule];
    if (setting === undefined) continue;
    settings.push({
      entry: entryOf(block, project),
      block: block.name ?? null,
      ...splitSetting(setting),
      files: (block.files ?? []).map(describePattern),
      sets: [],
      keptAwayBy: (exclusion ? undefined : await matcher?.obstacleIn(block)) ?? null,
    });
  }

  const applied = settings.filter(({ keptAwayBy, files }) =>
    matcher ? !exclusion && !keptAwayBy : files.length === 0,
  );
  const last = applied.at(-1);
  // A bare severity leaves the earlier options in force.
  const lastWithOptions = applied.findLast(({ options }) => options.length > 0);
  last?.sets.push("severity");
  lastWithOptions?.sets.push("options");

  return {
    rule,
    file: file === undefined ? null : displayPath(file),
    severity: last?.severity ?? null,
    options: lastWithOptions?.options ?? [],
    notLinted: exclusion
      ? { entry: exclusion.block ? entryOf(exclusion.block, project) : [], glob: exclusion.glob ?? null }
      : null,
    settings,
    takenAwayBy: familyOf(project.collections)
      .flatMap(({ removals }) => removals)
      .flatMap(({ place, ids }) => (ids.includes(rule) ? cite(place) : [])),
  };
}

function entryOf(block: Block, { file, blocks }: Project): string[] {
  const name = block.name === undefined ? `block ${String(blocks.indexOf(block) + 1)}` : `block ${quote(block.name)}`;
  return (
    originOf(block)?.trail.map(({ place }) => cite(place)) ?? [`${displayPath(file)}, ${name}, outside the collection`]
  );
}
