// Aliases that the resolver does not know: those of a jsconfig.json, those of a tsconfig.json that it cannot read or
// whose base is not installed, and those of a bundler's config, which is code and so is never run.
import { dirname, join } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { isObject } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";
import { getOrCreate } from "../../shared/maps.js";
import { ancestors } from "../../shared/paths.js";
import { readJsonObject } from "../json.js";
import { exists } from "../stamp.js";

type Matcher = (specifier: string) => string[];

interface AliasScope {
  /** From the importer's folder up to that of its package. */
  folders: string[];
  matchers: Matcher[];
}

const tsconfig = once(() => require("get-tsconfig") as typeof Tsconfig);

const CONFIG_FILES = ["jsconfig.json", "tsconfig.json", "tsconfig.app.json"];
/** Keyed by folder, and kept until `forgetAliases`. */
const surroundings = new Map<string, AliasScope>();

/** Groups of paths that a specifier may stand for, the likeliest group first. Within a group, none is likelier. */
export function getAliasTargets(specifier: string, importer: string): string[][] {
  const { folders, matchers } = getAliasScope(dirname(importer));
  const configured = matchers.flatMap((match) => match(specifier)).map((path) => [path]);
  const [, alias, rest = ""] = /^(@@?|~~?|\$lib|\w+)\/(.+)$/.exec(specifier) ?? [];
  const root = folders.at(-1);
  if (alias === undefined || root === undefined) return configured;
  if (alias === "$lib") return [...configured, [join(root, "src/lib", rest)]];
  // `app/constants`: a bundler may look for packages in the project's own folder.
  if (/^\w/.test(alias)) return hasDependency(root, alias) ? configured : [...configured, [join(root, specifier)]];
  const under = (folder: string): string[] => [join(folder, rest), join(folder, "src", rest)];
  return [...configured, under(root), folders.slice(0, -1).flatMap(under)];
}

function hasDependency(root: string, name: string): boolean {
  const manifest = readJsonObject(join(root, "package.json")) ?? {};
  return Object.entries(manifest).some(
    ([field, names]) => /ependencies$/.test(field) && isObject(names) && name in names,
  );
}

function getAliasScope(folder: string): AliasScope {
  return getOrCreate(surroundings, folder, () => {
    const own = CONFIG_FILES.flatMap((name) => createMatcher(join(folder, name)) ?? []);
    const [, parent] = ancestors(folder);
    const isRoot = ["package.json", ".git"].some((name) => exists(join(folder, name)));
    const outer = isRoot || parent === undefined ? { folders: [], matchers: [] } : getAliasScope(parent);
    return { folders: [folder, ...outer.folders], matchers: [...own, ...outer.matchers] };
  });
}

function createMatcher(path: string): Matcher | undefined {
  const config = readJsonObject(path);
  try {
    const match = config && tsconfig().createPathsMatcher({ path, config: resolveExtends(path, config) });
    return match ?? undefined;
  } catch {
    // TypeScript would refuse these `paths` too.
    return undefined;
  }
}

function resolveExtends(path: string, config: Record<string, unknown>): Tsconfig.TsConfigJsonResolved {
  try {
    return config.extends === undefined ? config : tsconfig().parseTsconfig(path);
  } catch {
    return config;
  }
}

export function forgetAliases(): void {
  surroundings.clear();
}
