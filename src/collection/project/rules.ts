import path from "node:path";
import type { Rule } from "eslint";
import { unique } from "../../shared/data.js";
import { ruleIdsOfPlugin } from "../compose/catalog.js";
import type { Registration } from "../compose/registration.js";
import { packageNameOf } from "../compose/registry.js";
import { coreRules } from "../load/core-rules.js";
import { isPrivate } from "../load/shapes.js";
import { isOn, ruleIdsOf, splitId, splitSetting, type Block, type Severity } from "../model/block.js";
import { familyOf } from "../model/origin.js";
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

/** The settings of a rule that still count for some file: a block for all files overrides those before it. */
function blocksInForce(blocks: readonly Block[], id: string): Block[] {
  const setters = blocks.filter(({ rules }) => rules?.[id] !== undefined);
  const isGeneral = ({ files, ignores = [] }: Block, index: number) =>
    !files &&
    setters.slice(0, index).every((other) => ignores.every((glob) => other.ignores?.includes(glob) ?? other.files));
  return setters.slice(Math.max(setters.findLastIndex(isGeneral), 0));
}

/** The last block that turns a rule on for some file. */
export function enablerOf(blocks: readonly Block[], id: string): Block | undefined {
  return blocksInForce(blocks, id).findLast(({ rules }) => isOn(rules?.[id] ?? "off"));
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
