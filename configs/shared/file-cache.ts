import { statSync } from "node:fs";

/**
 * Remembers what `read` makes of a file, by its path, until the file's modification time changes. The result is
 * `undefined` where there is no such file, or where `read` throws.
 */
export function memoizeByFile<T>(read: (file: string) => T): (file: string) => T | undefined {
  const cache = new Map<string, { modified: number; value: T }>();
  return (file) => {
    try {
      const stats = statSync(file, { throwIfNoEntry: false });
      if (!stats?.isFile()) return undefined;
      let entry = cache.get(file);
      if (entry?.modified !== stats.mtimeMs) cache.set(file, (entry = { modified: stats.mtimeMs, value: read(file) }));
      return entry.value;
    } catch {
      return undefined;
    }
  };
}
