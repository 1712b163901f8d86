// The project's files, and how they import one another.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ResolvedImport } from "../../edits/specifiers.js";
import { findPackage, getDependencies } from "../../project/packages.js";
import type { Project } from "../../project/project.js";
import { once } from "../../shared/lazy.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { ancestors, isInstalledPath, relativePath } from "../../shared/paths.js";
import { getKnownEnums, type FileFacts } from "../read/facts.js";

/** As much as is known of a file before it exists. */
export type Module = Pick<FileFacts, "path" | "format" | "isTypeScript">;

export class Codebase {
  readonly enums = once(() => getKnownEnums(this.files.values()));
  readonly #filesByKind = once(() => groupBy(this.files.values(), (file) => this.getKind(file)));
  readonly #links = new Map<string, ResolvedImport[]>();
  readonly #packages = new Map<string, string>();
  readonly #kinds = new Map<string, string>();
  readonly #importedKinds = new Map<string, Set<string>>();

  constructor(
    readonly project: Project,
    readonly root: string,
    readonly files: ReadonlyMap<string, FileFacts>,
  ) {}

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

  /** The files of the same kind, the nearest first. */
  getPeers(file: Module): FileFacts[] {
    const peers = this.#filesByKind().get(this.getKind(file)) ?? [];
    const byDistance = groupBy(peers, ({ path }) => relativePath(dirname(file.path), path).split("/").length);
    return [...byDistance].sort(([a], [b]) => a - b).flatMap(([, files]) => files);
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

  isImportedByTypeScript(file: Module): boolean {
    const samples = Array.from(this.#filesByKind().values(), ([first]) => first).filter((each) => each.isTypeScript);
    const inPackage = samples.filter(({ path }) => this.isInSamePackage(path, file.path));
    return inPackage.some((sample) => this.getImportedKinds(sample).has(this.getKind(file)));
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
