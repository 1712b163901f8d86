import { describePattern, isInspecting, type Files, type Pattern } from "../../src/collection/model/block.js";

interface Scoped {
  files?: Files;
  ignores?: Pattern[];
}

/**
 * ESLint's config inspector crashes on a function in place of a glob. With ESLINT_COLLECTOR_INSPECT=1, each function
 * becomes a glob that shows its name and excludes no file. `toJSON` does the same for @oxlint/migrate.
 */
export function inspectable<T extends Scoped>(entry: T): T {
  const { files, ignores } = entry;
  for (const pattern of ignores ?? []) {
    if (typeof pattern === "function") Object.assign(pattern, { toJSON: () => describePattern(pattern) });
  }
  if (!isInspecting()) return entry;
  const anyFile = (pattern: Pattern) => (typeof pattern === "string" ? pattern : `{**,${describePattern(pattern)}}`);
  return {
    ...entry,
    ...(files && { files: files.map((pattern) => (Array.isArray(pattern) ? pattern.map(anyFile) : anyFile(pattern))) }),
    ...(ignores && { ignores: ignores.map(describePattern) }),
  };
}
