// The project's files, and how they import one another.
import { existsSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import type { ResolvedImport } from "../../edits/specifiers.js";
import { findPackage, getDependencies, getPackageName } from "../../project/packages.js";
import type { Project } from "../../project/project.js";
import { unique } from "../../shared/data.js";
import { once } from "../../shared/lazy.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { ancestors, isInside, isInstalledPath, isTestFile, relativePath } from "../../shared/paths.js";
import { getKnownEnums, type FileFacts } from "../read/facts.js";
import type { ProjectFacts } from "../read/read-project.js";
import { hasCompilerOption } from "./compiler-options.js";

/** As much as is known of a file before it exists. */
export type Module = Pick<FileFacts, "path" | "format" | "isTypeScript"> & {
  /** Whether `--to` names it. */
  isRequested?: boolean;
};

const MAX_PEERS = 40;

export class Codebase {
  readonly enums = once(() => [...getKnownEnums(this.files.values()), ...this.facts.generated]);
  readonly #filesByKind = once(() => groupBy(this.files.values(), (file) => this.getKind(file)));
  readonly #filesByAncestor = once(() => {
    const index = new Map<string, FileFacts[]>();
    for (const file of this.files.values())
      for (const folder of ancestors(dirname(file.path)))
        getOrCreate(index, `${this.getKind(file)}\0${folder}`, () => []).push(file);
    return index;
  });
  readonly #typedFiles = once(() => {
    const typed = [...this.files.values()].flatMap(({ path, isTypeScript }) => (isTypeScript ? path : []));
    const byFolder = [...groupBy(typed, dirname).values()];
    const found = new Set(byFolder.filter(([path]) => hasCompilerOption(this.project, path, "allowJs")).flat());
    for (const path of found) for (const link of this.getLocalImports(path)) found.add(link.path);
    return found;
  });
  readonly #importsBelow = new Map<string, ResolvedImport[]>();
  readonly #reached = new Map<string, boolean>();
  readonly #links = new Map<string, ResolvedImport[]>();
  readonly #packages = new Map<string, string>();
  readonly #kinds = new Map<string, string>();
  readonly #importedKinds = new Map<string, Set<string>>();

  constructor(
    readonly project: Project,
    readonly root: string,
    readonly facts: ProjectFacts,
  ) {}

  get files(): ReadonlyMap<string, FileFacts> {
    return this.facts.files;
  }

  /** A file's imports of the project's own files. */
  getLocalImports(path: string): ResolvedImport[] {
    return getOrCreate(this.#links, path, () => this.resolve(path, this.files.get(path)?.imports ?? []));
  }

  resolve(importer: string, specifiers: readonly string[]): ResolvedImport[] {
    const style = this.files.get(importer)?.format === "commonjs" ? "require" : "import";
    return specifiers.flatMap((specifier) =>
      this.project.resolver
        .resolve(specifier, importer, style)
        .flatMap((path) => (isInstalledPath(path) ? [] : [{ specifier, path }])),
    );
  }

  getPackage(path: string): string {
    return getOrCreate(this.#packages, dirname(path), () => findPackage(this.project, path)?.folder ?? this.root);
  }

  /** The files of the same kind. */
  getPeers(file: Module): FileFacts[] {
    return this.#filesByKind().get(this.getKind(file)) ?? [];
  }

  /** A few of them, from the nearest folders. */
  getNearPeers(file: Module): FileFacts[] {
    const kind = this.getKind(file);
    const near = [...ancestors(dirname(file.path))].flatMap(
      (folder) => this.#filesByAncestor().get(`${kind}\0${folder}`)?.slice(0, MAX_PEERS) ?? [],
    );
    return unique(near).slice(0, MAX_PEERS);
  }

  /** A file that may load every file of a folder. */
  findLoader(folder: string): string | undefined {
    const patterns = [folder, ...Array.from(ancestors(folder), (above) => join(above, "**"))];
    const loads = ({ path, loadedFolders }: FileFacts): boolean =>
      loadedFolders.some((pattern) => patterns.includes(pattern)) && !isTestFile(this.root, path);
    return [...this.files.values()].find(loads)?.path;
  }

  /** The package, or the folder right inside it, in which a file lies: `client` for client/views/card.js. */
  getArea(path: string): string {
    const top = this.getPackage(path);
    return join(top, ...relativePath(top, path).split("/").slice(0, -1).slice(0, 1));
  }

  /** What the files in and below a folder import. Tests do not count. */
  getImportsBelow(folder: string): ResolvedImport[] {
    return getOrCreate(this.#importsBelow, folder, () =>
      [...this.files.keys()]
        .filter((path) => path.startsWith(folder + sep) && !isTestFile(this.root, path))
        .flatMap((path) => this.getLocalImports(path)),
    );
  }

  /** Whether the area of a file imports from that of another already, other than by the name of its package. */
  reachesArea(importer: string, path: string): boolean {
    const [from, to] = [this.getArea(importer), this.getArea(path)];
    return getOrCreate(this.#reached, `${from}\0${to}`, () => {
      const name = this.isInSamePackage(importer, path) ? undefined : findPackage(this.project, path)?.name;
      const leadsThere = (link: ResolvedImport): boolean =>
        isInside(to, link.path) && this.isInSamePackage(link.path, path) && getPackageName(link.specifier) !== name;
      return from === to || this.getImportsBelow(from).some(leadsThere);
    });
  }

  isInSamePackage(path: string, other: string): boolean {
    return this.getPackage(path) === this.getPackage(other);
  }

  hasDependency(path: string, name: string): boolean {
    return getDependencies(findPackage(this.project, path)?.manifest).includes(name);
  }

  /** Files of one kind can import each other: they have one module system, one language and one build. */
  getKind({ path, format, isTypeScript }: Module): string {
    const zone = getOrCreate(this.#kinds, dirname(path), () => {
      const folders = [...ancestors(dirname(path))];
      const end = folders.indexOf(this.getPackage(path));
      return folders.slice(0, end).find(isBuiltApart) ?? this.getPackage(path);
    });
    return [format, isTypeScript, zone].join(" ");
  }

  /** With `allowJs`, TypeScript infers the types of the JavaScript that it imports, directly or not. */
  isImportedByTypeScript(path: string): boolean {
    return this.#typedFiles().has(path);
  }

  /** The kinds of file that the files of this one's kind import. */
  getImportedKinds(file: Module): ReadonlySet<string> {
    const kind = this.getKind(file);
    return getOrCreate(this.#importedKinds, kind, () => {
      const peers = this.#filesByKind().get(kind) ?? [];
      const links = peers.flatMap(({ path }) => this.getLocalImports(path));
      return new Set(links.flatMap(({ path }) => this.files.get(path) ?? []).map((other) => this.getKind(other)));
    });
  }
}

function isBuiltApart(folder: string): boolean {
  const isServedAsItIs = /^(?:public|static)$/.test(basename(folder)) && existsSync(join(folder, "../package.json"));
  return isServedAsItIs || existsSync(join(folder, "tsconfig.json"));
}
