// oxc's resolver gives up on every import near a package.json that is not UTF-8, though Node reads such a file.
import { realpathSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Exsolve from "exsolve";
import { require } from "../../shared/lazy.js";
import { ancestors } from "../../shared/paths.js";
import { readJsonObject } from "../json.js";
import { exists, getStamp } from "../stamp.js";

export interface ResolveRules {
  extensionAlias: Record<string, string[]>;
  extensions: string[];
  conditionNames: string[];
  mainFields: string[];
}

export function resolveLeniently(specifier: string, importer: string, rules: ResolveRules): string | undefined {
  const found = specifier.startsWith(".")
    ? resolveFile(resolve(dirname(importer), specifier), rules)
    : (resolveInPackage(specifier, importer, rules) ?? resolveInPackage(`@types/${specifier}`, importer, rules));
  return found && realpathSync.native(found);
}

function resolveInPackage(specifier: string, importer: string, rules: ResolveRules): string | undefined {
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? "";
  const folder = Array.from(ancestors(dirname(importer)), (above) => join(above, "node_modules", name)).find(exists);
  if (folder !== undefined && readJsonObject(join(folder, "package.json"))?.exports === undefined)
    return resolveFile(folder + specifier.slice(name.length), rules);
  try {
    const options = { from: pathToFileURL(importer), conditions: rules.conditionNames, cache: false };
    return resolveFile(resolve((require("exsolve") as typeof Exsolve).resolveModulePath(specifier, options)), rules);
  } catch {
    return undefined;
  }
}

function resolveFile(path: string, { extensionAlias, extensions, mainFields }: ResolveRules): string | undefined {
  const spellings = (base: string): string[] =>
    extensionAlias[extname(base)]?.map((ending) => base.slice(0, -extname(base).length) + ending) ?? [
      base,
      ...extensions.map((ending) => base + ending),
    ];
  const manifest = readJsonObject(join(path, "package.json"));
  const mains = mainFields.map((field) => manifest?.[field]).filter((main) => typeof main === "string");
  return [path, ...mains.map((main) => join(path, main)), join(path, "index")]
    .flatMap(spellings)
    .find((candidate) => getStamp(candidate));
}
