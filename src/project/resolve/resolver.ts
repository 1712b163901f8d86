import { dirname, extname } from "node:path";
import { unique } from "../../shared/data.js";
import { isInstalledPath, relativePath } from "../../shared/paths.js";
import type { LoadStyle } from "../../summary/terms.js";
import type { Project } from "../project.js";
import { getAliasTargets } from "./aliases.js";
import { findDeclaringFiles } from "./declared-modules.js";
import { getConditions, HostResolvers } from "./hosts.js";
import { getSourceCandidates } from "./sources.js";

type Request = [specifier: string, importer: string, style: LoadStyle];

const getKey = (...[specifier, importer, style]: Request): string =>
  [dirname(importer), extname(importer), style, specifier].join("\0");

export class Resolver {
  readonly #hosts: HostResolvers;
  /** Kept for one run. An editor keeps no misses. */
  readonly #answers = new Map<string, string[]>();

  #run = -1;

  constructor(private readonly project: Project) {
    this.#hosts = new HostResolvers(project);
  }

  /** The files that an import may load. There are several where hosts differ, as Node and a browser's bundler may. */
  resolve(...request: Request): string[] {
    const { tracker, options, run } = this.project;
    return tracker.track(["import", ...request], () => {
      if (this.#run !== run) this.#beginRun();
      const known = this.#answers.get(getKey(...request));
      if (known) return known;
      const paths = this.#find(...request);
      if (paths.length > 0 || options.isSingleRun) this.#answers.set(getKey(...request), paths);

      return paths;
    });
  }

  /** Resolves against the disk as it is now. */
  resolveAfresh(...request: Request): string[] {
    this.#answers.delete(getKey(...request));
    this.#hosts.clearCache();
    return this.resolve(...request);
  }

  #find(...[specifier, importer, style]: Request): string[] {
    const { project } = this;
    const found = this.#hosts.resolve(specifier, importer, style);
    if (specifier.startsWith(".") || isInstalledPath(importer)) return found;
    const declaring = findDeclaringFiles(project, specifier, importer);
    if (declaring.length > 0) return declaring;

    const resolvePath = (path: string) =>
      this.#hosts.resolve(`./${relativePath(dirname(importer), path)}`, importer, style);
    const resolveFirst = (groups: string[][]): string[] => {
      for (const group of groups) {
        const paths = group.flatMap(resolvePath);
        if (paths.length > 0) return unique(paths);
      }
      return [];
    };
    const sources = getSourceCandidates(
      project,
      { specifier, importer, found: found[0] },
      getConditions(project, importer, style),
    ).map((candidates) => resolveFirst(candidates.map((path) => [path])));
    const isTraced = sources.every((paths) => paths.length > 0) && sources.flat().some((path) => !found.includes(path));
    if (isTraced) return unique(sources.flat());
    return found.length > 0 ? found : resolveFirst(getAliasTargets(project, specifier, importer));
  }

  #beginRun(): void {
    this.#answers.clear();
    this.#run = this.project.run;
    this.#hosts.clearCache();
  }
}
