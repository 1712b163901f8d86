import path from "node:path";
import { getEnabledRules, splitId } from "../model/block.js";
import { listMembers, type CollectionInfo } from "../model/origin.js";
import { formatLocation, type EntryLocation } from "../model/problem.js";
import { getPackageName, getVersion, type Registration } from "../model/registration.js";
import { findEslint, isMadeForEslint, supportsEslint, type Package } from "../packages/installed.js";
import { findMissingOverrides } from "../packages/overrides.js";
import { formatOverrideCommand, hasNpmLock } from "../packages/package-manager.js";
import type { ProjectConfig } from "./config.js";
import type { CheckFinding } from "./finding.js";
import type { SampleRunner } from "./sample-runner.js";

/** What ESLint 9 and 10 took from `context` and `sourceCode`, and @eslint/compat puts back. */
const METHODS =
  String.raw`get(?:Source(?:Code|Lines)?|(?:Physical)?Filename|Cwd|Scope|Ancestors|DeclaredVariables|NodeByRangeIndex|` +
  String.raw`\w*Comments?\w*|\w*Tokens?\w*)|markVariableAsUsed|isSpaceBetweenTokens`;
/** The keys of `context.parserOptions` and `context.parserServices`, which are gone too. */
const KEYS = "sourceType|ecmaVersion|ecmaFeatures|program|hasFullTypeInformation|define\\w+Visitor";

const CRASH = new RegExp(
  [
    String.raw`\b(?:${METHODS}) is not a function`,
    `'(?:${KEYS})' (?:in undefined|of .*undefined)`,
    String.raw`undefined \(reading '(?:${KEYS})'\)`,
    "Rule must be an object with a `create` method",
  ].join("|"),
);

function isRemovedApi(error: unknown): error is Error {
  return error instanceof Error && CRASH.test(error.message);
}

/** True unless the plugin is adapted, or its peer range names this ESLint. */
function mayBeOutdated({ installed, compat, isAltered }: Registration, dir: string): boolean {
  return !compat && !isAltered && !(installed && isMadeForEslint(installed, dir));
}

const REMEDY = "Upgrade it, or add -compat to its line.";

/** A plugin that a config carries may have been adapted by it, so it is reported only if it is seen to crash. */
export function findOutdatedPackages({ collections, blocks }: ProjectConfig, trial: SampleRunner): CheckFinding[] {
  const enabled = getEnabledRules(blocks);
  return collections.flatMap((details) => {
    const { dir } = details;
    const plugins = details.registered.flatMap<CheckFinding>((registration) => {
      const { installed, place, namespace } = registration;
      if (!mayBeOutdated(registration, dir)) return [];
      const isCarried = details.claims.some(
        (other) => other.rank === "carried" && other.plugin === registration.plugin,
      );
      if (installed && !isCarried && !supportsEslint(installed, dir)) return createPeerFinding(installed, place, dir);
      const crashing = enabled.find((id) => splitId(id).namespace === namespace && isRemovedApi(trial(id)));
      if (crashing === undefined) return [];
      const name = [getPackageName(registration), getVersion(registration) ?? []].flat().join(" ");
      const message = `${name} uses an API that ESLint has removed, so ${crashing} crashes. ${REMEDY}`;
      return { kind: "peer", entry: formatLocation(place), message };
    });
    return [...plugins, ...findOutdatedConfigs(details)];
  });
}

/** -compat makes a plugin run, but npm still goes by its peer range. */
export function findAbsentOverrides({ collections, file }: ProjectConfig): CheckFinding[] {
  const dir = path.dirname(file);
  const adapted = listMembers(collections).filter(
    ({ entry, isPicked, readings = [] }) => isPicked && (entry.compat || readings.length > 0),
  );
  const [first] = adapted;
  if (!first || !hasNpmLock(dir)) return [];
  return findMissingOverrides(dir).map((override) => {
    const [name = ""] = override.keys;
    const { place } = (adapted.find((member) => member.name === name) ?? first).entry;
    const message =
      `By its peer ranges, ${name} refuses ESLint ${findEslint(dir)?.manifest.version ?? ""}, so "npm ci" fails ` +
      `without an entry in "overrides" of package.json. Run: ${formatOverrideCommand(dir, [override])}`;
    return { kind: "overrides", entry: formatLocation(place), message };
  });
}

function findOutdatedConfigs(details: CollectionInfo): CheckFinding[] {
  return listMembers([details]).flatMap(({ installed, isPicked, status, entry }) => {
    if (!installed || !isPicked || status !== "ok" || entry.compat) return [];
    const isPlugin = details.claims.some((registration) => registration.installed?.dir === installed.dir);
    const isOptional = installed.manifest.peerDependenciesMeta?.eslint?.optional;
    return isPlugin || isOptional || supportsEslint(installed, details.dir)
      ? []
      : createPeerFinding(installed, entry.place, details.dir);
  });
}

function createPeerFinding({ manifest }: Package, place: EntryLocation, dir: string): CheckFinding {
  const { name = "", version = "", peerDependencies } = manifest;
  const message =
    `${name} ${version} is made for ESLint ${peerDependencies?.eslint ?? ""}, but ` +
    `${findEslint(dir)?.manifest.version ?? ""} is running. ${REMEDY}`;
  return { kind: "peer", entry: formatLocation(place), message };
}
