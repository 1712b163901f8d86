// Reads the entries of a collection out of its source text. The file is parsed, and never run.
import path from "node:path";
import { type Node, parseSync, type Program, Visitor } from "oxc-parser";
import { Fault } from "../errors/fault.js";
import { resolveLocal } from "../load/resolve.js";
import { isEntry, parseItems } from "../parse/definition.js";
import type { Entry } from "../parse/entry.js";
import { displayPath, kindOfPath } from "../../shared/paths.js";
import { describeProblems, type Problem } from "../errors/place.js";
import { readText } from "../load/text-file.js";
import { findUses, UNKNOWN } from "./written-uses.js";

const SCRIPT = /\.[cm]?[jt]s$/;

export interface WrittenEntries {
  /** The file that holds them. */
  file: string;
  entries: Entry[];
}

/** The entries in a file, or else in the local files that it imports. A file that is not a script holds plain lines. */
export function readWrittenEntries(file: string, seen = new Set<string>()): WrittenEntries | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const text = readText(file);
  if (!SCRIPT.test(file)) return parseUses([text], file);

  const { program, errors } = parseSync(file, text);
  if (errors[0]) throw new Fault(`${displayPath(file)} could not be parsed: ${errors[0].message}. Mend the file.`);
  const uses = findUses(program);
  if (uses.length > 0) return parseUses(uses, file);

  for (const specifier of localImportsOf(program)) {
    const target = resolveLocal(specifier, path.dirname(file));
    const found =
      target !== undefined && SCRIPT.test(target) && kindOfPath(target) === "file" && readWrittenEntries(target, seen);
    if (found) return found;
  }
  return undefined;
}

function localImportsOf(program: Program): string[] {
  const sources: (Node | null | undefined)[] = [];
  const add = ({ source }: { source: Node | null }) => void sources.push(source);
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === "Identifier" && callee.name === "require") sources.push(first);
    },
  }).visit(program);
  return sources
    .map((source) => (source?.type === "Literal" ? String(source.value) : ""))
    .filter((specifier) => specifier.startsWith("."));
}

function parseUses(uses: unknown[], file: string): WrittenEntries {
  const problems: Problem[] = [];
  const entries = uses.flatMap((use) => parseItems(use, "use", file, problems)).filter(isEntry);
  const faults = [
    ...problems,
    ...entries.flatMap(({ specifier, place }) => (specifier.includes(UNKNOWN) ? { place, message: UNKNOWN } : [])),
  ].map(({ place, message }) => ({
    place: { ...place, text: place.text.replaceAll(UNKNOWN, "${...}") },
    message: message.includes(UNKNOWN)
      ? "This cannot be read without running the file. Write the package and its range out."
      : message,
  }));
  if (faults.length > 0) throw new Fault(describeProblems({ problems: faults }));
  return { file, entries };
}
