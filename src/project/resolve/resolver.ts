import { realpathSync } from "node:fs";
import { dirname, extname } from "node:path";
import { unique } from "../../shared/data.js";
import { relativePath } from "../../shared/paths.js";
import type { LoadStyle } from "../../summary/terms.js";
import { observed } from "../observed.js";
import { onceWhileStill, run } from "../run.js";
import { forgetAliases, getAliasTargets } from "./aliases.js";
import { forgetDisk, resolveForAllHosts } from "./hosts.js";
import { ResolverInputs } from "./inputs.js";

type Request = [specifier: string, importer: string, style: LoadStyle];

/** Kept for a command's run, and in an editor until their inputs change. An editor keeps no misses. */
const isCounterpart = new Map<string, string[]>();
let inputs: ResolverInputs | undefined;
let answeredIn = -1;

const getKey = (...[specifier, importer, style]: Request): string =>
  [dirname(importer), extname(importer), style, specifier].join("\0");

export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export const realPath = observed(
  "real path",
  onceWhileStill((path) => {
    try {
      return realpathSync.native(path);
    } catch {
      return path;
    }
  }),
);

/** The files that an import may load. There are several where hosts differ, as Node and a browser's bundler may. */
export const resolveImport = observed("import", (...request: Request): string[] => {
  if (answeredIn !== run.number) startRun();
  const known = isCounterpart.get(getKey(...request));
  if (known) return known;
  const found = resolveForAllHosts(...request);
  const paths = found.length > 0 ? found : resolveAlias(...request);
  if (paths.length > 0 || run.isSingleRun) isCounterpart.set(getKey(...request), paths);
  if (paths.length > 0) inputs?.add(request[0], request[1], paths);
  return paths;
});

function resolveAlias(...[specifier, importer, style]: Request): string[] {
  if (specifier.startsWith(".") || isInstalled(importer)) return [];
  for (const targets of getAliasTargets(specifier, importer)) {
    const paths = targets.flatMap((target) =>
      resolveForAllHosts(`./${relativePath(dirname(importer), target)}`, importer, style),
    );
    if (paths.length > 0) return unique(paths);
  }
  return [];
}

/** Resolves against the disk as it is now. */
export function resolveAfresh(...request: Request): string[] {
  isCounterpart.delete(getKey(...request));
  forgetDisk();
  return resolveImport(...request);
}

function startRun(): void {
  if (run.isSingleRun || !inputs || inputs.haveChanged) {
    isCounterpart.clear();
    inputs = run.isSingleRun ? undefined : new ResolverInputs();
  }
  answeredIn = run.number;
  forgetAliases();
  forgetDisk();
}
