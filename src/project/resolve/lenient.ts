// oxc's resolver gives up on every import near a package.json that is not UTF-8, though Node reads such a file.
import { realpathSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Exsolve from "exsolve";
import { require } from "../../shared/lazy.js";
import { findInstalledPackage, getPackageName } from "../packages.js";
import type { Project } from "../project.js";

export interface ResolveRules {
  extensionAlias: Record<string, string[]>;
  extensions: string[];
  conditionNames: string[];
  mainFields: string[];
}

export function resolveLeniently(
  project: Project,
  specifier: string,
  importer: string,
  rules: ResolveRules,
): string | undefined {
  const found = specifier.startsWith(".")
    ? resolveFile(project, resolve(dirname(importer), specifier), rules)
    : (resolveInPackage(project, specifier, importer, rules) ??
      resolveInPackage(project, `@types/${specifier}`, importer, rules));
  return found && realpathSync.native(found);
}

function resolveInPackage(
  project: Project,
  specifier: string,
  importer: string,
  rules: ResolveRules,
): string | undefined {
  const name = getPackageName(specifier);
  const installed = findInstalledPackage(project, importer, name);
  if (installed && installed.manifest.exports === undefined)
    return resolveFile(project, installed.folder + specifier.slice(name.length), rules);
  try {
    const options = { from: pathToFileURL(importer), conditions: rules.conditionNames, cache: false };
    return resolveFile(
      project,
      resolve((require("exsolve") as typeof Exsolve).resolveModulePath(specifier, options)),
      rules,
    );
  } catch {
    return undefined;
  }
}

function resolveFile(
  project: Project,
  path: string,
  { extensionAlias, extensions, mainFields }: ResolveRules,
): string | undefined {
  const spellings = (base: string): string[] =>
    extensionAlias[extname(base)]?.map((ending) => base.slice(0, -extname(base).length) + ending) ?? [
      base,
      ...extensions.map((ending) => base + ending),
    ];
  const manifest = project.files.readJson(join(path, "package.json"));
  const mains = mainFields.map((field) => manifest?.[field]).filter((main) => typeof main === "string");
  return [path, ...mains.map((main) => join(path, main)), join(path, "index")]
    .flatMap(spellings)
    .find((candidate) => project.files.getStamp(candidate)?.isFile);
}
