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
import { type Registration, intern, looksAlike } from "./registration.js";

/** Two versions of one plugin were wanted, and only one can be registered. */
export interface Skew {
  winner: Registration;
  loser: Registration;
  /** Rules that were turned on, but that the winner does not have. */
  dropped: string[];
}

export interface Registry {
  /** One registration for each namespace. */
  registered: Registration[];
  skews: Omit<Skew, "dropped">[];
  /** The versions that ESLint's `--cache` cannot see for itself, by namespace. */
  hiddenVersions: Record<string, string>;
}

const RANKS = ["carried", "nested", "pinned"];

export function packageNameOf({ installed, localPath, plugin, namespace }: Registration): string {
  return (
    installed?.manifest.name ??
    (localPath && displayPath(localPath)) ??
    plugin.meta?.name ??
    `the plugin ${quote(namespace)}`
  );
}

export function versionOf({ installed, plugin }: Registration): string | undefined {
  return installed?.manifest.version ?? plugin.meta?.version;
}

export function findRule(registered: readonly Registration[], id: string): Rule.RuleModule | undefined {
  const { namespace, name } = splitId(id);
  const rules = registered.find((registration) => registration.namespace === namespace)?.plugin.rules ?? {};
  return Object.hasOwn(rules, name) ? (rules[name] as Rule.RuleModule) : undefined;
}

export function register(registrations: readonly Registration[], dir: string, problems: Problem[]): Registry {
  const registry: Registry = { registered: [], skews: [], hiddenVersions: {} };
  for (const [namespace, rivals] of groupBy(registrations, (registration) => registration.namespace)) {
    const winner = rivals.reduce((best, registration) =>
      RANKS.indexOf(registration.rank) >= RANKS.indexOf(best.rank) ? registration : best,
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

function fingerprint({ localPath, installed }: Registration): string[] {
  return toList(localPath === undefined ? installed?.manifest.version : digestOf(localPath));
}

function isSamePackage(a: Registration, b: Registration): boolean {
  const identity = ({ installed, localPath }: Registration) => installed?.manifest.name ?? localPath;
  if (!identity(a) || !identity(b)) return looksAlike(a.plugin, b.plugin);
  // typescript-eslint hands on the plugin of another package, whose name is in its meta.
  return identity(a) === identity(b) || identity(a) === b.plugin.meta?.name || identity(b) === a.plugin.meta?.name;
}

function clash(registration: Registration, other: Registration, subject: string): Problem {
  return {
    place: registration.place,
    message:
      `${subject} is wanted by both ${packageNameOf(registration)} and ${packageNameOf(other)}, which comes from\n` +
      `  ${cite(other.place)}\nGive one of them another namespace with -as NAME.`,
  };
}

function merge(registrations: readonly [Registration, ...Registration[]], problems: Problem[]): Plugin {
  if (registrations.every(({ plugin }) => plugin === registrations[0].plugin)) return registrations[0].plugin;
  const owners = new Map<string, Registration>();
  for (const registration of registrations) {
    for (const [name, rule] of Object.entries(registration.plugin.rules ?? {})) {
      const other = owners.get(name);
      const id = quote(`${registration.namespace}/${name}`);
      if (other && other.plugin.rules?.[name] !== rule) problems.push(clash(registration, other, `The rule ${id}`));
      owners.set(name, registration);
    }
  }
  const union = <Key extends "rules" | "languages" | "processors">(key: Key) =>
    Object.fromEntries(registrations.flatMap(({ plugin }) => Object.entries(plugin[key] ?? {}))) as Plugin[Key];
  return intern({ rules: union("rules"), languages: union("languages"), processors: union("processors") });
}
