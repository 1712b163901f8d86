// How a file should name another in an import, even one that does not exist yet.
import { join } from "node:path";
import { specifierFor } from "../../edits/specifiers.js";
import { unique } from "../../shared/data.js";
import { relativePath } from "../../shared/paths.js";
import { COMPONENT_FILE } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Link } from "./codebase.js";
import type { UserFile } from "./user-file.js";

const MAX_NEIGHBOURS = 40;

/** With the alias and the ending of the file's other imports, or else of its neighbours'. */
export function specifierOfHome(codebase: Codebase, { facts, analysis }: UserFile, target: string): string | undefined {
  const linksOf = ({ path }: FileFacts): Link[] =>
    codebase
      .linksOf(path)
      .filter((link) => codebase.getPackage(link.path) === codebase.getPackage(path) && SCRIPT_FILE.test(link.path));
  const own = linksOf(facts);
  const inUse = own.find(({ path }) => path === target);
  if (inUse) return inUse.specifier;
  const peers = codebase.neighboursOf(facts.path).filter((other) => codebase.kindOf(other) === codebase.kindOf(facts));
  // A file that imports what lies beside it by path may still use an alias for what is further off.
  const isTelling = own.some(({ specifier }) => !specifier.startsWith("./"));
  const models = [...own, ...(isTelling ? [] : peers.slice(0, MAX_NEIGHBOURS).flatMap(linksOf))];
  const specifiers = unique(models.map(({ specifier }) => specifier));
  // `require` needs no ending, and a component's bundler may not know that `a.js` means `a.ts`.
  const isBare = facts.format === "commonjs" || (facts.isTypeScript && COMPONENT_FILE.test(facts.path));
  if (specifiers.length === 0 && isBare) specifiers.push("./bare");
  return specifierFor(analysis, target, specifiers)?.replace(/\/index$/, "");
}

/** The ways in which a file may name the modules of another package, if its own depends on that one. */
export function entriesOf(codebase: Codebase, file: FileFacts, target: string): Link[] {
  const folder = codebase.getPackage(target);
  const { name } = codebase.project.files.readJson(join(folder, "package.json")) ?? {};
  const inUse = codebase.linksOf(file.path).filter(({ path }) => codebase.getPackage(path) === folder);
  if (typeof name !== "string" || !codebase.dependsOn(file.path, name)) return inUse;
  const path = relativePath(folder, target);
  const subpaths = [path, path.replace(/^src\//, "").replace(SCRIPT_FILE, "")];
  return [...inUse, ...codebase.resolve(file.path, [name, ...subpaths.map((subpath) => `${name}/${subpath}`)])];
}
