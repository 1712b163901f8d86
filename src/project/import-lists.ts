// A walk over a project's imports passes many files, and needs nothing else of them. The parser lists a file's
// imports without building its tree, which is most of the cost of a summary.
import type { ParserOptions } from "oxc-parser";
import { unique } from "../shared/data.js";
import { parse, ParseError } from "../shared/oxc/parse.js";
import { SCRIPT_FILE } from "../summary/summarize.js";
import { ifReadable, type FileParser } from "./files.js";
import type { Project } from "./project.js";

const MAX_BYTES = 500_000;
const MAY_END_IMPORT = /\b(?:from|import)\s*(?:["'].*|\/[^]*)/g;

const LIST_PARSER: FileParser<string[] | undefined> = { parse: listImports, getMaxBytes: () => MAX_BYTES };

/** The specifiers that an ES module loads. Nothing for a file of which only a summary can tell. */
export function getImportList({ files, tracker }: Project, path: string): string[] | undefined {
  if (!SCRIPT_FILE.test(path)) return undefined;
  return tracker.track(["import list", path], () => ifReadable(() => files.memoizeByFile(LIST_PARSER, path)));
}

function listImports(path: string, text: string): string[] | undefined {
  if (/\brequire\s*\(/.test(text)) return undefined;
  const options: ParserOptions = { rawTransfer: false, ...(/\.[cm]?js$/i.test(path) && { lang: "jsx" }) };
  // Imports mostly stand at the top, so the rest need not be parsed.
  const last = [...text.matchAll(MAY_END_IMPORT)].at(-1);
  const head = parse(path, last ? text.slice(0, last.index + last[0].length) : "", options);
  const result = head instanceof ParseError ? parse(path, text, options) : head;
  if (result instanceof ParseError || !result.module) return undefined;
  const { staticImports, staticExports } = result.module;
  const isLoaded = ({ start }: { start: number }): boolean =>
    !/^(?:import|export)\s+type\b(?!\s*(?:,|from\b))/.test(text.slice(start, start + 40));
  return unique([
    ...staticImports.filter(isLoaded).map(({ moduleRequest }) => moduleRequest.value),
    ...staticExports
      .filter(isLoaded)
      .flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
  ]);
}
