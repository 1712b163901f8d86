import type { Rule } from "eslint";
import { meantBy, quote } from "../../shared/wording.js";
import { enabledRulesOf, enablerOf, settingsOf, splitId } from "../model/block.js";
import { originOf } from "../model/origin.js";
import type { Project } from "./config.js";
import { citeBlock, type CheckFinding } from "./finding.js";
import { ruleTable } from "./rules.js";

export function deprecatedRules(project: Project): CheckFinding[] {
  const table = ruleTable(project);
  return enabledRulesOf(project.blocks).flatMap<CheckFinding>((id) => {
    const meta = table.get(id)?.()?.meta;
    const enabler = meta?.deprecated && enablerOf(project.blocks, id);
    if (!enabler) return [];
    const replacements = replacementsOf(meta, splitId(id).namespace);
    const remedy =
      replacements.length > 0 ? `Use ${replacements.join(" or ")} instead.` : "It has no replacement: take it out.";
    return { kind: "deprecated", entry: citeBlock(enabler, project), message: `${id} is deprecated. ${remedy}` };
  });
}

/** ESLint never looks up a rule that is off, so a slip there leaves the intended rule on. */
export function misspeltRules(project: Project): CheckFinding[] {
  const known = [...ruleTable(project).keys()];
  return project.blocks.flatMap((block) => {
    if (!originOf(block)?.trail.at(-1)?.isHandWritten) return [];
    return settingsOf(block).flatMap<CheckFinding>(([id]) => {
      if (known.includes(id)) return [];
      const siblings = known.filter((other) => splitId(other).namespace === splitId(id).namespace);
      const near = meantBy(id, siblings, 2);
      if (near === undefined) return [];
      const message = `There is no rule ${quote(id)}. Did you mean ${quote(near)}?`;
      return { kind: "unknown-rule", entry: citeBlock(block, project), message };
    });
  });
}

function replacementsOf(meta: Rule.RuleMetaData, namespace: string): string[] {
  const qualify = (name: string) => (namespace === "" || name.includes("/") ? name : `${namespace}/${name}`);
  if (typeof meta.deprecated === "object" && meta.deprecated.replacedBy) {
    return meta.deprecated.replacedBy.flatMap(({ plugin, rule }) => {
      if (rule?.name === undefined) return plugin?.name ?? [];
      return plugin?.name === undefined ? qualify(rule.name) : `${rule.name} of ${plugin.name}`;
    });
  }
  return ((meta as { replacedBy?: readonly string[] }).replacedBy ?? []).map(qualify);
}
