import { toList } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { quote } from "../../shared/wording.js";
import { hashLocalFiles } from "../load/digest.js";
import { adaptPlugin } from "../load/old-api/plugin.js";
import type { Plugin } from "../model/block.js";
import { formatLocation, type Problem } from "../model/problem.js";
import {
  getPackageName,
  getVersion,
  hasSameRules,
  inferNamespace,
  internPlugin,
  measureSimilarity,
  type Registration,
  type VersionConflict,
} from "../model/registration.js";
import { supportsEslint } from "../packages/installed.js";

export interface Registry {
  registered: Registration[];
  skews: Omit<VersionConflict, "dropped">[];
  /** The versions that ESLint's `--cache` cannot see for itself, by namespace. */
  hiddenVersions: Record<string, string>;
}

const RANKS = ["carried", "nested", "pinned"];

export function register(registrations: readonly Registration[], dir: string, problems: Problem[]): Registry {
  const registry: Registry = { registered: [], skews: [], hiddenVersions: {} };
  for (const [namespace, requests] of groupBy(registrations, (registration) => registration.namespace)) {
    const winner = chooseWinner(requests);
    const isShared = requests.every(({ isLoose }) => isLoose);
    for (const loser of isShared ? [] : requests) {
      if (loser.plugin === winner.plugin) continue;
      if (!isSamePackage(winner, loser)) problems.push(describeNamespaceClash(winner, loser));
      else if (getVersion(loser) !== undefined && getVersion(loser) !== getVersion(winner))
        registry.skews.push({ winner, loser });
    }
    const joined = isShared ? { ...winner, plugin: mergePlugins(requests, problems) } : winner;
    const isOutdated = () => !(winner.installed && supportsEslint(winner.installed, dir));
    const isWrapped = requests.some(
      ({ compat, isAltered }) => compat === "always" || ((compat ?? isAltered) && !winner.isAltered && isOutdated()),
    );
    registry.registered.push(
      isWrapped
        ? { ...joined, plugin: adaptPlugin(joined.plugin, dir), compat: "always" }
        : { ...joined, compat: undefined },
    );
    const { meta } = joined.plugin;
    const version = [
      ...new Set((isShared ? requests : [winner]).flatMap((request) => getFingerprint(request, dir))),
    ].join(" ");
    if (version !== "" && !(meta?.name && meta.version === version)) registry.hiddenVersions[namespace] = version;
  }
  return registry;
}

/** The last request of the highest rank wins. If a config wrapped the same release, the wrapped plugin is used. */
function chooseWinner(requests: readonly [Registration, ...Registration[]]): Registration {
  const best = requests.reduce((a, b) => (RANKS.indexOf(b.rank) >= RANKS.indexOf(a.rank) ? b : a));
  const isSameRelease = (other: Registration) =>
    getPackageName(other) === getPackageName(best) && getVersion(other) === getVersion(best);
  const wrapped = best.isLoose ? undefined : requests.findLast((other) => other.isAltered && isSameRelease(other));
  return wrapped ? { ...best, plugin: wrapped.plugin, isAltered: true } : best;
}

function getFingerprint({ localPath, definedIn, installed }: Registration, dir: string): string[] {
  const local = localPath ?? definedIn;
  return toList(local === undefined ? installed?.manifest.version : hashLocalFiles(local, dir));
}

function isSamePackage(a: Registration, b: Registration): boolean {
  // A plugin's meta may have the short name. typescript-eslint hands on a plugin whose meta names another package.
  const getNames = (one: Registration) =>
    [one.installed?.manifest.name ?? one.localPath, one.plugin.meta?.name].flatMap((name) =>
      name ? inferNamespace(name) : [],
    );
  const [namesOfA, namesOfB] = [getNames(a), getNames(b)];
  if (namesOfA.some((name) => namesOfB.includes(name)) || hasSameRules(a.plugin, b.plugin)) return true;
  if (namesOfA.length > 0 && namesOfB.length > 0) return false;
  // A small plugin that reimplements some rules of a large one is not a version of it.
  return measureSimilarity(a.plugin, b.plugin, Math.max) >= 0.5;
}

function describeNamespaceClash(winner: Registration, loser: Registration): Problem {
  const { namespace } = winner;
  const isCarried = [winner, loser].some(({ rank }) => rank !== "pinned");
  const remedy = isCarried ? `-as NAME, or -as ${namespace}=NAME on a line that brings several plugins` : undefined;
  return describeClash(winner, loser, `The namespace ${quote(namespace)}`, remedy);
}

function describeClash(registration: Registration, other: Registration, subject: string, remedy = "-as NAME"): Problem {
  return {
    place: registration.place,
    message:
      `${subject} is wanted by both ${getPackageName(registration)} and ${getPackageName(other)}, which comes from\n` +
      `  ${formatLocation(other.place)}\nGive one of them another namespace with ${remedy}.`,
  };
}

function mergePlugins(registrations: readonly [Registration, ...Registration[]], problems: Problem[]): Plugin {
  if (registrations.every(({ plugin }) => plugin === registrations[0].plugin)) return registrations[0].plugin;
  const owners = new Map<string, Registration>();
  for (const registration of registrations) {
    for (const [name, rule] of Object.entries(registration.plugin.rules ?? {})) {
      const other = owners.get(name);
      const id = quote(`${registration.namespace}/${name}`);
      if (other && other.plugin.rules?.[name] !== rule)
        problems.push(describeClash(registration, other, `The rule ${id}`));
      owners.set(name, registration);
    }
  }
  const union = <Key extends "rules" | "languages" | "processors">(key: Key) =>
    Object.fromEntries(registrations.flatMap(({ plugin }) => Object.entries(plugin[key] ?? {}))) as Plugin[Key];
  return internPlugin({ rules: union("rules"), languages: union("languages"), processors: union("processors") });
}
