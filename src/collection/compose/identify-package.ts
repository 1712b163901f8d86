// A preset holds only plugin objects. This finds the package that each one comes from.
import { createRequire } from "node:module";
import path from "node:path";
import { unique } from "../../shared/data.js";
import { importSync } from "../load/import-sync.js";
import { findPlugin } from "../load/loaded-module.js";
import { resolvePackage } from "../load/resolve.js";
import type { Plugin } from "../model/block.js";
import { hasSameRules, isSimilarPlugin, type Registration } from "../model/registration.js";
import { findEnclosingPackage, findPackage, getDeclaredNames, type Package } from "../packages/installed.js";

/**
 * Adds the plugin's package, which gives its version. A mere copy of the plugin is replaced by the object that `import`
 * gives, and a wrapped or altered one is kept. `dir` is the folder of the preset.
 */
export function identifyPackage(registration: Registration, dir: string): Registration {
  const { plugin, namespace } = registration;
  const stated = plugin.meta?.name;
  const names = unique([
    ...(stated?.includes("eslint") ? [stated] : []),
    inferPackageName(stated ?? namespace),
    inferPackageName(namespace),
  ]);
  const declared = getDeclaredNames(findEnclosingPackage(dir)?.manifest);
  for (const name of names) {
    const isDirect = registration.compat === "if-needed" || declared.includes(name);
    const via = isDirect ? undefined : findDependent(name, declared, dir);
    const traced = (isDirect || via) && matchPackage(name, registration, via?.dir ?? dir);
    if (traced) return { ...traced, via };
  }
  return registration;
}

function inferPackageName(name: string): string {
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

function matchPackage(name: string, registration: Registration, dir: string): Registration | undefined {
  const { plugin, place, compat } = registration;
  try {
    const installed = findPackage(name, dir);
    const imported = installed && findPlugin(importSync(resolvePackage(name, dir), name, place.file));
    if (!imported) return undefined;
    if (compat === "if-needed" || hasSameRules(imported, plugin))
      return { ...registration, installed, plugin: imported };
    const version = plugin.meta?.version;
    if (!isSimilarPlugin(imported, plugin) || (version && version !== imported.meta?.version)) return undefined;
    return { ...registration, installed, isAltered: !isCommonJsBuild(plugin, name, dir) };
  } catch {
    // The preset's own object still works if its package cannot be imported.
    return undefined;
  }
}

function isCommonJsBuild(plugin: Plugin, name: string, dir: string): boolean {
  const require = createRequire(dir + path.sep);
  try {
    const required = findPlugin(require.cache[require.resolve(name)]?.exports);
    return required !== undefined && hasSameRules(required, plugin);
  } catch {
    return false;
  }
}
