// Whether a file can import the enum's home, with no change to what the program loads and runs.
import { leadsBack } from "../../edits/cycles.js";
import { hasNoEffects } from "../../edits/dropped-imports.js";
import { crossesBoundary } from "../../edits/replaced-modules.js";
import { RISKS } from "../../edits/risks.js";
import { walkReexports } from "../../infer/evaluate/shapes/barrels.js";
import { isInModulePackage } from "../../project/packages.js";
import { displayPath, isInstalledPath, isTestFile } from "../../shared/paths.js";
import { readText } from "../../shared/text-file.js";
import { COMPONENT_FILE, getStatements } from "../../summary/components.js";
import { getEnd } from "../../summary/syntax.js";
import type { Codebase, Link, Module } from "./codebase.js";
import { mayRunBeforeLoading } from "./imports.js";
import { leading, onlyImports } from "./layout.js";
import { entriesOf, specifierOfHome } from "./specifiers.js";
import type { UserFile } from "./user-file.js";

const MAX_FILES = 100;
/** What these hold depends on when and where they are read. */
const ENVIRONMENT = /\b(?:process\.env|window|document|navigator|location|localStorage|globalThis)\b[.[]/;

type Reach = { specifier: string; reason?: never } | { specifier?: never; reason: string };

export function reachOf(codebase: Codebase, user: UserFile, home: Module): Reach {
  const { analysis } = user;
  const reason = mismatchOf(codebase, user, home);
  if (reason !== undefined) return { reason };
  const link = linkTo(codebase, user, home);
  if (!link) return { reason: `its package cannot import ${displayPath(home.path)}` };
  if (!codebase.files.has(link.path))
    return link.path === home.path ? link : { reason: `${link.specifier} is built from other files` };
  const name = displayPath(link.path);
  if (leadsBack(analysis, [link.path])) return { reason: `to import ${name} would close a cycle` };
  if (crossesBoundary(analysis, { modules: [home.path, link.path] })) return { reason: RISKS.boundary };
  const { graph } = analysis.evaluator;
  const isInert = hasNoEffects(graph, [link.specifier], new Set()) && !ENVIRONMENT.test(readText(home.path));
  const isHarmless = isInert || isLoadedFirst(user, link.path);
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

function linkTo(codebase: Codebase, user: UserFile, { path }: Module): Link | undefined {
  const { facts, analysis } = user;
  if (codebase.getPackage(facts.path) === codebase.getPackage(path)) {
    const specifier = specifierOfHome(codebase, user, path);
    return specifier === undefined ? undefined : { specifier, path };
  }
  const { graph } = analysis.evaluator;
  return entriesOf(codebase, facts, path).find((entry) => {
    const exports = graph.read(entry.path)?.exports;
    return (
      exports &&
      [...walkReexports(graph, exports)].some((each) => each.exports.scope.file.path === path && !each.typeOnly)
    );
  });
}

/** Whether a module has run by the time that a new import of the file is reached. */
function isLoadedFirst({ analysis, path: start }: UserFile, module: string): boolean {
  const { graph } = analysis.evaluator;
  if (mayRunBeforeLoading(analysis)) return false;
  const { text } = analysis.file;
  const last = leading(analysis.file, onlyImports).at(-1);
  const isAtTop = (specifier: string): boolean =>
    ["'", '"'].some((mark) => text.slice(0, last ? getEnd(last) : 0).includes(mark + specifier + mark));
  const paths = new Set([start]);
  for (const path of paths) {
    if (path === module || paths.size > MAX_FILES) break;
    const loads = isInstalledPath(path) ? [] : (graph.read(path)?.topLevel?.loads ?? []);
    for (const specifier of path === start ? loads.filter(isAtTop) : loads)
      for (const next of graph.resolvePaths(specifier, path)) paths.add(next);
  }
  return paths.has(module);
}
