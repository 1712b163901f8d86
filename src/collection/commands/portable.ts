import path from "node:path";
import { fileURLToPath } from "node:url";
import { isObject, unique } from "../../shared/data.js";
import { once } from "../../shared/lazy.js";
import { getPathKind, relativePath } from "../../shared/paths.js";
import { readUserFile } from "../../shared/user-file.js";
import { resolveLocal } from "../load/resolve.js";
import { flattenCollections } from "../model/origin.js";
import type { ProjectConfig } from "./config.js";

/** By code unit, since the order must not depend on the machine's locale. */
export function toSortedRecord<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Whether a string that shares a folder with the project is a path. It may also be a route, such as "/app/*". */
export type PathTest = (text: string, sharedFolder: string) => boolean;

export function createPathTest({ file, collections }: ProjectConfig): PathTest {
  const root = path.dirname(file);
  const sources = once(() => {
    const family = flattenCollections(collections);
    const local = family.flatMap(({ members, dir }) =>
      members.flatMap(({ entry }) => (entry.isLocal ? (resolveLocal(entry.specifier, dir) ?? []) : [])),
    );
    const files = unique([file, ...family.map((details) => details.file), ...local]);
    return files.filter((one) => getPathKind(one) === "file").map(readUserFile);
  });
  return (text, sharedFolder) => {
    // What is written out in the config is the same in every checkout already.
    if (sources().some((source) => [`"`, `'`, "`"].some((mark) => source.includes(mark + text + mark)))) return false;
    // That a string and a checkout in /app/repo both start with /app is too little.
    const isTopLevel = path.dirname(sharedFolder) === path.parse(root).root;
    return sharedFolder === root || !isTopLevel || getPathKind(text) !== undefined;
  };
}

/** A rule option as JSON that is the same in every checkout. */
export function toPortable(value: unknown, root: string, isPath: PathTest): unknown {
  const inner = (item: unknown) => toPortable(item, root, isPath);
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return [...value].map(inner);
  if (value instanceof URL) return inner(value.href);
  if (typeof value === "string") return toPortablePath(value, root, isPath);
  if (typeof value === "function") return `${value.name || "function"}()`;
  if (value instanceof RegExp || typeof value === "bigint" || value === Infinity || value === -Infinity)
    return String(value);
  if (!isObject(value)) return value ?? null;
  const defined = Object.entries(value).filter(([, item]) => item !== undefined);
  return toSortedRecord(defined.map(([key, item]) => [toPortablePath(key, root, isPath), inner(item)]));
}

function toPortablePath(text: string, root: string, isPath: PathTest): string {
  const file = toFilePath(text) ?? text;
  if (!path.isAbsolute(file)) return isWindowsPath(text, root) ? text.replaceAll("\\", "/") : text;
  const relative = relativePath(root, file);
  const shared = path.resolve(root, /^(?:\.\.(?:\/|$))*/.exec(relative)?.[0] ?? "");
  const isNear = shared !== path.parse(root).root && !path.isAbsolute(relative);
  return isNear && isPath(file, shared) ? `<root>/${relative}` : text;
}

/** What `path.join` makes there. A regexp has backslashes too, but does not start with a folder of the project. */
function isWindowsPath(text: string, root: string): boolean {
  const folder = path.sep === "\\" ? /^([\w.@-]+)\\[\w*@]/.exec(text)?.[1] : undefined;
  return folder !== undefined && getPathKind(path.join(root, folder)) === "folder";
}

/** Nothing for a URL that names no path here, as one without a drive does on Windows. */
function toFilePath(text: string): string | undefined {
  try {
    return text.startsWith("file:///") ? fileURLToPath(text) : undefined;
  } catch {
    return undefined;
  }
}
