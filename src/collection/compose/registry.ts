import { toList } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { quote } from "../../shared/wording.js";
import { digestOf } from "../load/digest.js";
import { adaptPlugin } from "../load/old-api/plugin.js";
import type { Plugin } from "../model/block.js";
import { cite, type Problem } from "../model/problem.js";
import {
  conventionalNamespace,
  intern,
  isTwin,
  likenessOf,
  packageNameOf,
  versionOf,
  type Registration,
  type Skew,
} from "../model/registration.js";
import { supportsEslint } from "../packages/installed.js";

export interface Registry {
  /** One registration for each namespace. */
  registered: Registration[];
  skews: Omit<Skew, "dropped">[];
  /** The versions that ESLint's `--cache` cannot see for itself, by namespace. */
  hiddenVersions: Record<string, string>;
}

const RANKS = ["carried", "nested", "pinned"];

export function register(registrations: readonly Registration[], dir: string, problems: Problem[]): Registry {
  const registry: Registry = { registered: [], skews: [], hiddenVersions: {} };
  for (const [namespace, rivals] of groupBy(registrations, (registration) => registration.namespace)) {
    const winner = winnerOf(rivals);
    const isShared = rivals.every(({ isLoose }) => isLoose);
    for (const loser of isShared ? [] : rivals) {
      if (loser.plugin === winner.plugin) continue;
      if (!isSamePackage(winner, loser)) problems.push(namespaceClash(winner, loser));
      else if (versionOf(loser) !== undefined && versionOf(loser) !== versionOf(winner))
        registry.skews.push({ winner, loser });
    }
    const joined = isShared ? { ...winner, plugin: merge(rivals, problems) } : winner;
    const isOutdated = () => !(winner.installed && supportsEslint(winner.installed, dir));
    const isWrapped = rivals.some(
      ({ compat, isAltered }) => compat === "always" || ((compat ?? isAltered) && !winner.isAltered && isOutdated()),
    );
    registry.registered.push(
      isWrapped
        ? { ...joined, plugin: adaptPlugin(joined.plugin, dir), compat: "always" }
        : { ...joined, compat: undefined },
    );
    const { meta } = joined.plugin;
    const version = [...new Set((isShared ? rivals : [winner]).flatMap((rival) => fingerprint(rival, dir)))].join(" ");
    if (version !== "" && !(meta?.name && meta.version === version)) registry.hiddenVersions[namespace] = version;
  }
  return registry;
}

/** The last of the highest rank. If a config has wrapped that same installed plugin, the wrapper stays on. */
function winnerOf(rivals: readonly [Registration, ...Registration[]]): Registration {
  const best = rivals.reduce((a, b) => (RANKS.indexOf(b.rank) >= RANKS.indexOf(a.rank) ? b : a));
  const isSameRelease = (other: Registration) =>
    packageNameOf(other) === packageNameOf(best) && versionOf(other) === versionOf(best);
  const wrapped = best.isLoose ? undefined : rivals.findLast((other) => other.isAltered && isSameRelease(other));
  return wrapped ? { ...best, plugin: wrapped.plugin, isAltered: true } : best;
}

function fingerprint({ localPath, definedIn, installed }: Registration, dir: string): string[] {
  const local = localPath ?? definedIn;
  return toList(local === undefined ? installed?.manifest.version : digestOf(local, dir));
}

function isSamePackage(a: Registration, b: Registration): boolean {
  // A plugin's meta may have the short name. typescript-eslint hands on a plugin whose meta names another package.
  const namesOf = (one: Registration) =>
    [one.installed?.manifest.name ?? one.localPath, one.plugin.meta?.name].flatMap((name) =>
      name ? conventionalNamespace(name) : [],
    );
  const [namesOfA, namesOfB] = [namesOf(a), namesOf(b)];
  if (namesOfA.some((name) => namesOfB.includes(name)) || isTwin(a.plugin, b.plugin)) return true;
  if (namesOfA.length > 0 && namesOfB.length > 0) return false;
  // A small plugin that reimplements some rules of a large one is not a version of it.
  return likenessOf(a.plugin, b.plugin, Math.max) >= 0.5;
}

function namespaceClash(winner: Registration, loser: Registration): Problem {
  const { namespace } = winner;
  const isCarried = [winner, loser].some(({ rank }) => rank !== "pinned");
  const remedy = isCarried ? `-as NAME, or -as ${namespace}=NAME on a line that brings several plugins` : undefined;
  return clash(winner, loser, `The namespace ${quote(namespace)}`, remedy);
}

function clash(registration: Registration, other: Registration, subject: string, remedy = "-as NAME"): Problem {
  return {
    place: registration.place,
    message:
      `${subject} is wanted by both ${packageNameOf(registration)} and ${packageNameOf(other)}, which comes from\n` +
      `  ${cite(other.place)}\nGive one of them another namespace with ${remedy}.`,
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
