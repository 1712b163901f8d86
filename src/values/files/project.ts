import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { COMPONENT_FILE } from "../summary/components.js";
import type { Exports } from "../summary/scope.js";
import { SCRIPT_FILE, type Summary } from "../summary/summarize.js";
import { FileCache } from "./file-cache.js";
import { summarizeText } from "./parse.js";
import { forgetResolutions, resolveAfresh, resolveImport } from "./resolve.js";

/** Large JavaScript is mostly bundles, while large TypeScript is often generated types. */
const maxBytes = (path: string): number => (/tsx?$/i.test(path) ? 2_000_000 : 500_000);
const isCode = (path: string): boolean => SCRIPT_FILE.test(path) || COMPONENT_FILE.test(path);
/** A pause after which files may have been created or deleted. */
const PAUSE_MS = 1000;

const cacheOf = (isChecked: boolean): FileCache<Summary | undefined> =>
  new FileCache((path, text) => summarizeText(path, text, isChecked), maxBytes);
const [plainSummaries, checkedSummaries] = [cacheOf(false), cacheOf(true)];
const lintedInThisRun = new Set<string>();
let lastLintAt = 0;

/** ESLint does not say when a run starts. A pause shows it, and so does a file that comes a second time. */
function noteLint(path: string): void {
  if (lintedInThisRun.has(path) || performance.now() - lastLintAt > PAUSE_MS) {
    lintedInThisRun.clear();
    forgetResolutions();
  }
  lintedInThisRun.add(path);
  lastLintAt = performance.now();
}

/** The other files, as they are during one lint of one file. */
export class Project {
  readonly #read = new Map<string, Summary | undefined>();
  readonly #imported = new Map<string, Exports | undefined>();
  readonly #summaries: FileCache<Summary | undefined>;
  #hasLookedAfresh = false;

  constructor(
    readonly currentPath: string,
    isChecked: boolean,
  ) {
    this.#summaries = isChecked ? checkedSummaries : plainSummaries;
    noteLint(currentPath);
  }

  /** The linted text counts, saved or not. */
  setCurrent(text: string, summary: Summary): void {
    this.#read.set(this.currentPath, summary);
    if (SCRIPT_FILE.test(this.currentPath)) this.#summaries.offer(this.currentPath, text, summary);
  }

  /** Whether the linted file writes to a property of this name, on any object. */
  assignsProperty(key: string): boolean {
    return this.#read.get(this.currentPath)?.exports.scope.file.assignedProperties.has(key) ?? false;
  }

  /** Nothing for a file that is missing, unreadable, too large or does not parse. */
  read(path: string): Summary | undefined {
    if (!this.#read.has(path)) this.#read.set(path, isCode(path) ? tryToRead(this.#summaries, path) : undefined);
    return this.#read.get(path);
  }

  imported(specifier: string, importer: string): Exports | undefined {
    if (isBuiltin(specifier)) return undefined;
    const key = `${importer}\0${specifier}`;
    if (!this.#imported.has(key)) {
      const inSameFile = this.#read.get(importer)?.declaredModules.get(specifier);
      if (inSameFile) return inSameFile;
      let path = resolveImport(specifier, importer);
      if (!this.#hasLookedAfresh && (path === undefined || !(this.read(path) ?? existsSync(path)))) {
        // The file may have been created or renamed since the resolver last looked.
        this.#hasLookedAfresh = true;
        path = resolveAfresh(specifier, importer);
      }
      const summary = path === undefined ? undefined : this.read(path);
      this.#imported.set(key, summary?.declaredModules.get(specifier) ?? summary?.exports);
    }
    return this.#imported.get(key);
  }
}

function tryToRead(summaries: FileCache<Summary | undefined>, path: string): Summary | undefined {
  try {
    return summaries.get(path);
  } catch (error) {
    if (error instanceof Error && "syscall" in error) return undefined;
    throw error;
  }
}
