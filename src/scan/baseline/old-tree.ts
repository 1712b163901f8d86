import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isIndexed } from "../../project/index/read-file.js";
import { ancestors, getPathKind, getRealPath, isInside, isInstalledPath, relativePath } from "../../shared/paths.js";
import { listIgnoredPaths, listTree, readBlobs, resolveTree, type TreeEntry } from "./git.js";

const MAX_BYTES = 5e6;

const isRead = (file: string): boolean => isIndexed(path.basename(file)) || path.basename(file) === ".gitignore";

/**
 * An earlier state of a repository, written to a temporary folder. What git does not keep is borrowed from the work
 * tree: installed packages, generated files, and submodules that lack their old commit. Without them, old reports
 * would look new.
 */
export class OldTree {
  readonly #folder = getRealPath(fs.mkdtempSync(path.join(tmpdir(), "eslint-collector-")));
  /** The files that it has, by their paths in the work tree. */
  readonly files = new Set<string>();
  readonly #submodules: string[] = [];

  constructor(private readonly top: string) {}

  /** Where a path of the work tree lies in the copy. The folders above the repository are there too. */
  getCopyPath(file: string): string {
    return path.join(this.#folder, file.slice(path.parse(file).root.length));
  }

  has(file: string): boolean {
    return this.files.has(file) || this.#submodules.some((folder) => isInside(folder, file));
  }

  write(tree: string, top = this.top): void {
    const entries = listTree(top, tree).filter((entry) => !/(?:^|[\\/])\.\.(?:$|[\\/])/.test(entry.path));
    const ofKind = (kind: TreeEntry["kind"]) => entries.filter((entry) => entry.kind === kind);
    fs.mkdirSync(this.getCopyPath(path.join(top, ".git")), { recursive: true });
    const wanted = ofKind("file").filter((entry) => entry.size <= MAX_BYTES && isRead(entry.path));
    for (const [entry, bytes] of readBlobs(top, wanted)) {
      const file = path.join(top, entry.path);
      if (this.#add(file, (copy) => fs.writeFileSync(copy, bytes))) this.files.add(file);
    }
    for (const [entry, target] of readBlobs(top, ofKind("link"))) {
      const file = path.join(top, entry.path);
      if (this.#link(file, path.resolve(path.dirname(file), target.toString()))) this.files.add(file);
    }
    const packages = [...this.files].filter((file) => path.basename(file) === "package.json").map(path.dirname);
    for (const folder of new Set([...ancestors(top), ...packages]))
      this.#linkPackages(path.join(folder, "node_modules"));
    for (const entry of ofKind("submodule")) {
      const folder = path.join(top, entry.path);
      const inner = getPathKind(path.join(folder, ".git")) && resolveTree(folder, entry.id);
      if (inner) this.write(inner, folder);
      else this.#submodules.push(folder);
    }
    for (const borrowed of [...this.#submodules, ...listIgnoredPaths(top).map((name) => path.resolve(top, name))]) {
      if (getPathKind(borrowed) === "folder") this.#add(borrowed, (copy) => fs.symlinkSync(borrowed, copy, "junction"));
      else if (isRead(borrowed)) this.#add(borrowed, (copy) => fs.copyFileSync(borrowed, copy));
    }
  }

  /** It takes links away, not what they lead to. */
  remove(): void {
    fs.rmSync(this.#folder, { recursive: true, force: true });
  }

  /** One by one, since a link to a package of the workspace must lead to the old package. */
  #linkPackages(folder: string): void {
    for (const name of getPathKind(folder) === "folder" ? fs.readdirSync(folder) : []) {
      const installed = path.join(folder, name);
      if (name.startsWith("@")) this.#linkPackages(installed);
      else if (name !== ".cache") this.#link(installed, getRealPath(installed));
    }
  }

  #link(file: string, target: string): boolean {
    const to =
      isInside(this.top, target) && !isInstalledPath(`/${relativePath(this.top, target)}`)
        ? this.getCopyPath(target)
        : target;
    return this.#add(file, (copy) => fs.symlinkSync(to, copy, getPathKind(target) === "file" ? "file" : "junction"));
  }

  /** Never writes over anything, nor through a link, which may lead into the work tree. */
  #add(file: string, make: (copy: string) => void): boolean {
    const copy = this.getCopyPath(file);
    const nearest = [...ancestors(copy)].find((above) => fs.lstatSync(above, { throwIfNoEntry: false }));
    if (nearest === undefined || nearest === copy || !isRealFolder(nearest)) return false;
    try {
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      make(copy);
      return true;
    } catch (error) {
      // This system has no such names, or no links. A full disk is another matter.
      if (["EPERM", "EINVAL", "ENOENT", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "")) return false;
      throw error;
    }
  }
}

const isRealFolder = (folder: string): boolean => fs.lstatSync(folder).isDirectory() && getRealPath(folder) === folder;
