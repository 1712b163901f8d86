import type { Rule } from "eslint";
import { displayPath } from "../../shared/paths.js";
import { quote } from "../../shared/wording.js";
import type { Package } from "../packages/installed.js";
import { splitId, type Plugin } from "./block.js";
import type { EntryLocation } from "./problem.js";

/** An entry's request to register a plugin under a namespace. `register` chooses between competing requests. */
export interface Registration {
  namespace: string;
  plugin: Plugin;
  place: EntryLocation;
  /** A line of the collection itself outranks a line of a nested one, which outranks what a preset carries. */
  rank: "carried" | "nested" | "pinned";
  installed?: Package;
  /** The package through which a config got the plugin, if it does not depend on the plugin itself. */
  via?: Package;
  /** A config has wrapped the package's rules, as it does to make them run on a newer ESLint. */
  isAltered?: boolean;
  /** The presets of a line's own plugin. */
  presetNames?: string[];
  /** The local config that carries a plugin of no known package. */
  definedIn?: string;
  /** The file or folder of a local plugin. */
  localPath?: string;
  /** Made out of loose or renamed rules, so that other such rules may share the namespace. */
  isLoose?: boolean;
  /** An eslintrc config cannot ask for `-compat`, so its plugins get it when their peer range calls for it. */
  compat?: "always" | "if-needed";
}

const ruleNames = (plugin: Plugin) => Object.keys(plugin.rules ?? {});

/** True for a plugin and the copy of it inside its presets, which are different objects with identical rules. */
export function hasSameRules(a: Plugin, b: Plugin): boolean {
  if (a === b || (a.rules !== undefined && a.rules === b.rules)) return true;
  const names = ruleNames(a);
  return (
    names.length > 0 &&
    names.length === ruleNames(b).length &&
    names.every((name) => a.rules?.[name] === b.rules?.[name])
  );
}

/** The fraction of rule names that two plugins share. `pickSize` chooses which plugin's count to divide by. */
export function measureSimilarity(a: Plugin, b: Plugin, pickSize: (a: number, b: number) => number): number {
  const [namesOfA, namesOfB] = [ruleNames(a), ruleNames(b)];
  if (namesOfA.length === 0 || namesOfB.length === 0) return Number(namesOfA.length === namesOfB.length);
  return namesOfA.filter((name) => namesOfB.includes(name)).length / pickSize(namesOfA.length, namesOfB.length);
}

/** Whether one object may be a copy, a part or another version of the other. */
export function isSimilarPlugin(a: Plugin, b: Plugin): boolean {
  if (hasSameRules(a, b)) return true;
  return a.meta?.name && b.meta?.name ? a.meta.name === b.meta.name : measureSimilarity(a, b, Math.min) >= 0.5;
}

/** `eslint-plugin-x` gives `x`, `@s/eslint-plugin` gives `@s`, and `@s/eslint-plugin-x` gives `@s/x`. */
export function inferNamespace(packageName: string): string {
  return packageName.replace(/\/eslint-plugin$/, "").replace(/(?<=^|\/)eslint-plugin-/, "");
}

/** Keyed by a plugin's first rule, and kept as long as that lives. */
const assembled = new WeakMap<object, Plugin[]>();

/** Gives the same object for the same rules each time, so that two picks of one collection can share a config. */
export function internPlugin(plugin: Plugin): Plugin {
  const [first] = Object.values(plugin.rules ?? {});
  if (!first) return plugin;
  const known = assembled.get(first) ?? [];
  const twin = known.find((other) => hasSameRules(other, plugin));
  if (!twin) assembled.set(first, [...known, plugin]);
  return twin ?? plugin;
}

/** Two versions of one plugin were wanted, and only one can be registered. */
export interface VersionConflict {
  winner: Registration;
  loser: Registration;
  /** Rules that were turned on, but that the winner does not have. */
  dropped: string[];
}

export function getPackageName({ installed, localPath, namespace, plugin }: Registration): string {
  const path = localPath && displayPath(localPath);
  return installed?.manifest.name ?? path ?? plugin.meta?.name ?? `the plugin ${quote(namespace)}`;
}

export function getVersion({ installed, plugin }: Registration): string | undefined {
  return installed?.manifest.version ?? plugin.meta?.version;
}

export function findRule(registered: readonly Registration[], id: string): Rule.RuleModule | undefined {
  const { namespace, name } = splitId(id);
  const rules = registered.find((one) => one.namespace === namespace)?.plugin.rules ?? {};
  return Object.hasOwn(rules, name) ? (rules[name] as Rule.RuleModule) : undefined;
}

export function getPluginRuleIds(registration: Registration): string[] {
  return Object.keys(registration.plugin.rules ?? {}).map((name) => `${registration.namespace}/${name}`);
}
