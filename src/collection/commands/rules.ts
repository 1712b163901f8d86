import path from "node:path";
import type { Rule } from "eslint";
import { unique } from "../../shared/data.js";
import { getCoreRules } from "../load/core-rules.js";
import { getEffectiveBlocks, getRuleIds, splitId, splitSetting, type Severity } from "../model/block.js";
import { isPrivate } from "../model/export-kinds.js";
import { flattenCollections } from "../model/origin.js";
import { getPackageName, getPluginRuleIds, type Registration } from "../model/registration.js";
import { findEnclosingPackage } from "../packages/installed.js";
import type { ProjectConfig } from "./config.js";

export interface RuleSummary {
  id: string;
  package: string;
  /** The highest that it has for any file. */
  severity: Severity;
  description: string;
}

/** Every rule that the config can use, whoever registered its plugin. */
export function createRuleTable({ blocks, file }: ProjectConfig): Map<string, () => Rule.RuleModule | undefined> {
  const core = getCoreRules(path.dirname(file));
  const table = new Map([...core.keys()].map((name) => [name, () => core.get(name)]));
  for (const [namespace, { rules = {} }] of blocks.flatMap((block) => Object.entries(block.plugins ?? {}))) {
    for (const name of Object.keys(rules)) table.set(`${namespace}/${name}`, () => rules[name] as Rule.RuleModule);
  }
  return table;
}

/** The rules that the collections define themselves; with `all`, those of bundled plugins and the core ones in use too. */
export function listRules(project: ProjectConfig, all: boolean): RuleSummary[] {
  const { blocks, collections } = project;
  const homes = flattenCollections(collections).map(({ dir }) => findEnclosingPackage(dir)?.dir);
  const isOwn = ({ localPath, installed }: Registration) =>
    localPath !== undefined || (installed && homes.includes(installed.dir));
  const registrations = collections
    .flatMap((details) => details.claims)
    .filter((registration) => all || isOwn(registration));
  const inUse = new Set(getRuleIds(blocks));
  const packages = new Map([
    ...[...inUse].flatMap((id) => (all && splitId(id).namespace === "" ? [[id, "eslint"] as const] : [])),
    ...registrations.flatMap((registration) =>
      getPluginRuleIds(registration).map((id) => [id, getPackageName(registration)] as const),
    ),
  ]);
  const table = createRuleTable(project);
  return unique(packages.keys())
    .filter((id) => table.has(id) && (inUse.has(id) || !isPrivate(splitId(id).name)))
    .sort()
    .map((id) => {
      const severities = getEffectiveBlocks(blocks, id).map(({ rules }) => splitSetting(rules?.[id] ?? "off").severity);
      return {
        id,
        package: packages.get(id) ?? "",
        severity: (["error", "warn"] as const).find((level) => severities.includes(level)) ?? "off",
        description: table.get(id)?.()?.meta?.docs?.description ?? "",
      };
    });
}
