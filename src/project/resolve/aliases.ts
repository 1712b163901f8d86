// Aliases that the resolver does not know: those of a jsconfig.json, those of a tsconfig.json that it cannot read or
// whose base is not installed, and those of a bundler's config, which is code and so is never run.
import { dirname, join } from "node:path";
import type * as Tsconfig from "get-tsconfig";
import { isObject } from "../../shared/data.js";
import { once, require } from "../../shared/lazy.js";
import { entryOf } from "../../shared/maps.js";
import { ancestors } from "../../shared/paths.js";
import { readJsonObject } from "../json.js";
import { exists } from "../stamp.js";

type Matcher = (specifier: string) => string[];

interface Surroundings {
  /** From the importer's folder up to that of its package. */
  folders: string[];
  matchers: Matcher[];
}

const tsconfig = once(() => require("get-tsconfig") as typeof Tsconfig);

const CONFIG_FILES = ["jsconfig.json", "tsconfig.json", "tsconfig.app.json"];
/** Keyed by folder, and kept until `forgetAliases`. */
const surroundings = new Map<string, Surroundings>();

/** Groups of paths that a specifier may stand for, the likeliest group first. Within a group, none is likelier. */
export function aliasTargets(specifier: string, importer: string): string[][] {
  const { folders, matchers } = surroundingsOf(dirname(importer));
  const configured = matchers.flatMap((match) => match(specifier)).map((path) => [path]);
  const [, alias, rest = ""] = /^(@@?|~~?|\$lib|\w+)\/(.+)$/.exec(specifier) ?? [];
  const root = folders.at(-1);
  if (alias === undefined || root === undefined) return configured;
  if (alias === "$lib") return [...configured, [join(root, "src/lib", rest)]];
  // `app/constants`: a bundler may look for packages in the project's own folder.
  if (/^\w/.test(alias)) return dependsOn(root, alias) ? configured : [...configured, [join(root, specifier)]];
  const under = (folder: string): string[] => [join(folder, rest), join(folder, "src", rest)];
  return [...configured, under(root), folders.slice(0, -1).flatMap(under)];
}

function dependsOn(root: string, name: string): boolean {
  const manifest = readJsonObject(join(root, "package.json")) ?? {};
  return Object.entries(manifest).some(
    ([field, names]) => /ependencies$/.test(field) && isObject(names) && name in names,
  );
}

function surroundingsOf(folder: string): Surroundings {
  return entryOf(surroundings, folder, () => {
    const own = CONFIG_FILES.flatMap((name) => matcherOf(join(folder, name)) ?? []);
    const [, parent] = ancestors(folder);
    const isRoot = ["package.json", ".git"].some((name) => exists(join(folder, name)));
    const outer = isRoot || parent === undefined ? { folders: [], matchers: [] } : surroundingsOf(parent);
    return { folders: [folder, ...outer.folders], matchers: [...own, ...outer.matchers] };
  });
}

function matcherOf(path: string): Matcher | undefined {
  const config = readJsonObject(path);
  try {
    const match = config && tsconfig().createPathsMatcher({ path, config: withBases(path, config) });
    return match ?? undefined;
  } catch {
    // TypeScript would refuse these `paths` too.
    return undefined;
  }
}

function withBases(path: string, config: Record<string, unknown>): Tsconfig.TsConfigJsonResolved {
  try {
    return config.extends === undefined ? config : tsconfig().parseTsconfig(path);
  } catch {
    return config;
  }
}

export function forgetAliases(): void {
  surroundings.clear();
}
