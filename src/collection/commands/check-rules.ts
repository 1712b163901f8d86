import type { Rule } from "eslint";
import { findSimilarName, quote } from "../../shared/wording.js";
import { findEnablingBlock, getEnabledRules, getRuleSettings, isEnabled, splitId, type Block } from "../model/block.js";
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
      // A core rule that is gone has no successor in ESLint, and a plugin that is absent has no rule that could be on.
      if (near === undefined && (siblings.length === 0 || splitId(id).namespace === "")) return [];
      const advice =
        near === undefined
          ? "Its plugin may have renamed it. Use the new name, or take it out."
          : `Did you mean ${quote(near)}?`;
      const message = `There is no rule ${quote(id)}. ${advice}`;
      return { kind: "unknown-rule", entry: formatBlockLocation(block, project), message };
    });
  });
}

/** A plugin keeps a renamed rule as a deprecated one. To turn that off leaves the rule on under its new name. */
export function findRenamedRules(project: ProjectConfig): CheckFinding[] {
  const { blocks, collections } = project;
  const table = createRuleTable(project);
  const entries = collections.flatMap(({ members }) => members.map(({ entry }) => entry));
  function isUsersChoice(block: Block, id: string): boolean {
    const step = getOrigin(block)?.trail[0];
    const entry = entries.find(({ place }) => place === step?.place);
    if (!entry) return step?.isHandWritten ?? true;
    const named = [
      ...Object.keys(entry.rules),
      ...entry.selectors.flatMap((one) => (one.kind === "rule" ? one.name : [])),
    ];
    return entry.isLocal || named.some((name) => name === id || name === splitId(id).name);
  }
  return blocks.flatMap((block, index) =>
    getRuleSettings(block).flatMap<CheckFinding>(([id, setting]) => {
      const meta = !isEnabled(setting) && isUsersChoice(block, id) ? table.get(id)?.()?.meta : undefined;
      const isIdle = meta?.deprecated && !findEnablingBlock(blocks.slice(0, index), id);
      const successors = isIdle ? getReplacements(meta, splitId(id).namespace) : [];
      const isLeftOn = (name: string) =>
        findEnablingBlock(blocks, name) &&
        !blocks.slice(index).some((later) => later.rules?.[name] !== undefined && isUsersChoice(later, name));
      const successor = successors.find(isLeftOn);
      if (successor === undefined) return [];
      const message = `${id} is turned off, but ${successor} has taken its place, and is on. Set that one instead.`;
      return { kind: "deprecated", entry: formatBlockLocation(block, project), message };
    }),
  );
}

function getReplacements(meta: Rule.RuleMetaData, namespace: string): string[] {
  const qualify = (name: string) => (namespace === "" || name.includes("/") ? name : `${namespace}/${name}`);
  if (typeof meta.deprecated === "object" && meta.deprecated.replacedBy) {
    return meta.deprecated.replacedBy.flatMap(({ plugin, rule }) => {
      if (rule?.name === undefined) return plugin?.name ?? [];
      const isOwn = plugin?.name === undefined || plugin.name.replace(/\/?eslint-plugin-?/, "") === namespace;
      return isOwn ? qualify(rule.name) : `${rule.name} of ${plugin.name}`;
    });
  }
  return ((meta as { replacedBy?: readonly string[] }).replacedBy ?? []).map(qualify);
}
