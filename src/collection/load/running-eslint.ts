import { createRequire } from "node:module";
import path from "node:path";
import { findEslint } from "../packages/installed.js";

/** The exports of one of ESLint's own files. Nothing if it is not loaded, as when another tool reads the config. */
export function runningEslint(dir: string, name: string): Record<string, unknown> | undefined {
  const eslint = findEslint(dir);
  const file = eslint && path.join(eslint.dir, name);
  return file ? (createRequire(file).cache[file]?.exports as Record<string, unknown> | undefined) : undefined;
}
