import { isBuiltin } from "node:module";
import { getOrCreate } from "../shared/maps.js";
import { availableParser } from "../shared/oxc/load.js";
import { COMPONENT_FILE } from "../summary/components.js";
import type { Exports } from "../summary/scope.js";
import { SCRIPT_FILE, type Summary } from "../summary/summarize.js";
import type { LoadStyle } from "../summary/terms.js";
import { ifReadable, type FileParser } from "./files.js";
import { JSON_FILE, summarizeText, type SummaryOptions } from "./parse.js";
import type { Project } from "./project.js";

/** Large JavaScript is mostly bundles, while large TypeScript is often generated types. */
const getMaxBytes = (path: string): number => (/tsx?$/i.test(path) ? 2_000_000 : 500_000);
const isModule = (path: string): boolean => [SCRIPT_FILE, COMPONENT_FILE, JSON_FILE].some((name) => name.test(path));

type SummaryParser = FileParser<Summary | undefined, [Project, SummaryOptions]>;
const PLAIN_SUMMARIES: SummaryParser = { parse: summarizeText, getMaxBytes };
const CHECKED_SUMMARIES: SummaryParser = { ...PLAIN_SUMMARIES };

/** The other files, as they are during one lint of one file. */
export class ModuleGraph {
  readonly #read = new Map<string, Summary | undefined>();
  readonly #resolved = new Map<string, string[]>();
  readonly #parser: SummaryParser;
  #hasLookedAfresh = false;
  /** Missing when no file is being linted. */
  current: Summary | undefined;

  constructor(
    readonly project: Project,
    readonly currentPath: string,
    private readonly options: SummaryOptions,
  ) {
    this.#parser = options.isChecked ? CHECKED_SUMMARIES : PLAIN_SUMMARIES;
  }

  /** The linted text counts, saved or not. */
  setCurrent(text: string, summary: Summary): void {
    this.#read.set(this.currentPath, (this.current = summary));
    if (SCRIPT_FILE.test(this.currentPath)) this.project.files.offer(this.#parser, this.currentPath, text, summary);
  }

  /** Whether the linted file writes to a property of this name, on any object. */
  assignsProperty(key: string): boolean {
    return this.#read.get(this.currentPath)?.exports.scope.file.assignedProperties.has(key) ?? false;
  }

  /** Nothing for a file that is missing, unreadable, too large or does not parse. */
  read(path: string): Summary | undefined {
    if (!this.#read.has(path))
      this.#read.set(path, isModule(path) && availableParser() ? this.#tryToRead(path) : undefined);
    return this.#read.get(path);
  }

  /** Nothing where hosts would load different files. */
  imported(specifier: string, importer: string, style: LoadStyle = "import"): Exports | undefined {
    if (isBuiltin(specifier)) return undefined;
    const inSameFile = getDeclaredModule(this.#read.get(importer), specifier);
    if (inSameFile) return inSameFile;
    const [path, another] = this.resolvePaths(specifier, importer, style);
    const summary = path === undefined || another !== undefined ? undefined : this.read(path);
    return getDeclaredModule(summary, specifier) ?? summary?.exports;
  }

  /** Every file that an import may load. */
  resolvePaths(specifier: string, importer: string, style: LoadStyle = "import"): string[] {
    if (isBuiltin(specifier)) return [];
    const request = [specifier, importer, /\.cts$/i.test(importer) ? "require" : style] as const;
    return getOrCreate(this.#resolved, request.join("\0"), () => {
      const { resolver, files, options } = this.project;
      const paths = resolver.resolve(...request);
      if (options.isSingleRun || this.#hasLookedAfresh) return paths;
      // A missing package is common, and to look again for it would empty the resolver's cache for every file.
      const isInDoubt = paths.length === 0 ? specifier.startsWith(".") : !paths.every((path) => files.exists(path));
      if (!isInDoubt) return paths;
      // The file may have been created or renamed since the resolver last looked.
      this.#hasLookedAfresh = true;
      return resolver.resolveAfresh(...request);
    });
  }

  #tryToRead(path: string): Summary | undefined {
    return ifReadable(() => this.project.files.memoizeByFile(this.#parser, path, this.project, this.options));
  }
}

const getDeclaredModule = (summary: Summary | undefined, specifier: string): Exports | undefined =>
  summary?.isModule ? undefined : summary?.declaredModules.get(specifier);
