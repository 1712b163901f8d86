// Whether a file can import the enum's home, with no change to what the program loads and runs.
import { leadsBack } from "../../edits/cycles.js";
import { isHarmlessToImport } from "../../edits/load-order.js";
import { crossesBoundary } from "../../edits/replaced-modules.js";
import { RISKS } from "../../edits/risks.js";
import { specifierFor, type ResolvedImport } from "../../edits/specifiers.js";
import { walkReexports } from "../../infer/evaluate/shapes/barrels.js";
import { findPackage, isInModulePackage } from "../../project/packages.js";
import { unique } from "../../shared/data.js";
import { displayPath, isTestFile, relativePath } from "../../shared/paths.js";
import { COMPONENT_FILE, getStatements } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import type { UserFile } from "./user-file.js";

const MAX_PEERS = 40;

type Reach = { specifier: string; reason?: never } | { specifier?: never; reason: string };

export function reachOf(codebase: Codebase, user: UserFile, home: Module): Reach {
  const { analysis } = user;
  const reason = mismatchOf(codebase, user, home);
  if (reason !== undefined) return { reason };
  const link = findImportPath(codebase, user, home.path);
  if (!link) return { reason: `its package cannot import ${displayPath(home.path)}` };
  if (!codebase.files.has(link.path))
    return link.path === home.path ? link : { reason: `${link.specifier} is built from other files` };
  const name = displayPath(link.path);
  if (leadsBack(analysis, [link.path])) return { reason: `to import ${name} would close a cycle` };
  if (crossesBoundary(analysis, { modules: [home.path, link.path] })) return { reason: RISKS.boundary };
  const isHarmless = isHarmlessToImport(analysis, link, home.path);
  return isHarmless ? link : { reason: `to import ${name} would run its code sooner` };
}

function mismatchOf(codebase: Codebase, { facts, analysis }: UserFile, home: Module): string | undefined {
  const name = displayPath(home.path);
  if (facts.format === "script") return "it is a classic script, which cannot import";
  if (getStatements(analysis.file.program).length === 0) return "the component has no script to hold an import";
  if (home.format === "script" || COMPONENT_FILE.test(home.path)) return `${name} cannot export the enum`;
  if (isTestFile(codebase.root, home.path) && !isTestFile(codebase.root, facts.path))
    return `${name} belongs to the tests`;
  const kind = codebase.kindOf(home);
  if (kind === codebase.kindOf(facts) || codebase.kindsImportedBy(facts).has(kind)) return undefined;
  // Node lets an ES module import CommonJS, and a bundler lets a component import TypeScript.
  const isRunByNode =
    facts.format === "module" && (/\.mjs$/.test(facts.path) || isInModulePackage(codebase.project, facts.path));
  const twin = {
    path: facts.path,
    format: isRunByNode && !COMPONENT_FILE.test(facts.path) ? home.format : facts.format,
    isTypeScript: COMPONENT_FILE.test(facts.path) ? facts.isTypeScript || home.isTypeScript : facts.isTypeScript,
  };
  if (twin.format !== home.format) return `it has another module system than ${name}`;
  if (twin.isTypeScript !== home.isTypeScript) return `it is in another language than ${name}`;
  const isInOtherPackage = codebase.getPackage(facts.path) !== codebase.getPackage(home.path);
  return isInOtherPackage || codebase.kindOf(twin) === kind ? undefined : `it is built apart from ${name}`;
}

/** By a path within the file's own package. Another package must export the module, and be imported or depended on. */
function findImportPath(codebase: Codebase, { facts, analysis }: UserFile, path: string): ResolvedImport | undefined {
  const folder = codebase.getPackage(path);
  const inUse = codebase.linksOf(facts.path).filter((link) => codebase.getPackage(link.path) === folder);
  if (codebase.getPackage(facts.path) === folder) {
    const specifier =
      inUse.find((link) => link.path === path)?.specifier ??
      specifierFor(analysis, path, getModelSpecifiers(codebase, facts));
    return specifier === undefined ? undefined : { specifier, path };
  }
  const name = findPackage(codebase.project, path)?.name;
  const subpath = relativePath(folder, path);
  const subpaths = ["", `/${subpath}`, `/${subpath.replace(/^src\//, "").replace(SCRIPT_FILE, "")}`];
  const specifiers = name && codebase.dependsOn(facts.path, name) ? subpaths.map((rest) => name + rest) : [];
  const { graph } = analysis.evaluator;
  return [...inUse, ...codebase.resolve(facts.path, specifiers)].find((entry) => {
    const exports = graph.read(entry.path)?.exports;
    const reexported = exports ? [...walkReexports(graph, exports)] : [];
    return reexported.some((each) => each.exports.scope.file.path === path && !each.typeOnly);
  });
}

/** The imports whose alias and ending a new one should have: the file's own, or else those of the files near it. */
function getModelSpecifiers(codebase: Codebase, file: FileFacts): string[] {
  const getLocalImports = ({ path }: FileFacts): string[] =>
    codebase
      .linksOf(path)
      .filter((link) => codebase.getPackage(link.path) === codebase.getPackage(path) && SCRIPT_FILE.test(link.path))
      .map(({ specifier }) => specifier);
  const own = getLocalImports(file);
  // A file that imports only from its own folder does not show whether the project uses an alias.
  if (own.some((specifier) => !specifier.startsWith("./"))) return own;
  return unique([...own, ...codebase.getPeers(file).slice(0, MAX_PEERS).flatMap(getLocalImports)]);
}
