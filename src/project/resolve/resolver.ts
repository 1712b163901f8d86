import { realpathSync } from "node:fs";
import { dirname, extname } from "node:path";
import { unique } from "../../shared/data.js";
import { relativePath } from "../../shared/paths.js";
import type { LoadStyle } from "../../summary/terms.js";
import { aliasTargets, forgetAliases } from "./aliases.js";
import { filesOfHosts, forgetDisk } from "./hosts.js";
import { observed } from "../observed.js";
import { ResolverInputs } from "./inputs.js";
import { onceWhileStill, run } from "../run.js";

type Request = [specifier: string, importer: string, style: LoadStyle];

/** Kept for a command's run, and in an editor until their inputs change. An editor keeps no misses. */
const answers = new Map<string, string[]>();
let inputs: ResolverInputs | undefined;
let answeredIn = -1;

const keyOf = (...[specifier, importer, style]: Request): string =>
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
  const known = answers.get(keyOf(...request));
  if (known) return known;
  const found = filesOfHosts(...request);
  const paths = found.length > 0 ? found : filesOfAlias(...request);
  if (paths.length > 0 || run.isStill) answers.set(keyOf(...request), paths);
  if (paths.length > 0) inputs?.add(request[0], request[1], paths);
  return paths;
});

function filesOfAlias(...[specifier, importer, style]: Request): string[] {
  if (specifier.startsWith(".") || isInstalled(importer)) return [];
  for (const targets of aliasTargets(specifier, importer)) {
    const paths = targets.flatMap((target) =>
      filesOfHosts(`./${relativePath(dirname(importer), target)}`, importer, style),
    );
    if (paths.length > 0) return unique(paths);
  }
  return [];
}

/** Resolves against the disk as it is now. */
export function resolveAfresh(...request: Request): string[] {
  answers.delete(keyOf(...request));
  forgetDisk();
  return resolveImport(...request);
}

function startRun(): void {
  if (run.isStill || !inputs || inputs.haveChanged) {
    answers.clear();
    inputs = run.isStill ? undefined : new ResolverInputs();
  }
  answeredIn = run.number;
  forgetAliases();
  forgetDisk();
}
