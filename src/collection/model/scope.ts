// Which files a block applies to, reasoned from its globs alone.
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { toList, unique } from "../../shared/data.js";
import { ancestors, getPathKind, relativePath } from "../../shared/paths.js";
import type { Block, Files, Pattern } from "./block.js";

export type Scope = Pick<Block, "basePath" | "files" | "ignores">;

const CONFIG_FILES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `eslint.config.${extension}`);

export const isConfigFile = (file: string) => CONFIG_FILES.includes(path.basename(file));

/** The folder of the config that ESLint finds from `dir`. Globs and `basePath` are relative to it. */
export function findConfigFolder(dir: string): string | undefined {
  return [...ancestors(dir)].find((folder) => CONFIG_FILES.some((name) => getPathKind(path.join(folder, name))));
}

export function getScope({ basePath, files, ignores }: Scope): Scope {
  return { ...(basePath !== undefined && { basePath }), ...(files && { files }), ...(ignores && { ignores }) };
}

/** A relative folder as the start of a glob. */
export function toFolderGlob(folder: string): string {
  return folder === "." ? "" : `${folder.replaceAll(/[*?[\]{}()!#]/g, "\\$&")}/`;
}

const isNegated = (pattern: Pattern) => typeof pattern === "string" && pattern.startsWith("!");

/** True for `src/**`, which takes in files of any kind, and false for `*.ts`. */
export function isOpenEnded(pattern: Pattern | Pattern[]): boolean {
  return toList(pattern).every((part) => typeof part !== "string" || part.endsWith("*") || isNegated(part));
}

/** The extensions that a block's globs end in, as in `*.md` or `*.{yml,yaml}`. */
export function getExtensions({ files = [] }: Scope): string[] {
  return files.flat().flatMap((glob) => /\.\{?([\w,]+)\}?$/.exec(String(glob))?.[1]?.split(",") ?? []);
}

/**
 * The same files, for a block with another `basePath`. `dir` stands in for the config's folder if none is found.
 * A scope that has no file under that `basePath` gets globs that match nothing.
 */
export function rebase(scope: Scope, basePath: string | undefined, dir: string): Scope {
  if (scope.basePath === basePath) return getScope(scope);
  const absolute = [scope.basePath, basePath].find((base) => base !== undefined && path.isAbsolute(base));
  const root = (absolute && findConfigFolder(absolute)) ?? dir;
  const [from, to] = [path.resolve(root, scope.basePath ?? "."), path.resolve(root, basePath ?? ".")];
  const [down, up] = [toFolderGlob(relativePath(to, from)), toFolderGlob(relativePath(from, to))];
  const isAbove = !up.startsWith("../");

  const move = (pattern: Pattern): Pattern => {
    if (typeof pattern !== "string") return pattern;
    const [, bang = "", glob = ""] = /^(!*)(?:\.\/)?(.*)$/s.exec(pattern) ?? [];
    if (isAbove && glob.startsWith("**")) return pattern;
    return bang + (isAbove && glob.startsWith(up) ? glob.slice(up.length) : down + glob);
  };
  // A function or a negated glob would also match files outside the folder.
  const within = (parts: Pattern[]) =>
    parts.every((part) => typeof part !== "string" || isNegated(part)) ? [move("**/*"), ...parts] : parts;
  const files = (scope.files ?? ["**/*"]).map((pattern) => within(toList(pattern).map(move)));
  return getScope({ basePath, files, ignores: scope.ignores?.map(move) });
}

/** The files that are in both scopes, which have the same `basePath`. */
export function intersect(a: Scope, b: Scope): Scope {
  if (covers(a, b)) return getScope(b);
  if (covers(b, a)) return getScope(a);
  const files = intersectFiles(a.files, b.files);
  const [first = [], second = []] = b.ignores?.some(isNegated) ? [b.ignores, a.ignores] : [a.ignores, b.ignores];
  // In one list, an exception in the second would also let back in what the first ignores.
  if (second.some(isNegated))
    return getScope({ ...a, files: intersectFiles(files, invertIgnores(second)), ignores: first });
  const ignores = first.some(isNegated) ? [...first, ...second] : unique([...first, ...second]);
  return getScope({ ...a, files, ignores: ignores.length > 0 ? ignores : undefined });
}

function intersectFiles(a: Files | undefined, b: Files | undefined): Files | undefined {
  if (!a || !b) return a ?? b;
  return a.flatMap((x) => b.flatMap((y) => (mayMatchSameFile(x, y) ? [unique([...toList(x), ...toList(y)])] : [])));
}

function invertIgnores(ignores: readonly Pattern[]): Files {
  return ignores.reduce<Pattern[][]>(
    (choices, pattern) => {
      if (typeof pattern !== "string") return choices.map((parts) => [...parts, (file: string) => !pattern(file)]);
      // "!!glob" matches what "glob" does, but does not make ESLint lint those files.
      return isNegated(pattern) ? [...choices, [`!${pattern}`]] : choices.map((parts) => [...parts, `!${pattern}`]);
    },
    [["**/*"]],
  );
}

/** True only when the globs prove that every file of `inner` is in `outer`. */
export function covers(outer: Scope, inner: Scope): boolean {
  if (outer.basePath !== inner.basePath) return false;
  const [wide = [], narrow = []] = [outer.ignores, inner.ignores];
  const ignoresLess =
    wide.length === 0 ||
    isDeepStrictEqual(wide, narrow) ||
    (!narrow.some(isNegated) && wide.every((glob) => narrow.includes(glob)));
  const isTaken = (pattern: Pattern | Pattern[]) =>
    outer.files?.some((other) => toList(other).every((part) => toList(pattern).includes(part)));
  return ignoresLess && (!outer.files || (inner.files?.every(isTaken) ?? false));
}

/** False only when the globs prove that no file is in both scopes. */
export function mayOverlap(a: Scope, b: Scope): boolean {
  if (a.basePath !== b.basePath) return true;
  const ignoresAllFiles = ({ ignores = [] }: Scope, { files }: Scope) => {
    const lasting = ignores.slice(ignores.findLastIndex(isNegated) + 1);
    return files?.every((pattern) => toList(pattern).some((glob) => lasting.includes(glob)));
  };
  if (ignoresAllFiles(a, b) || ignoresAllFiles(b, a)) return false;
  return !a.files || !b.files || a.files.some((x) => b.files?.some((y) => mayMatchSameFile(x, y)));
}

function mayMatchSameFile(a: Pattern | Pattern[], b: Pattern | Pattern[]): boolean {
  return !toList(a).some((x) => toList(b).some((y) => areDisjoint(x, y)));
}

/** Two globs that begin or end with different literal text cannot match one path. */
function areDisjoint(a: Pattern, b: Pattern): boolean {
  if (typeof a !== "string" || typeof b !== "string" || isNegated(a) || isNegated(b)) return false;
  const [x, y] = [getLiteralEnds(a), getLiteralEnds(b)];
  const startsApart = !x.start.startsWith(y.start) && !y.start.startsWith(x.start);
  return startsApart || x.ends.every((p) => y.ends.every((q) => !p.endsWith(q) && !q.endsWith(p)));
}

function getLiteralEnds(glob: string): { start: string; ends: string[] } {
  const start = /^(?:\.\/)?([\w./-]*)/.exec(glob)?.[1] ?? "";
  const [, end = "", choices = ""] = /([\w.-]*)(?:\{([\w,]+)\})?$/.exec(glob) ?? [];
  return { start, ends: choices.split(",").map((choice) => end + choice) };
}
