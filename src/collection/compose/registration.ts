import type { Plugin } from "../model/block.js";
import { importNow } from "../load/import-now.js";
import { resolvePackage } from "../load/resolve.js";
import { pluginOf } from "../load/loaded-module.js";
import { declaredNames, enclosingPackage, findPackage, type Package } from "../packages/installed.js";
import type { Place } from "../errors/place.js";

/** A plugin that an entry wants to have under a namespace. If several want one namespace, the registry decides. */
export interface Registration {
  namespace: string;
  plugin: Plugin;
  place: Place;
  /** A line of the collection itself outranks a line of a nested one, which outranks what a preset carries. */
  rank: "carried" | "nested" | "pinned";
  installed?: Package;
  /** The file or folder of a local plugin. */
  localPath?: string;
  /** Made out of loose or renamed rules, so that other such rules may share the namespace. */
  isLoose?: boolean;
  /** An eslintrc config cannot ask for `-compat`, so its plugins get it when their peer range calls for it. */
  compat?: "always" | "if-needed";
}

const ruleNames = (plugin: Plugin) => Object.keys(plugin.rules ?? {});

/** Two objects around the very same rules, as a plugin and the copy inside its presets are. */
function isTwin(a: Plugin, b: Plugin): boolean {
  if (a === b || (a.rules !== undefined && a.rules === b.rules)) return true;
  const names = ruleNames(a);
  return (
    names.length > 0 &&
    names.length === ruleNames(b).length &&
    names.every((name) => a.rules?.[name] === b.rules?.[name])
  );
}

/** Whether two plugin objects come from one package, perhaps in two versions, judged by the objects alone. */
export function looksAlike(a: Plugin, b: Plugin): boolean {
  if (isTwin(a, b)) return true;
  if (a.meta?.name && b.meta?.name) return a.meta.name === b.meta.name;
  const shared = ruleNames(a).filter((name) => Object.hasOwn(b.rules ?? {}, name)).length;
  const fewest = Math.min(ruleNames(a).length, ruleNames(b).length);
  return fewest === 0 ? ruleNames(a).length === ruleNames(b).length : shared * 2 >= fewest;
}

/** `eslint-plugin-x` gives `x`, `@s/eslint-plugin` gives `@s`, and `@s/eslint-plugin-x` gives `@s/x`. */
export function conventionalNamespace(packageName: string): string {
  return packageName.replace(/\/eslint-plugin$/, "").replace(/(?<=^|\/)eslint-plugin-/, "");
}

function conventionalPackage(namespace: string): string {
  if (!namespace.startsWith("@")) return `eslint-plugin-${namespace}`;
  return namespace.includes("/") ? namespace.replace("/", "/eslint-plugin-") : `${namespace}/eslint-plugin`;
}

/**
 * A preset hands over a bare object. This finds the package behind it, for its version, and swaps a twin for the
 * object that a user's `import` gives. A plugin that the preset has wrapped or altered is kept as it is.
 */
export function traceCarried(registration: Registration, dir: string): Registration {
  const { plugin, namespace, place } = registration;
  const isFromEslintrc = registration.compat === "if-needed";
  const declared = declaredNames(enclosingPackage(dir)?.manifest);
  for (const name of [plugin.meta?.name, conventionalPackage(namespace)]) {
    if (!name?.includes("eslint") || !(isFromEslintrc || declared.includes(name))) continue;
    try {
      const installed = findPackage(name, dir);
      const imported = installed && pluginOf(importNow(resolvePackage(name, dir), name, place.file));
      if (!imported) continue;
      if (isFromEslintrc || isTwin(imported, plugin)) return { ...registration, installed, plugin: imported };
      const version = plugin.meta?.version;
      if (looksAlike(imported, plugin) && (!version || version === imported.meta?.version))
        return { ...registration, installed };
    } catch {
      // The object in hand works whether or not its package can be imported.
    }
  }
  return registration;
}

/** Keyed by a plugin's first rule, and kept as long as that lives. */
const assembled = new WeakMap<object, Plugin[]>();

/** Gives the same object for the same rules each time, so that two picks of one collection can share a config. */
export function intern(plugin: Plugin): Plugin {
  const [first] = Object.values(plugin.rules ?? {});
  if (!first) return plugin;
  const known = assembled.get(first) ?? [];
  const twin = known.find((other) => isTwin(other, plugin));
  if (!twin) assembled.set(first, [...known, plugin]);
  return twin ?? plugin;
}
