import type { Program } from "oxc-parser";
import { isStackOverflow } from "../shared/data.js";
import type { Lazy } from "../shared/lazy.js";
import { isInstalledPath } from "../shared/paths.js";
import { collectComparedValues, type ComparedValues } from "./compared-values.js";
import { COMPONENT_FILE, getStatements } from "./components.js";
import { DocComments, type Comment } from "./doc-comments.js";
import { DocDeclarations } from "./doc-declarations.js";
import { markExported } from "./exports.js";
import { recordIndirectArguments } from "./indirect-arguments.js";
import { markEscaped, resolveNames } from "./names.js";
import { Reader } from "./reader.js";
import { Exports, Scope, type SourceFile } from "./scope.js";
import type { NamedCall, Sites } from "./sites.js";
import { readStatements } from "./statements.js";
import { beginComponent, readTemplate } from "./templates/index.js";
import type { Term } from "./terms.js";
import { readTopLevel, type TopLevel } from "./top-level.js";

export interface ParsedSource {
  program: Program;
  comments: Lazy<readonly Comment[]>;
  visitorKeys: Reader["visitorKeys"];
  path: string;
  text: string;
  /** Whether a type checker will want the annotations, which keep much of the file alive. */
  isChecked: boolean;
  /** The names of the functions and methods whose calls the summary keeps. */
  searchedCalls?: ReadonlySet<string>;
  /** For a component whose scripts alone were parsed: all the rest of it. */
  markup?: string;
  /** For a component, whose name does not tell. */
  isTypeScript?: boolean;
}

export interface Summary {
  exports: Exports;
  /** Annotations by the offset of the name that they describe, which is how the checker points at one. */
  annotations: ReadonlyMap<number, Term> | undefined;
  /** The `declare module "name"` blocks. In a file that is a module itself, they only add to others. */
  declaredModules: ReadonlyMap<string, Exports>;
  isModule: boolean;
  /** Missing for a declaration file, whose code is elsewhere. */
  topLevel: TopLevel | undefined;
  /** The calls that a library's model may ask for. */
  calls: readonly NamedCall[];
  /** Only for a file that is linted. */
  choices: ComparedValues[] | undefined;
}

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/i;
export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/i;
export const DECLARATION_FILE = /\.d\.[cm]?ts$/i;

/** Nothing when the code nests deeper than the stack allows. */
export function summarize(tree: ParsedSource, sites?: Sites): Summary | undefined {
  const file = createSourceFile(tree);
  const exports = new Exports(new Scope(file, undefined, true));
  exports.includesAll = file.isDeclaration;
  const docs = new DocComments(tree.text, file.isTypeScript ? [] : tree.comments());
  if (docs.declaring.length > 0) file.docs = new DocDeclarations(docs.declaring, exports.scope);
  const reader = new Reader(file, exports, docs, tree.visitorKeys, sites);
  if (tree.isChecked) reader.annotations = new Map();
  reader.searchedCalls = tree.searchedCalls;
  const statements = getStatements(tree.program);
  let isWhollyRead;
  try {
    beginComponent(reader);
    readStatements(reader, statements);
    isWhollyRead = COMPONENT_FILE.test(file.path) && readTemplate(reader, tree.program, tree.text);
    resolveNames(reader);
    recordIndirectArguments(reader);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
  markExported(exports);
  if (!isWhollyRead && sharesTopLevel(tree, exports)) exposeTopLevel(exports, tree.markup);
  const isModule =
    exports.usesModuleSyntax || statements.some(({ type }) => /^(?:ImportDeclaration|TSExportAssignment)$/.test(type));
  const topLevel = file.isDeclaration ? undefined : readTopLevel(statements, exports.scope, tree.visitorKeys);
  const { annotations, declaredModules, calls } = reader;
  const choices = sites && collectComparedValues(tree.text, sites);
  return { exports, annotations, declaredModules, isModule, topLevel, calls, choices };
}

function createSourceFile({ path, text, isTypeScript = TYPESCRIPT_FILE.test(path) }: ParsedSource): SourceFile {
  const isDeclaration = DECLARATION_FILE.test(path);
  return {
    path,
    isTypeScript,
    isDeclaration,
    isInstalled: isInstalledPath(path),
    hasReferences: isDeclaration && text.includes("<reference path"),
    assignedProperties: new Set(),
    imports: new Set(),
    selfUses: undefined,
    docs: undefined,
  };
}

function exposeTopLevel({ scope }: Exports, markup: string | undefined): void {
  const named = markup === undefined ? undefined : new Set(markup.match(/[\p{ID_Continue}]+/gu));
  for (const variable of scope.variables?.values() ?? [])
    if (!named || variable.isExported || named.has(variable.name.replaceAll("$", ""))) markEscaped(variable);
}

/** A template that was not read, and a page's other scripts reach the top-level names. */
function sharesTopLevel({ path, program }: ParsedSource, exports: Exports): boolean {
  if (/\.\w+$/.test(path) && !SCRIPT_FILE.test(path)) return true;
  return program.sourceType === "script" && exports.names.size === 0 && exports.assigned.length === 0;
}
