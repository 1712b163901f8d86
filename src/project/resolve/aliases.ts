// Aliases that the resolver does not know: those of a jsconfig.json, those of a tsconfig.json that it cannot read or
// whose base is not installed, and those of a bundler's config, which is code and so is never run.
import { dirname, join } from "node:path";
import { attempt } from "../../shared/data.js";
import { ancestors } from "../../shared/paths.js";
import { getDependencies } from "../packages.js";
import type { Project } from "../project.js";
import { CONFIG_FILES, readTsconfig, tsconfig } from "./tsconfig.js";

type Matcher = (specifier: string) => string[];

interface AliasScope {
  /** From the importer's folder up to that of its package. */
  folders: string[];
  matchers: Matcher[];
}

/** Groups of paths that a specifier may stand for, the likeliest group first. Within a group, none is likelier. */
export function getAliasTargets(project: Project, specifier: string, importer: string): string[][] {
  const { folders, matchers } = getAliasScope(project, dirname(importer));
  const configured = matchers.flatMap((match) => match(specifier)).map((path) => [path]);
  const [, alias, rest = ""] = /^(@@?|~~?|\$lib|\w+)\/(.+)$/.exec(specifier) ?? [];
  const root = folders.at(-1);
  if (alias === undefined || root === undefined) return configured;
  if (alias === "$lib") return [...configured, [join(root, "src/lib", rest)]];
  // `app/constants`: a bundler may look for packages in the project's own folder.
  if (/^\w/.test(alias))
    return getDependencies(project.files.readJson(join(root, "package.json"))).includes(alias)
      ? configured
      : [...configured, [join(root, specifier)]];
  const under = (folder: string): string[] => [join(folder, rest), join(folder, "src", rest)];
  return [...configured, under(root), folders.slice(0, -1).flatMap(under)];
}

function getAliasScope(project: Project, folder: string): AliasScope {
  return project.memoizeForRun(getAliasScope, folder, () => {
    const own = CONFIG_FILES.flatMap((name) => createMatcher(project, join(folder, name)) ?? []);
    const [, parent] = ancestors(folder);
    const isRoot = ["package.json", ".git"].some((name) => project.files.exists(join(folder, name)));
    const outer = isRoot || parent === undefined ? { folders: [], matchers: [] } : getAliasScope(project, parent);
    return { folders: [folder, ...outer.folders], matchers: [...own, ...outer.matchers] };
  });
}

function createMatcher(project: Project, path: string): Matcher | undefined {
  const config = readTsconfig(project, path);
  // If this throws, TypeScript would refuse these `paths` too.
  return attempt(() => config && tsconfig().createPathsMatcher(config)) ?? undefined;
}
