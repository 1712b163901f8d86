import { dirname, extname } from "node:path";
import { unique } from "../../shared/data.js";
import { isInstalledPath, relativePath } from "../../shared/paths.js";
import type { LoadStyle } from "../../summary/terms.js";
import type { Project } from "../project.js";
import { getAliasTargets } from "./aliases.js";
import { HostResolvers } from "./hosts.js";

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
      const found = this.#hosts.resolve(...request);
      const paths = found.length > 0 ? found : this.#resolveAlias(...request);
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

  #resolveAlias(...[specifier, importer, style]: Request): string[] {
    if (specifier.startsWith(".") || isInstalledPath(importer)) return [];
    for (const targets of getAliasTargets(this.project, specifier, importer)) {
      const paths = targets.flatMap((target) =>
        this.#hosts.resolve(`./${relativePath(dirname(importer), target)}`, importer, style),
      );
      if (paths.length > 0) return unique(paths);
    }
    return [];
  }

  #beginRun(): void {
    this.#answers.clear();
    this.#run = this.project.run;
    this.#hosts.clearCache();
  }
}
