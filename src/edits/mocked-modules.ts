// An import does not always give what its module exports. A test may mock it, and a bundler may put references there.
import { basename, dirname, extname, join } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import type { AccessPath } from "./access-paths.js";
import { mayImportLintedFile } from "./cycles.js";
import { getModuleName } from "./mutated-enums.js";
import { toAlternation } from "./source-text.js";

type Modules = Pick<AccessPath, "modules" | "specifiers">;

const TEST_FILE = /[.-](?:test|spec)\.\w+$/;
const LOADS_LATER = /\b(?:import|require)\w*\s*\(/;

/** Whether one of the modules has a directive such as "use client", and the linted file has not. */
export function crossesBoundary({ evaluator }: Analysis, { modules }: Pick<AccessPath, "modules">): boolean {
  const { graph, models } = evaluator;
  const getDirectives = (path: string): string[] => graph.read(path)?.topLevel?.directives ?? [];
  const own = getDirectives(graph.currentPath);
  return modules.flatMap(getDirectives).some((name) => models.fixHazards.boundaries.has(name) && !own.includes(name));
}

/** Whether a test that may load the linted file replaces one of the modules, and may lose the export of this name. */
export function mayBeMocked(analysis: Analysis, accessPath: Modules, name: string): boolean {
  if (accessPath.specifiers.length === 0) return false;
  return isMockedByCall(analysis, accessPath, name) || isStubbed(analysis, accessPath);
}

function isMockedByCall(analysis: Analysis, accessPath: Modules, name: string): boolean {
  const { mockers, originalLoaders, mocksFolder } = analysis.evaluator.models.fixHazards;
  const specifier = String.raw`["'\x60]([^"'\x60\n]*${toAlternation(getSearchWords(accessPath))}[^"'\x60\n/]*(?:/[\w.]*)?)["'\x60]`;
  // The rest of the call ends at a line that is not indented, or at the next mock.
  const pattern = String.raw`\b${toAlternation(mockers)}(?:<[^\n]*?>)?\(\s*(?:import\(\s*)?${specifier}\)?(?=(\s*,(?:(?!\b${toAlternation(mockers)}\().|\r?\n(?=\s))*)|)`;
  const keepsOriginal = new RegExp(toAlternation(originalLoaders));
  const hasOwnMock = (): boolean =>
    accessPath.modules.some((path) =>
      [extname(path), ".js", ".ts"].some(
        (ending) =>
          analysis.project.files.getSize(join(dirname(path), mocksFolder, basename(path, extname(path)) + ending)) !==
          undefined,
      ),
    );
  return getSearchWords(accessPath)
    .flatMap((text) => analysis.index()?.matches(text, pattern, "anywhere", [...mockers]) ?? [])
    .some(([test, mocked = "", factory]) => {
      if (!resolvesToModule(analysis, accessPath, mocked, test)) return false;
      // An automatic mock keeps the values of strings.
      const isKept = factory
        ? keepsOriginal.test(factory) && factory.includes("...") && !factory.includes(name)
        : !hasOwnMock();
      return !isKept && mayLoadLinted(analysis, test);
    });
}

/** `proxyquire("./view", { "./api": stub })`, where the keys are the test's specifiers or those of the linted file. */
function isStubbed(analysis: Analysis, accessPath: Modules): boolean {
  const { graph, models } = analysis.evaluator;
  const names = toAlternation(getSearchWords(accessPath));
  return [...models.fixHazards.stubLoaders]
    .flatMap(
      (loader) => analysis.index()?.matches(loader, String.raw`["']([^"'\n]*${names}[^"'\n]*)["']\]?\s*[:=]`) ?? [],
    )
    .some(([test, stubbed = ""]) =>
      [test, graph.currentPath].some((from) => resolvesToModule(analysis, accessPath, stubbed, from)),
    );
}

/** A word that any specifier of the modules is likely to have. */
function getSearchWords({ modules, specifiers }: Modules): string[] {
  return [...new Set([...modules.map(getModuleName), ...specifiers.filter((specifier) => !specifier.startsWith("."))])];
}

function resolvesToModule(
  { evaluator }: Analysis,
  { modules, specifiers }: Modules,
  specifier: string,
  importer: string,
): boolean {
  if (!specifier.startsWith(".") && specifiers.includes(specifier)) return true;
  return evaluator.graph.resolvePaths(specifier, importer).some((path) => modules.includes(path));
}

/** A file that is not named like a test may be a setup file, whose mocks apply everywhere. */
function mayLoadLinted(analysis: Analysis, test: string): boolean {
  if (test === analysis.evaluator.graph.currentPath || !TEST_FILE.test(test)) return true;
  return LOADS_LATER.test(analysis.getText(test)) || mayImportLintedFile(analysis, [test]);
}
