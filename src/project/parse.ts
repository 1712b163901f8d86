import type { ParserOptions } from "oxc-parser";
import { VISITOR_KEYS } from "../shared/oxc/keys.macro.js";
import { availableParser } from "../shared/oxc/load.js";
import { parse, ParseError, TOO_DEEP, type Parsed } from "../shared/oxc/parse.js";
import { COMPONENT_FILE, extractMarkup, extractScripts } from "../summary/components.js";
import { summarize, type ParsedSource, type Summary } from "../summary/summarize.js";
import { summarizeInParts } from "./declarations/lazy-summary.js";
import { FlowUnavailableError, parseFlow } from "./flow.js";
import type { Project } from "./project.js";

export const JSON_FILE = /\.json$/i;
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/i;

type ParsedFile = Omit<ParsedSource, "isChecked" | "comments"> & { comments: () => Parsed["comments"] };

/** What a summary must keep, beyond what its file exports. */
export type SummaryOptions = Pick<ParsedSource, "isChecked" | "searchedCalls">;

/** Nothing for a file that does not parse. */
export function summarizeText(
  path: string,
  text: string,
  project: Project,
  options: SummaryOptions,
): Summary | undefined {
  // The checker points at a declaration by its offset, which only a whole reading keeps.
  const inParts = options.isChecked ? undefined : summarizeInParts(project, path, text);
  const tree = inParts ? undefined : parseFile(path, text);
  return (
    inParts ?? (tree && summarize({ ...tree, ...options, isChecked: options.isChecked && !COMPONENT_FILE.test(path) }))
  );
}

export function parseFile(path: string, text: string): ParsedFile | undefined {
  const read = COMPONENT_FILE.test(path) ? parseComponent : JSON_FILE.test(path) ? parseData : parseCode;
  const tree = read(path, text);
  return tree instanceof ParseError ? undefined : tree;
}

/** A script, in the first dialect that takes it. Projects put JSX, and Flow's types, into any JavaScript file. */
export function parseCode(path: string, text: string, options: ParserOptions = {}): ParsedFile | ParseError {
  const lang = options.lang ?? (JAVASCRIPT_FILE.test(path) ? "jsx" : undefined);
  const first = parse(path, text, { ...options, lang });
  if (!(first instanceof ParseError)) return toParsedFile(path, text, first);
  if (first.message === TOO_DEEP || !availableParser()) return first;
  // Most of Flow's annotations are TypeScript's too, and oxc is far quicker than Flow's parser.
  const others: ParserOptions[] = [{ lang, sourceType: "commonjs" }];
  if (lang === "jsx") others.push({ ...options, lang: "tsx" });
  for (const other of others) {
    const parsed = parse(path, text, other);
    if (!(parsed instanceof ParseError)) return toParsedFile(path, text, parsed);
  }
  if (lang !== "jsx") return first;
  const flow = parseFlow(text);
  if (flow instanceof ParseError)
    return flow.offset > first.offset || flow instanceof FlowUnavailableError ? flow : first;
  return { ...toParsedFile(path, text, flow), visitorKeys: flow.visitorKeys };
}

function toParsedFile(path: string, text: string, { program, comments }: Parsed): ParsedFile {
  return { path, text, program, comments: () => comments, visitorKeys: VISITOR_KEYS };
}

/** A JSON file is read as the module `export = …`. */
function parseData(path: string, json: string): ParsedFile | undefined {
  const text = `(${json}\n)`;
  const parsed = parse(path, text, { lang: "js" });
  const [statement] = parsed instanceof ParseError ? [] : parsed.program.body;
  if (parsed instanceof ParseError || statement?.type !== "ExpressionStatement") return undefined;
  const { expression, start, end } = statement;
  parsed.program.body = [{ type: "TSExportAssignment", expression, start, end }];
  return toParsedFile(path, text, parsed);
}

function parseComponent(path: string, component: string): ParsedFile | ParseError {
  const { code = "", lang = "jsx" } = extractScripts(component) ?? {};
  const tree = parseCode(path, code, { lang, sourceType: "module" });
  return tree instanceof ParseError
    ? tree
    : { ...tree, isTypeScript: lang !== "jsx", markup: extractMarkup(component) };
}
