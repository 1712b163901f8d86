import { existsSync, readdirSync, type Dirent } from "node:fs";
import path from "node:path";
import type ignore from "ignore";
import { once, require } from "./lazy.js";
import { ancestors, isInside, relativePath } from "./paths.js";
import { readText } from "./text-file.js";

const newMatcher = once(() => require("ignore") as typeof ignore);

const listEntries = (folder: string): Dirent[] =>
  readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));

/** The files in and below a folder, in the order of their names. Links to folders are not followed. */
export function listFiles(folder: string, isSkippedFolder: (name: string) => boolean): string[] {
  return listEntries(folder).flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (!entry.isDirectory()) return [full];
    return isSkippedFolder(entry.name) ? [] : listFiles(full, isSkippedFolder);
  });
}

export interface WalkOptions {
  /** Asked before .gitignore is, which takes longer. */
  isWantedFile?: (name: string) => boolean;
  isSkippedFolder?: (name: string) => boolean;
  /** Told of each folder and .gitignore in it, just before it is read. */
  onRead?: (path: string) => void;
  /** Told of a folder that cannot be read. The walk goes on. */
  onError?: (folder: string, error: unknown) => void;
}

/** One .gitignore, and the way from its folder to the one that is being read. */
interface IgnoreFile {
  matcher: ignore.Ignore;
  prefix: string;
}

/**
 * Like `listFiles`, less `.git`, `node_modules`, and what the repository's .gitignore files leave out.
 * A folder that is ignored itself is read all the same, since the caller has named it.
 */
export function listUnignoredFiles(folder: string, options: WalkOptions = {}): Generator<string> {
  const start = path.resolve(folder);
  return walk(start, readParentIgnoreFiles(start), options);
}

function* walk(folder: string, outer: IgnoreFile[], options: WalkOptions): Generator<string> {
  let entries: Dirent[];
  options.onRead?.(folder);
  try {
    entries = listEntries(folder);
  } catch (error) {
    options.onError?.(folder, error);
    return;
  }
  const hasOwn = entries.some(({ name }) => name === ".gitignore");
  if (hasOwn) options.onRead?.(path.join(folder, ".gitignore"));
  const ignoreFiles = hasOwn ? [...readIgnoreFile(folder, ""), ...outer] : outer;
  const base = path.join(folder, path.sep);
  for (const entry of entries) {
    const { name } = entry;
    if (name === ".git" || name === "node_modules") continue;
    if (!entry.isDirectory()) {
      if (options.isWantedFile?.(name) !== false && !isIgnored(ignoreFiles, name)) yield base + name;
    } else if (!options.isSkippedFolder?.(name) && !isIgnored(ignoreFiles, `${name}/`)) {
      const inner = ignoreFiles.map(({ matcher, prefix }) => ({ matcher, prefix: `${prefix}${name}/` }));
      yield* walk(base + name, inner, options);
    }
  }
}

/** The nearest .gitignore with a matching pattern decides. */
function isIgnored(ignoreFiles: IgnoreFile[], name: string): boolean {
  for (const { matcher, prefix } of ignoreFiles) {
    const { ignored, unignored } = matcher.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Whether the .gitignore files in and below `top` leave out a file, which need not exist. */
export function isIgnoredFile(top: string, file: string): boolean {
  const folders = [...ancestors(path.dirname(file))].filter((folder) => isInside(top, folder));
  return isIgnored(
    folders.flatMap((folder) => readIgnoreFile(folder, relativePath(folder, file))),
    "",
  );
}

/** The outermost folder on the way from `top` down to `folder` that the .gitignore files on that way leave out. */
export function findIgnoredFolder(top: string, folder: string): string | undefined {
  const way = [...ancestors(folder)].reverse();
  const ignoreFiles: IgnoreFile[] = [];
  for (const inner of way.slice(way.indexOf(top) + 1)) {
    ignoreFiles.unshift(...readIgnoreFile(path.dirname(inner), ""));
    for (const file of ignoreFiles) file.prefix += `${path.basename(inner)}/`;
    if (ignoresFolder(ignoreFiles, inner)) return inner;
  }
  return undefined;
}

/** `work/*` leaves out all that is in `work`, but not the folder itself. So a package is judged by its manifest. */
function ignoresFolder(ignoreFiles: IgnoreFile[], folder: string): boolean {
  if (isIgnored(ignoreFiles, "")) return true;
  return (
    ["package.json", "index.js"].every((name) => isIgnored(ignoreFiles, name)) &&
    existsSync(path.join(folder, "package.json"))
  );
}

/** The .gitignore files above an ignored folder do not apply inside it. */
function readParentIgnoreFiles(folder: string): IgnoreFile[] {
  const folders = [...ancestors(folder)];
  let top = folders.find((candidate) => existsSync(path.join(candidate, ".git"))) ?? folder;
  for (let ignored; (ignored = findIgnoredFolder(top, folder));) top = ignored;
  return folders
    .slice(1, folders.indexOf(top) + 1)
    .flatMap((above) => readIgnoreFile(above, `${relativePath(above, folder)}/`));
}

function readIgnoreFile(folder: string, prefix: string): IgnoreFile[] {
  const file = path.join(folder, ".gitignore");
  try {
    if (!existsSync(file)) return [];
    return [{ matcher: newMatcher()({ ignorecase: false, allowRelativePaths: true }).add(readText(file)), prefix }];
  } catch {
    return [];
  }
}
