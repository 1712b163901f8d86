// Whether a file can import the target module, with no change to what the program loads and runs.
import { dirname } from "node:path";
import { mayImportLintedFile } from "../../edits/cycles.js";
import { findEnumImport } from "../../edits/enum-imports.js";
import { isHarmlessToImport } from "../../edits/load-order.js";
import { crossesBoundary } from "../../edits/mocked-modules.js";
import { isPublishedWithout } from "../../edits/published-files.js";
import { RISKS } from "../../edits/risks.js";
import { chooseSpecifier, type ResolvedImport } from "../../edits/specifiers.js";
import { walkReexports } from "../../infer/evaluate/shapes/barrels.js";
import type { Enum } from "../../infer/values/enum.js";
import { findPackage, isInModulePackage } from "../../project/packages.js";
import { unique } from "../../shared/data.js";
import { displayPath, isInstalledPath, isTestFile, relativePath } from "../../shared/paths.js";
import { COMPONENT_FILE, getStatements } from "../../summary/components.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";
import type { FileFacts } from "../read/facts.js";
import type { Codebase, Module } from "./codebase.js";
import { findConfigWithout } from "./compiler-options.js";
import type { EditedFile } from "./edited-file.js";

type ImportCheck = { specifier: string; reason?: never } | { specifier?: never; reason: string };

export const checkImport = (edited: EditedFile, module: Module): ImportCheck =>
  edited.analysis.evaluator.cached(checkImport, module.path, () => findImport(edited, module));

function findImport(edited: EditedFile, module: Module): ImportCheck {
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
  if (isPublishedWithout(codebase.project, facts.path, module.path))
    return `the "files" of package.json leave ${name} out`;
  const isNewTypeScript = module.isTypeScript && !codebase.files.has(module.path);
  const config = isNewTypeScript ? findConfigWithout(codebase.project, facts.path, module.path) : undefined;
  if (config !== undefined) return `${displayPath(config)} does not include ${name}`;
  // client/ and server/ may be built and shipped apart, though nothing says so.
  const [from, to] = [codebase.getArea(facts.path), codebase.getArea(module.path)];
  const areSiblings =
    from !== to && dirname(from) === codebase.getPackage(module.path) && dirname(from) === dirname(to);
  const isFree = module.isRequested === true || isTestFile(codebase.root, facts.path);
  if (
    areSiblings &&
    !isFree &&
    codebase.isInSamePackage(facts.path, module.path) &&
    !codebase.reachesArea(facts.path, module.path)
  )
    return `nothing in ${displayPath(from)} imports from ${displayPath(to)}`;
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

/** By a path, where the code uses paths already. Otherwise the other package must export the module, and be depended on. */
function findImportPath({ codebase, facts, analysis }: EditedFile, path: string): ResolvedImport | undefined {
  const folder = codebase.getPackage(path);
  const inUse = codebase.getLocalImports(facts.path).filter((link) => codebase.getPackage(link.path) === folder);
  if (codebase.getPackage(facts.path) === folder || codebase.reachesArea(facts.path, path)) {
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
  return unique([...own, ...codebase.getNearPeers(file).flatMap(getOwnSpecifiers)]);
}

/** A database's client must not reach a bundle for the browser, so the file must load it already. */
export function checkGeneratedImport({ analysis }: EditedFile, source: Enum): ImportCheck {
  const { graph } = analysis.evaluator;
  const specifier = findEnumImport(analysis, source)?.request.specifier ?? "";
  const folders = graph.resolvePaths(specifier, graph.currentPath).map(dirname);
  const loaded = new Set([graph.currentPath]);
  for (const path of loaded) {
    const loads = isInstalledPath(path) ? [] : (graph.read(path)?.topLevel?.loads ?? []);
    if (loads.includes(specifier) || folders.includes(dirname(path))) return { specifier };
    for (const next of loads.flatMap((each) => graph.resolvePaths(each, path))) loaded.add(next);
  }
  return { reason: `it does not load the generated module that exports ${source.traits.name ?? ""}` };
}
