// Reads the entries of a collection out of its source text. The file is parsed, and never run.
import path from "node:path";
import type { Node, Program } from "oxc-parser";
import { describeMissingBinding } from "../../shared/oxc/load.js";
import { parse, ParseError } from "../../shared/oxc/parse.js";
import { walk } from "../../shared/oxc/walk.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile } from "../../shared/user-file.js";
import { resolveLocal } from "../load/resolve.js";
import type { Entry } from "../model/entry.js";
import { describeProblems, type Problem } from "../model/problem.js";
import { isEntry, parseItems } from "../parse/definition.js";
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
  const text = readUserFile(file);
  if (!SCRIPT.test(file)) return parseUses([text], file);

  const parsed = parse(file, text);
  if (parsed instanceof ParseError) {
    throw new UserError(
      describeMissingBinding() ?? `${displayPath(file)} could not be parsed: ${parsed.message}. Mend the file.`,
    );
  }
  const { program } = parsed;
  const uses = findUses(program);
  if (uses.length > 0) return parseUses(uses, file);

  for (const specifier of getLocalImports(program)) {
    const target = resolveLocal(specifier, path.dirname(file));
    const found =
      target !== undefined && SCRIPT.test(target) && getPathKind(target) === "file" && readWrittenEntries(target, seen);
    if (found) return found;
  }
  return undefined;
}

function getLocalImports(program: Program): string[] {
  const sources: (Node | null | undefined)[] = [];
  walk(program, (node) => {
    if ("source" in node) sources.push(node.source);
    if (node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "require") {
      sources.push(node.arguments[0]);
    }
  });
  return sources
    .map((source) => (source?.type === "Literal" ? String(source.value) : ""))
    .filter((specifier) => specifier.startsWith("."));
}

function parseUses(uses: unknown[], file: string): WrittenEntries {
  const problems: Problem[] = [];
  const entries = uses.flatMap((use) => parseItems(use, "use", file, problems)).filter(isEntry);
  const all = [
    ...problems,
    ...entries.flatMap(({ specifier, place }) => (specifier.includes(UNKNOWN) ? { place, message: UNKNOWN } : [])),
  ].map(({ place, message }) => ({
    place: { ...place, text: place.text.replaceAll(UNKNOWN, "${...}") },
    message: message.includes(UNKNOWN)
      ? "This cannot be read without running the file. Write the package and its range out."
      : message,
  }));
  if (all.length > 0) throw new UserError(describeProblems({ problems: all }));
  return { file, entries };
}
