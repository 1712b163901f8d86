// A project uses a few of the thousands of declarations in a package's large file. Each is parsed when it is asked for.
import { getOrCreate } from "../../shared/maps.js";
import { VISITOR_KEYS } from "../../shared/oxc/keys.macro.js";
import { parse, ParseError } from "../../shared/oxc/parse.js";
import { isInstalledPath } from "../../shared/paths.js";
import { DocComments } from "../../summary/doc-comments.js";
import { resolveNames } from "../../summary/names.js";
import { Reader } from "../../summary/reader.js";
import type { Block, Exports } from "../../summary/scope.js";
import { readStatements } from "../../summary/statements.js";
import { DECLARATION_FILE, summarize, type Summary } from "../../summary/summarize.js";
import { getRoot } from "../../summary/term-parts.js";
import { cachedByPackage } from "../packages.js";
import type { Project } from "../project.js";
import { createOutline, type OutlinedBlock, type Range } from "./outline.js";

const MIN_LENGTH = 20_000;

/** Nothing for any other file, and for one that cannot be taken apart. Its offsets are not those of the file. */
export function summarizeInParts(project: Project, path: string, text: string): Summary | undefined {
  if (text.length < MIN_LENGTH || !DECLARATION_FILE.test(path) || !isInstalledPath(path)) return undefined;
  const outline = cachedByPackage(project, path, "outline", () => createOutline(text), text.length);
  const parsed = outline && parse(path, outline.frame);
  if (!parsed || parsed instanceof ParseError) return undefined;
  const tree = { path, text: outline.frame, program: parsed.program, comments: () => [], visitorKeys: VISITOR_KEYS };
  const summary = summarize({ ...tree, isChecked: false });
  if (!summary) return undefined;
  const blocks = new Map<Exports, OutlinedBlock["statements"]>();
  for (const block of outline.blocks) {
    const exports = findBlock(summary, block);
    if (exports) blocks.set(exports, [...(blocks.get(exports) ?? []), ...block.statements]);
  }
  for (const [exports, statements] of blocks) postpone(exports, statements, text);
  // `export = Name` was read before its name was known.
  for (const { assigned, scope } of [...blocks.keys(), ...summary.declaredModules.values()])
    for (const name of assigned.map(getRoot)) if (name) name.variable = scope.find(name.name);
  return { ...summary, isModule: outline.isModule };
}

/** The namespace or `declare module` of a file that stands at this place. */
export function findBlock({ exports, declaredModules }: Summary, { specifier, names }: Block): Exports | undefined {
  let block = specifier === undefined ? exports : declaredModules.get(specifier);
  for (const name of names)
    block = block?.scope.variables?.get(name)?.writes.find((write) => write.kind === "namespace")?.exports;
  return block;
}

function postpone(exports: Exports, statements: OutlinedBlock["statements"], text: string): void {
  const { scope } = exports;
  const waiting = new Map<string, Range[]>();
  for (const [name, isExported, ...range] of statements) {
    getOrCreate(waiting, name, () => []).push(range);
    if (!isExported) continue;
    exports.names.set(name, { local: name, typeOnly: false });
    exports.usesModuleSyntax = true;
  }
  const exported = new Set(Array.from(exports.names.values(), ({ local }) => local));

  function read(name: string): void {
    const ranges = waiting.get(name);
    if (!ranges) return;
    waiting.delete(name);
    readDeclarations(exports, ranges.map((range) => text.slice(...range)).join("\n"));
    if (!exports.includesAll && !exported.has(name)) return;
    const [type, variable] = [scope.types?.get(name), scope.variables?.get(name)];
    if (type) type.isExported = true;
    if (variable) variable.isExported = variable.escapes = true;
  }

  scope.variables = new LazyMap(scope.variables, read);
  scope.types = new LazyMap(scope.types, read);
}

function readDeclarations(exports: Exports, code: string): void {
  const { file } = exports.scope;
  const parsed = parse(file.path, code);
  if (parsed instanceof ParseError) return;
  const reader = new Reader(file, exports, new DocComments(code, []), VISITOR_KEYS, undefined);
  reader.within({ ambient: true }, () => readStatements(reader, parsed.program.body));
  resolveNames(reader);
}

/** Iterating gives only the entries that were asked for. */
class LazyMap<T> extends Map<string, T> {
  constructor(
    known: Map<string, T> | undefined,
    private readonly fill: (name: string) => void,
  ) {
    super(known);
  }

  override get(name: string): T | undefined {
    this.fill(name);
    return super.get(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}
