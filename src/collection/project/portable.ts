import path from "node:path";
import { fileURLToPath } from "node:url";
import { isObject } from "../../shared/data.js";
import { relativePath } from "../../shared/paths.js";

/** By code unit, since the order must not depend on the machine's locale. */
export function sortedRecord<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  return Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A rule option as JSON that is the same in every checkout. */
export function portable(value: unknown, root: string): unknown {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...value].map((item) => portable(item, root));
  if (value instanceof URL) return portable(value.href, root);
  if (typeof value === "string") return portablePath(value, root);
  if (typeof value === "function") return `${value.name || "function"}()`;
  if (value instanceof RegExp || typeof value === "bigint" || value === Infinity || value === -Infinity)
    return String(value);
  if (!isObject(value)) return value ?? null;
  const defined = Object.entries(value).filter(([, item]) => item !== undefined);
  return sortedRecord(defined.map(([key, item]) => [portablePath(key, root), portable(item, root)]));
}

/** An option may also be a route such as "/api", so only what shares a folder with the project counts as a path. */
function portablePath(text: string, root: string): string {
  const file = pathOfUrl(text) ?? text;
  if (!path.isAbsolute(file)) return text;
  const relative = relativePath(root, file);
  const common = path.resolve(root, /^(?:\.\.(?:\/|$))*/.exec(relative)?.[0] ?? "");
  const isPath = common !== path.parse(root).root && !path.isAbsolute(relative);
  return isPath ? `<root>/${relative}` : text;
}

/** Nothing for a URL that names no path here, as one without a drive does on Windows. */
function pathOfUrl(text: string): string | undefined {
  try {
    return text.startsWith("file:///") ? fileURLToPath(text) : undefined;
  } catch {
    return undefined;
  }
}
