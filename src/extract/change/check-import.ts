// Whether a file can import the target module, with no change to what the program loads and runs.
import { mayImportLintedFile } from "../../edits/cycles.js";
import { isHarmlessToImport } from "../../edits/load-order.js";
import { crossesBoundary } from "../../edits/mocked-modules.js";
import { RISKS } from "../../edits/risks.js";
import { chooseSpecifier, type ResolvedImport } from "../../edits/specifiers.js";
import { walkReexports } from "../../infer/evaluate/shapes/barrels.js";
import { findPackage, isInModulePackage } from "../../project/packages.js";
import { unique } from "../../shared/data.js";
import { displayPath, isTestFile, relativePath } from "../../shared/paths.js";
import { COMPONENT_FILE, getStatements } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import type { EditedFile } from "./edited-file.js";

const MAX_PEERS = 40;

type ImportCheck = { specifier: string; reason?: never } | { specifier?: never; reason: string };

export function checkImport(edited: EditedFile, module: Module): ImportCheck {
  const { codebase, analysis } = edited;
  const reason = findBuildMismatch(edited, module);
  if (reason !== undefined) return { reason };
  const link = findImportPath(edited, module.path);
  if (!link) return { reason: `its package cannot import ${displayPath(module.path)}` };
  if (!codebase.files.has(link.path))
    return link.path === module.path ? link : { reason: `${link.specifier} is built from other files` };
  const name = displayPath(link.path);
  if (mayImportLintedFile(analysis, [link.path])) return { reason: `to import ${name} would close a cycle` };
  if (crossesBoundary(analysis, { modules: [module.path, link.path] })) return { reason: RISKS.boundary };
  const isHarmless = isHarmlessToImport(analysis, link, module.path);
  return isHarmless ? link : { reason: `to import ${name} would run its code sooner` };
}

function findBuildMismatch({ codebase, facts, analysis }: EditedFile, module: Module): string | undefined {
  const name = displayPath(module.path);
  if (facts.format === "script") return "it is a classic script, which cannot import";
  if (getStatements(analysis.file.program).length === 0) return "the component has no script to hold an import";
  if (module.format === "script" || COMPONENT_FILE.test(module.path)) return `${name} cannot export the enum`;
  if (isTestFile(codebase.root, module.path) && !isTestFile(codebase.root, facts.path))
    return `${name} belongs to the tests`;
  const kind = codebase.getKind(module);
  if (kind === codebase.getKind(facts) || codebase.getImportedKinds(facts).has(kind)) return undefined;
  // Node lets an ES module import CommonJS, and a bundler lets a component import TypeScript.
  const isRunByNode =
    facts.format === "module" && (/\.mjs$/.test(facts.path) || isInModulePackage(codebase.project, facts.path));
  const twin = {
    path: facts.path,
    format: isRunByNode && !COMPONENT_FILE.test(facts.path) ? module.format : facts.format,
    isTypeScript: COMPONENT_FILE.test(facts.path) ? facts.isTypeScript || module.isTypeScript : facts.isTypeScript,
  };
  if (twin.format !== module.format) return `it has another module system than ${name}`;
  if (twin.isTypeScript !== module.isTypeScript) return `it is in another language than ${name}`;
  const isInOtherPackage = !codebase.isInSamePackage(facts.path, module.path);
  return isInOtherPackage || codebase.getKind(twin) === kind ? undefined : `it is built apart from ${name}`;
}

/** By a path within the file's own package. Another package must export the module, and be imported or depended on. */
function findImportPath({ codebase, facts, analysis }: EditedFile, path: string): ResolvedImport | undefined {
  const folder = codebase.getPackage(path);
  const inUse = codebase.getLocalImports(facts.path).filter((link) => codebase.getPackage(link.path) === folder);
  if (codebase.getPackage(facts.path) === folder) {
    const specifier =
      inUse.find((link) => link.path === path)?.specifier ??
      chooseSpecifier(analysis, path, getModelSpecifiers(codebase, facts));
    return specifier === undefined ? undefined : { specifier, path };
  }
  const name = findPackage(codebase.project, path)?.name;
  const subpath = relativePath(folder, path);
  const subpaths = ["", `/${subpath}`, `/${subpath.replace(/^src\//, "").replace(SCRIPT_FILE, "")}`];
  const specifiers = name && codebase.hasDependency(facts.path, name) ? subpaths.map((rest) => name + rest) : [];
  const { graph } = analysis.evaluator;
  return [...inUse, ...codebase.resolve(facts.path, specifiers)].find((entry) => {
    const exports = graph.read(entry.path)?.exports;
    const reexported = exports ? [...walkReexports(graph, exports)] : [];
    return reexported.some((each) => each.exports.scope.file.path === path && !each.typeOnly);
  });
}

/** The imports whose alias and extension a new one should have: the file's own, or else those of the files near it. */
function getModelSpecifiers(codebase: Codebase, file: FileFacts): string[] {
  const getOwnSpecifiers = ({ path }: FileFacts): string[] =>
    codebase
      .getLocalImports(path)
      .filter((link) => codebase.isInSamePackage(link.path, path) && SCRIPT_FILE.test(link.path))
      .map(({ specifier }) => specifier);
  const own = getOwnSpecifiers(file);
  // A file that imports only from its own folder does not show whether the project uses an alias.
  if (own.some((specifier) => !specifier.startsWith("./"))) return own;
  return unique([...own, ...codebase.getPeers(file).slice(0, MAX_PEERS).flatMap(getOwnSpecifiers)]);
}
