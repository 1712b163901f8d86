// A preset hands over a bare object. This finds the package behind it.
import { createRequire } from "node:module";
import path from "node:path";
import { unique } from "../../shared/data.js";
import { importNow } from "../load/import-now.js";
import { pluginOf } from "../load/loaded-module.js";
import { resolvePackage } from "../load/resolve.js";
import type { Plugin } from "../model/block.js";
import { isTwin, looksAlike, type Registration } from "../model/registration.js";
import { declaredNames, enclosingPackage, findPackage, type Package } from "../packages/installed.js";

/**
 * Adds the plugin's package, for its version, and swaps a twin for the object that a user's `import` gives. A plugin
 * that the preset has wrapped or altered is kept as it is. `dir` is the folder of the preset.
 */
export function traceCarried(registration: Registration, dir: string): Registration {
  const { plugin, namespace } = registration;
  const stated = plugin.meta?.name;
  const names = unique([
    ...(stated?.includes("eslint") ? [stated] : []),
    conventionalPackage(stated ?? namespace),
    conventionalPackage(namespace),
  ]);
  const declared = declaredNames(enclosingPackage(dir)?.manifest);
  for (const name of names) {
    const isDirect = registration.compat === "if-needed" || declared.includes(name);
    const via = isDirect ? undefined : findDependent(name, declared, dir);
    const traced = (isDirect || via) && traceTo(name, registration, via?.dir ?? dir);
    if (traced) return { ...traced, via };
  }
  return registration;
}

function conventionalPackage(name: string): string {
  if (name.includes("eslint-plugin")) return name;
  if (!name.startsWith("@")) return `eslint-plugin-${name}`;
  return name.includes("/") ? name.replace("/", "/eslint-plugin-") : `${name}/eslint-plugin`;
}

/** The declared package that depends on `name`, as typescript-eslint does on its plugin. */
function findDependent(name: string, declared: readonly string[], dir: string): Package | undefined {
  return declared
    .filter((other) => other.includes("eslint"))
    .map((other) => findPackage(other, dir))
    .find((other) => other?.manifest.dependencies?.[name] !== undefined);
}

function traceTo(name: string, registration: Registration, dir: string): Registration | undefined {
  const { plugin, place, compat } = registration;
  try {
    const installed = findPackage(name, dir);
    const imported = installed && pluginOf(importNow(resolvePackage(name, dir), name, place.file));
    if (!imported) return undefined;
    if (compat === "if-needed" || isTwin(imported, plugin)) return { ...registration, installed, plugin: imported };
    const version = plugin.meta?.version;
    if (!looksAlike(imported, plugin) || (version && version !== imported.meta?.version)) return undefined;
    return { ...registration, installed, isAltered: !isCommonJsBuild(plugin, name, dir) };
  } catch {
    // The object in hand works whether or not its package can be imported.
    return undefined;
  }
}

function isCommonJsBuild(plugin: Plugin, name: string, dir: string): boolean {
  const require = createRequire(dir + path.sep);
  try {
    const required = pluginOf(require.cache[require.resolve(name)]?.exports);
    return required !== undefined && isTwin(required, plugin);
  } catch {
    return false;
  }
}
