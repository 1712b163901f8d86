// ESLint 9 passes over `/* eslint-env mocha */`, and ESLint 10 reports it. Each such comment becomes a block for its file.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Linter } from "eslint";
import { groupBy } from "../../../shared/maps.js";
import { displayPath, relativePath } from "../../../shared/paths.js";
import { formatList } from "../../../shared/wording.js";
import type { Block } from "../../model/block.js";
import { toFolderGlob } from "../../model/scope.js";
import { findEslint } from "../../packages/installed.js";
import { adaptParser, HIDING_ENV_COMMENTS } from "../old-api/parser.js";

export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/;

export interface EnvCommentGroup {
  files: string[];
  globs: string[];
  env: Record<string, boolean>;
}

/** The files that have such comments, in groups that ask for the same environments. */
export function findEnvComments(files: readonly string[], dir: string): EnvCommentGroup[] {
  const found = files.flatMap((file) => {
    const env = SOURCE_FILE.test(file) ? readEnvComments(file) : [];
    return env.length > 0 ? { file, env: Object.fromEntries(env) } : [];
  });
  return [...groupBy(found, ({ env }) => JSON.stringify(env)).values()].map((group) => ({
    files: group.map(({ file }) => file),
    // "!!glob" matches what "glob" does, but does not make ESLint lint the file.
    globs: group.map(({ file }) => `!!${toFolderGlob(relativePath(dir, file)).slice(0, -1)}`),
    env: group[0].env,
  }));
}

function readEnvComments(file: string): [string, boolean][] {
  let bytes;
  try {
    bytes = readFileSync(file);
  } catch {
    // ESLint reports a file that cannot be read.
    return [];
  }
  if (!bytes.includes("eslint-env")) return [];
  return [...bytes.toString().matchAll(/\/\*\s*eslint-env\s([^*]*)\*\//g)]
    .flatMap(([, list = ""]) => list.replace(/\s-{2,}\s.*/s, "").split(","))
    .map((name) => [name.trim(), true]);
}

/** Has the parser hide the comments from ESLint. These blocks go before those that name a parser. */
export function createCommentHidingBlocks(commented: readonly EnvCommentGroup[], dir: string): Block[] {
  const [files, eslint] = [commented.flatMap(({ globs }) => globs), findEslint(dir)];
  if (files.length === 0 || !eslint) return [];
  const espree = createRequire(eslint.dir + path.sep)("espree") as Linter.Parser;
  const scripts = files.filter((glob) => /\.[cm]?jsx?$/.test(glob));
  return [
    { files, languageOptions: { parserOptions: HIDING_ENV_COMMENTS } },
    ...(scripts.length > 0 ? [{ files: scripts, languageOptions: { parser: adaptParser(espree, "espree") } }] : []),
  ];
}

export function noteEnvComments(commented: readonly EnvCommentGroup[]): string[] {
  const names = commented.flatMap(({ files }) => files.map(displayPath));
  if (names.length === 0) return [];
  return [
    `ESLint no longer reads eslint-env comments. This line does, when the config is loaded. ` +
      `To do without it, move them to "overrides": ${formatList(names, 10)}.`,
  ];
}
