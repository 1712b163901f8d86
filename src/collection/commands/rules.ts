import path from "node:path";
import type { Rule } from "eslint";
import { unique } from "../../shared/data.js";
import { coreRules } from "../load/core-rules.js";
import { blocksInForce, ruleIdsOf, splitId, splitSetting, type Severity } from "../model/block.js";
import { isPrivate } from "../model/export-kinds.js";
import { familyOf } from "../model/origin.js";
import { packageNameOf, ruleIdsOfPlugin, type Registration } from "../model/registration.js";
import { enclosingPackage } from "../packages/installed.js";
import type { Project } from "./config.js";

export interface RuleSummary {
  id: string;
  package: string;
  /** The highest that it has for any file. */
  severity: Severity;
  description: string;
}

/** Every rule that the config can use, whoever registered its plugin. */
export function ruleTable({ blocks, file }: Project): Map<string, () => Rule.RuleModule | undefined> {
  const core = coreRules(path.dirname(file));
  const table = new Map([...core.keys()].map((name) => [name, () => core.get(name)]));
  for (const [namespace, { rules = {} }] of blocks.flatMap((block) => Object.entries(block.plugins ?? {}))) {
    for (const name of Object.keys(rules)) table.set(`${namespace}/${name}`, () => rules[name] as Rule.RuleModule);
  }
  return table;
}

/** The rules that the collections define themselves; with `all`, those of bundled plugins and the core ones in use too. */
export function listRules(project: Project, all: boolean): RuleSummary[] {
  const { blocks, collections } = project;
  const homes = familyOf(collections).map(({ dir }) => enclosingPackage(dir)?.dir);
  const isOwn = ({ localPath, installed }: Registration) =>
    localPath !== undefined || (installed && homes.includes(installed.dir));
  const registrations = collections
    .flatMap((details) => details.claims)
    .filter((registration) => all || isOwn(registration));
  const inUse = new Set(ruleIdsOf(blocks));
  const packages = new Map([
    ...[...inUse].flatMap((id) => (all && splitId(id).namespace === "" ? [[id, "eslint"] as const] : [])),
    ...registrations.flatMap((registration) =>
      ruleIdsOfPlugin(registration).map((id) => [id, packageNameOf(registration)] as const),
    ),
  ]);
  const table = ruleTable(project);
  return unique(packages.keys())
    .filter((id) => table.has(id) && (inUse.has(id) || !isPrivate(splitId(id).name)))
    .sort()
    .map((id) => {
      const severities = blocksInForce(blocks, id).map(({ rules }) => splitSetting(rules?.[id] ?? "off").severity);
      return {
        id,
        package: packages.get(id) ?? "",
        severity: (["error", "warn"] as const).find((level) => severities.includes(level)) ?? "off",
        description: table.get(id)?.()?.meta?.docs?.description ?? "",
      };
    });
}
