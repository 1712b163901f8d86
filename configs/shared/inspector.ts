import { describePattern, type Files, type Pattern } from "../../src/collection/model/block.js";

interface Scoped {
  files?: Files;
  ignores?: Pattern[];
}

const IS_INSPECTED = /config-inspector(?:[\\/]bin\.mjs)?$/.test(process.argv[1] ?? "");

/**
 * ESLint's config inspector crashes on a function in place of a glob. There, each becomes a glob that shows its name
 * and leaves no file out. So it does in JSON, where it would be `null`: @oxlint/migrate writes `ignores` out.
 */
export function inspectable<T extends Scoped>(entry: T): T {
  const { files, ignores } = entry;
  for (const pattern of ignores ?? []) {
    if (typeof pattern === "function") Object.assign(pattern, { toJSON: () => describePattern(pattern) });
  }
  if (!IS_INSPECTED) return entry;
  const anyFile = (pattern: Pattern) => (typeof pattern === "string" ? pattern : `{**,${describePattern(pattern)}}`);
  return {
    ...entry,
    ...(files && { files: files.map((pattern) => (Array.isArray(pattern) ? pattern.map(anyFile) : anyFile(pattern))) }),
    ...(ignores && { ignores: ignores.map(describePattern) }),
  };
}
