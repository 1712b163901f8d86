// How a file should name another in an import, even one that does not exist yet.
import { basename, dirname, join } from "node:path";
import { relativePath } from "../../shared/paths.js";
import { readJsonObject } from "../../values/files/json.js";
import { relativeSpecifier } from "../../values/fixes/specifiers.js";
import { SCRIPT_FILE } from "../../values/summary/summarize.js";
import type { FileFacts } from "../read/facts.js";
import { isInModulePackage, type Codebase, type Link } from "./codebase.js";

const MAX_MODELS = 40;

/** With the alias and the ending of the file's other imports, or else of its neighbours'. */
export function specifierFor(codebase: Codebase, file: FileFacts, target: string): string | undefined {
  const inUse = codebase.linksOf(file.path).find(({ path }) => path === target);
  if (inUse) return inUse.specifier;
  const peers = codebase.neighboursOf(file.path).filter((other) => codebase.kindOf(other) === codebase.kindOf(file));
  const linksOf = ({ path }: FileFacts): Link[] =>
    codebase.linksOf(path).filter((link) => codebase.packageOf(link.path) === codebase.packageOf(file.path));
  const own = linksOf(file);
  const models = [...own, ...peers.slice(0, MAX_MODELS).flatMap(linksOf)];
  const needsEnding =
    file.format === "module" && (!file.isTypeScript || /\.mts$/.test(file.path) || isInModulePackage(file.path));
  const ending = models.find(({ path }) => /\.[jt]sx?$/.test(path))?.specifier ?? (needsEnding ? ".js" : "");
  const relative = relativeSpecifier(file.path, target, [`./${basename(ending)}`])?.replace(/\/index$/, "");
  if (relative === undefined) return undefined;

  // A file that imports its neighbours by path may still use an alias for what is further off.
  const isNear = relative.startsWith("./") && own.some(({ specifier }) => specifier.startsWith("./"));
  const climbs = own.some(({ specifier }) => specifier.startsWith("../"));
  const aliases = isNear ? [] : (climbs ? own : models).filter(({ specifier }) => !specifier.startsWith("."));
  const stem = join(dirname(file.path), relative);
  return aliases.map((model) => withAlias(codebase, file, model, stem, target)).find(Boolean) ?? relative;
}

/** `@/ui/chip` for `src/ui/chip.ts` shows that `@` is `src`. */
function withAlias(codebase: Codebase, file: FileFacts, model: Link, stem: string, target: string): string | undefined {
  const parts = model.specifier.split("/");
  const isIndex = /^index\./.test(basename(model.path)) && !parts.at(-1)?.startsWith("index");
  let folder = isIndex ? dirname(model.path) : model.path;
  const nameOf = (path: string): string => basename(path).replace(SCRIPT_FILE, "");
  while (parts.length > 1 && nameOf(parts.at(-1) ?? "") === nameOf(folder)) {
    parts.pop();
    folder = dirname(folder);
  }
  const spell = (path: string): string => [...parts, relativePath(folder, path)].join("/");
  if (/^\.\.?(?:\/|$)/.test(relativePath(folder, stem))) return undefined;
  // The resolver can only vouch for a file that exists.
  const probe = codebase.files.has(target)
    ? target
    : codebase.neighboursOf(target).find(({ path }) => SCRIPT_FILE.test(path))?.path;
  if (probe === undefined || !probe.startsWith(folder)) return undefined;
  const ending = SCRIPT_FILE.exec(stem)?.[0] ?? "";
  const found = codebase.resolve(file.path, [
    probe === target ? spell(stem) : spell(probe.replace(SCRIPT_FILE, ending)),
  ]);
  return found.some(({ path }) => path === probe) ? spell(stem) : undefined;
}

/** The ways in which a file may name the modules of another package, if its own depends on that one. */
export function entriesOf(codebase: Codebase, file: FileFacts, target: string): Link[] {
  const folder = codebase.packageOf(target);
  const { name } = readJsonObject(join(folder, "package.json")) ?? {};
  const inUse = codebase.linksOf(file.path).filter(({ path }) => codebase.packageOf(path) === folder);
  if (typeof name !== "string" || !codebase.dependsOn(file.path, name)) return inUse;
  const path = relativePath(folder, target);
  const subpaths = [path, path.replace(/^src\//, "").replace(SCRIPT_FILE, "")];
  return [...inUse, ...codebase.resolve(file.path, [name, ...subpaths.map((subpath) => `${name}/${subpath}`)])];
}
