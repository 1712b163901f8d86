import { dirname, isAbsolute, relative, sep } from "node:path";
import type { ImportDeclaration, Node, Program } from "oxc-parser";
import type { Analysis, LintedFile } from "../analysis/analysis.js";
import { namespaceShape, requiredValue } from "../evaluate/shapes/modules.js";
import { isInstalled } from "../files/resolve.js";
import type { Enum } from "../model/enum.js";
import { ask } from "../model/work.js";
import { statementsOf } from "../summary/components.js";
import type { Exports } from "../summary/scope.js";
import { endOf, startOf } from "../summary/syntax.js";
import { pathTo } from "../analysis/enum-paths.js";
import { IDENTIFIER, quoted } from "./source-text.js";

export interface Edit {
  range: [number, number];
  text: string;
}

interface AddedImport {
  specifier: string;
  name: string;
  keys: string[];
  edits: Edit[] | undefined;
}

export const importsOf = (program: Program): ImportDeclaration[] =>
  statementsOf(program).filter((node) => node.type === "ImportDeclaration");
const insertion = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

/** Turns the `import type` of one name into a plain import. The other names stay types. */
export function importAsValue({ program, text }: LintedFile, name: string): Edit[] | undefined {
  const withoutKeyword = (node: Node): Edit[] => {
    const match = /^(import\b\s*)?type\b\s*/.exec(text.slice(startOf(node), endOf(node)));
    return match
      ? [{ range: [startOf(node) + (match[1]?.length ?? 0), startOf(node) + match[0].length], text: "" }]
      : [];
  };
  for (const declaration of importsOf(program)) {
    const own = declaration.specifiers.find(({ local }) => local.name === name);
    if (!own) continue;
    if (declaration.importKind !== "type") return withoutKeyword(own);
    const others = declaration.specifiers.filter((specifier) => specifier !== own);
    return [...withoutKeyword(declaration), ...others.map((specifier) => insertion(startOf(specifier), "type "))];
  }
  return undefined;
}

/** Nothing if no module that the file can import exports the enum. */
export function addImport(analysis: Analysis, source: Enum): AddedImport | undefined {
  return analysis.evaluator.cached(addImport, source, () => findImport(analysis, source));
}

function findImport(analysis: Analysis, source: Enum): AddedImport | undefined {
  const { evaluator, file, summary } = analysis;
  if (!summary) return undefined;
  const isCommonJs =
    !summary.exports.usesModuleSyntax &&
    importsOf(file.program).length === 0 &&
    /\brequire\(|\bexports\b/.test(file.text);

  for (const [specifier, module] of modulesFor(analysis, source)) {
    const path =
      module &&
      ask(() => pathTo(source, isCommonJs ? requiredValue(evaluator, module) : [namespaceShape(evaluator, module)]));
    if (!path || path.isErased) continue;
    const [exported = "default", ...keys] = path.keys;
    const isWhole = isCommonJs ? path.keys.length === 0 : exported === "default";
    const name = isWhole || exported === "default" ? source.traits.name : exported;
    if (name === undefined || !IDENTIFIER.test(name)) continue;
    const binding = isWhole ? name : exported === name ? `{ ${name} }` : `{ ${exported}: ${name} }`;
    const isTaken = summary.exports.scope.types?.has(name) === true;
    return {
      specifier,
      name,
      keys,
      edits: isTaken ? undefined : [importStatement(file, binding, specifier, isCommonJs)],
    };
  }
  return undefined;
}

type Importable = [specifier: string, module: Exports | undefined];

/** The modules that may export the enum, the best first. A package that the file does not import may be no dependency. */
function modulesFor({ evaluator: { project }, file, summary }: Analysis, source: Enum): Importable[] {
  const home = source.traits.place?.path;
  if (home === undefined || home === project.currentPath) return [];
  const declaring = project.read(home)?.exports;
  const specifiers = [
    ...new Set([
      ...importsOf(file.program).map((node) => node.source.value),
      ...(summary?.exports.scope.file.imports ?? []),
    ]),
  ];
  const inUse = specifiers.map((specifier): Importable => [
    specifier,
    project.imported(specifier, project.currentPath),
  ]);
  const direct = inUse.filter(([, module]) => module === declaring);
  const path = isInstalled(home) ? undefined : relativeSpecifier(project.currentPath, home, specifiers);
  const byPath: Importable[] = path === undefined ? [] : [[path, declaring]];
  // Beside an alias or a linked package, a relative path may lead out of this package.
  const linksOut = inUse.some(
    ([specifier, module]) => !specifier.startsWith(".") && module && !isInstalled(module.scope.file.path),
  );
  return linksOut ? [...direct, ...inUse, ...byPath] : [...direct, ...byPath, ...inUse];
}

/** Ends as the file's other relative imports do. Nothing leads from one Windows drive to another. */
export function relativeSpecifier(from: string, to: string, inUse: string[]): string | undefined {
  const steps = relative(dirname(from), to);
  if (isAbsolute(steps)) return undefined;
  const path = steps
    .split(sep)
    .join("/")
    .replace(/^(?!\.\.\/)/, "./")
    .replace(/\.d(\.[cm]?ts)$/, "$1");
  const model = inUse.find((specifier) => specifier.startsWith("."));
  if (model !== undefined && /\.[cm]?tsx?$/.test(model)) return path;
  const hasEnding = model === undefined || /\.[cm]?jsx?$/.test(model);
  return (hasEnding ? path : path.replace(/\.[jt]sx?$/, "")).replace(/\.([cm]?)tsx?$/, ".$1js");
}

function importStatement({ program, text }: LintedFile, binding: string, specifier: string, isCommonJs: boolean): Edit {
  const last = importsOf(program).at(-1);
  const source = quoted(specifier, last && text[startOf(last.source)]);
  const statement = isCommonJs ? `const ${binding} = require(${source});` : `import ${binding} from ${source};`;
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const statements = statementsOf(program);
  const anchor = last ?? statements.findLast((node) => "directive" in node && typeof node.directive === "string");
  if (anchor) return insertion(endOf(anchor), newline + statement);
  // A doc comment stays with its statement.
  const first = statements[0] ? startOf(statements[0]) : 0;
  const comment = /\/\*\*(?:[^*]|\*(?!\/))*\*\/\s*$/.exec(text.slice(0, first));
  return insertion(comment?.index ?? first, statement + newline);
}
