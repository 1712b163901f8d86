import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { attempt } from "./data.js";

/** `dir` and every folder above it, nearest first. */
export function* ancestors(dir: string): Generator<string> {
  yield dir;
  if (path.dirname(dir) !== dir) yield* ancestors(path.dirname(dir));
}

export function getPathKind(file: string): "file" | "folder" | undefined {
  try {
    return statSync(file).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** With forward slashes, so that it reads the same on every system. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join("/") || ".";
}

/** The folder itself counts too. */
export function isInside(folder: string, file: string): boolean {
  const way = relativePath(folder, file);
  return !/^\.\.(?:\/|$)/.test(way) && !path.isAbsolute(way);
}

export function displayPath(file: string): string {
  return relativePath(process.cwd(), file);
}

export function isInstalledPath(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The project that an installed package's folder lies in; any other folder is given back. */
export function getEnclosingProject(dir: string): string {
  return dir.replace(/[\\/](?:node_modules|\.yarn)[\\/].*/, "");
}

const TEST_FILE =
  /(?:^|\/)(?:__\w+__|(?:\w+[_-])?(?:tests?|specs?)|e2e|testing|test[_-]?(?:data|utils|helpers)|fixtures?|mocks?|cypress|\.storybook)\/|(?:^|[/._-])(?:tests?|specs?|e2e|fixtures?|mocks?)(?:-d)?\.\w+$|\.(?:cy|stories)\.\w+$/i;

/** Going by its path within `folder`. */
export const isTestFile = (folder: string, file: string): boolean => TEST_FILE.test(relativePath(folder, file));

export const isMigration = (folder: string, file: string): boolean =>
  /migrat(?:e|ion)/i.test(relativePath(folder, file));

/** The path itself, if there is no such file. */
export const getRealPath = (file: string): string => attempt(() => realpathSync.native(file)) ?? file;
