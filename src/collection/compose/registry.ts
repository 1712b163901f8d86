import type { Rule } from "eslint";
import { type Plugin, splitId } from "../model/block.js";
import { toList } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { lazy } from "../load/libraries.js";
import { digestOf } from "../load/local-rules.js";
import { supportsEslint } from "../packages/installed.js";
import { displayPath } from "../../shared/paths.js";
import { cite, type Problem } from "../errors/place.js";
import { quote } from "../errors/wording.js";
import { type Claim, intern, looksAlike } from "./claims.js";

/** Two versions of one plugin were wanted, and only one can be registered. */
export interface Skew {
  winner: Claim;
  loser: Claim;
  /** Rules that were turned on, but that the winner does not have. */
  dropped: string[];
}

export interface Registry {
  /** One claim for each namespace. */
  registered: Claim[];
  skews: Omit<Skew, "dropped">[];
  /** The versions that ESLint's `--cache` cannot see for itself, by namespace. */
  hiddenVersions: Record<string, string>;
}

const RANKS = ["carried", "nested", "pinned"];

export function packageNameOf({ installed, localPath, plugin, namespace }: Claim): string {
  return (
    installed?.manifest.name ??
    (localPath && displayPath(localPath)) ??
    plugin.meta?.name ??
    `the plugin ${quote(namespace)}`
  );
}

export function versionOf({ installed, plugin }: Claim): string | undefined {
  return installed?.manifest.version ?? plugin.meta?.version;
}

export function findRule(registered: readonly Claim[], id: string): Rule.RuleModule | undefined {
  const { namespace, name } = splitId(id);
  const rules = registered.find((claim) => claim.namespace === namespace)?.plugin.rules ?? {};
  return Object.hasOwn(rules, name) ? (rules[name] as Rule.RuleModule) : undefined;
}

export function register(claims: readonly Claim[], dir: string, problems: Problem[]): Registry {
  const registry: Registry = { registered: [], skews: [], hiddenVersions: {} };
  for (const [namespace, rivals] of groupBy(claims, (claim) => claim.namespace)) {
    const winner = rivals.reduce((best, claim) =>
      RANKS.indexOf(claim.rank) >= RANKS.indexOf(best.rank) ? claim : best,
    );
    const isShared = rivals.every(({ isLoose }) => isLoose);
    for (const loser of isShared ? [] : rivals) {
      if (loser.plugin === winner.plugin) continue;
      if (!isSamePackage(winner, loser)) problems.push(clash(winner, loser, `The namespace ${quote(namespace)}`));
      else if (versionOf(loser) !== undefined && versionOf(loser) !== versionOf(winner))
        registry.skews.push({ winner, loser });
    }
    const plugin = isShared ? merge(rivals, problems) : winner.plugin;
    const isWrapped = rivals.some(
      ({ compat }) => compat === "always" || (compat && !(winner.installed && supportsEslint(winner.installed, dir))),
    );
    registry.registered.push({
      ...winner,
      plugin: isWrapped ? lazy.compat().fixupPluginRules(plugin) : plugin,
      compat: isWrapped ? "always" : undefined,
    });
    const version = [...new Set((isShared ? rivals : [winner]).flatMap(fingerprint))].join(" ");
    if (version !== "" && !(plugin.meta?.name && plugin.meta.version === version))
      registry.hiddenVersions[namespace] = version;
  }
  return registry;
}

function fingerprint({ localPath, installed }: Claim): string[] {
  return toList(localPath === undefined ? installed?.manifest.version : digestOf(localPath));
}

function isSamePackage(a: Claim, b: Claim): boolean {
  const identity = ({ installed, localPath }: Claim) => installed?.manifest.name ?? localPath;
  if (!identity(a) || !identity(b)) return looksAlike(a.plugin, b.plugin);
  // typescript-eslint hands on the plugin of another package, whose name is in its meta.
  return identity(a) === identity(b) || identity(a) === b.plugin.meta?.name || identity(b) === a.plugin.meta?.name;
}

function clash(claim: Claim, other: Claim, subject: string): Problem {
  return {
    place: claim.place,
    message:
      `${subject} is wanted by both ${packageNameOf(claim)} and ${packageNameOf(other)}, which comes from\n` +
      `  ${cite(other.place)}\nGive one of them another namespace with -as NAME.`,
  };
}

function merge(claims: readonly [Claim, ...Claim[]], problems: Problem[]): Plugin {
  if (claims.every(({ plugin }) => plugin === claims[0].plugin)) return claims[0].plugin;
  const owners = new Map<string, Claim>();
  for (const claim of claims) {
    for (const [name, rule] of Object.entries(claim.plugin.rules ?? {})) {
      const other = owners.get(name);
      const id = quote(`${claim.namespace}/${name}`);
      if (other && other.plugin.rules?.[name] !== rule) problems.push(clash(claim, other, `The rule ${id}`));
      owners.set(name, claim);
    }
  }
  const union = <Key extends "rules" | "languages" | "processors">(key: Key) =>
    Object.fromEntries(claims.flatMap(({ plugin }) => Object.entries(plugin[key] ?? {}))) as Plugin[Key];
  return intern({ rules: union("rules"), languages: union("languages"), processors: union("processors") });
}
