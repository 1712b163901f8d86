import type { Rule } from "eslint";
import { findSimilarName, quote } from "../../shared/wording.js";
import { findEnablingBlock, getEnabledRules, getRuleSettings, splitId } from "../model/block.js";
import { getOrigin } from "../model/origin.js";
import type { ProjectConfig } from "./config.js";
import { formatBlockLocation, type CheckFinding } from "./finding.js";
import { createRuleTable } from "./rules.js";

export function findDeprecatedRules(project: ProjectConfig): CheckFinding[] {
  const table = createRuleTable(project);
  return getEnabledRules(project.blocks).flatMap<CheckFinding>((id) => {
    const meta = table.get(id)?.()?.meta;
    const enabler = meta?.deprecated && findEnablingBlock(project.blocks, id);
    if (!enabler) return [];
    const replacements = getReplacements(meta, splitId(id).namespace);
    const remedy =
      replacements.length > 0 ? `Use ${replacements.join(" or ")} instead.` : "It has no replacement: take it out.";
    return {
      kind: "deprecated",
      entry: formatBlockLocation(enabler, project),
      message: `${id} is deprecated. ${remedy}`,
    };
  });
}

/** ESLint never looks up a rule that is off, so a typo there leaves the intended rule on. */
export function findMisspeltRules(project: ProjectConfig): CheckFinding[] {
  const known = [...createRuleTable(project).keys()];
  return project.blocks.flatMap((block) => {
    if (!getOrigin(block)?.trail.at(-1)?.isHandWritten) return [];
    return getRuleSettings(block).flatMap<CheckFinding>(([id]) => {
      if (known.includes(id)) return [];
      const siblings = known.filter((other) => splitId(other).namespace === splitId(id).namespace);
      const near = findSimilarName(id, siblings, 2);
      if (near === undefined) return [];
      const message = `There is no rule ${quote(id)}. Did you mean ${quote(near)}?`;
      return { kind: "unknown-rule", entry: formatBlockLocation(block, project), message };
    });
  });
}

function getReplacements(meta: Rule.RuleMetaData, namespace: string): string[] {
  const qualify = (name: string) => (namespace === "" || name.includes("/") ? name : `${namespace}/${name}`);
  if (typeof meta.deprecated === "object" && meta.deprecated.replacedBy) {
    return meta.deprecated.replacedBy.flatMap(({ plugin, rule }) => {
      if (rule?.name === undefined) return plugin?.name ?? [];
      return plugin?.name === undefined ? qualify(rule.name) : `${rule.name} of ${plugin.name}`;
    });
  }
  return ((meta as { replacedBy?: readonly string[] }).replacedBy ?? []).map(qualify);
}
