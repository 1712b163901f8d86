import type * as OxcParser from "oxc-parser";
import { COMPONENT_FILE, markupOf, scriptsOf } from "../summary/components.js";
import { nestsTooDeeply } from "../summary/nesting.js";
import { availableParser } from "../summary/oxc.js";
import { parseQuickly } from "../summary/parse-quickly.js";
import { summarize, type Summary, type Tree } from "../summary/summarize.js";

export const JSON_FILE = /\.json$/i;

type ParsedFile = Omit<Tree, "isChecked">;

/** Nothing for a file that does not parse. */
export function summarizeText(path: string, text: string, isChecked: boolean): Summary | undefined {
  const tree = parseFile(path, text);
  return tree && summarize({ ...tree, isChecked: isChecked && !COMPONENT_FILE.test(path) });
}

export function parseFile(path: string, text: string): ParsedFile | undefined {
  if (COMPONENT_FILE.test(path)) return parseComponent(path, text);
  if (JSON_FILE.test(path)) return parseData(path, text);
  if (!/\.[cm]?jsx?$/i.test(path)) return parse(path, text, {});
  // Most of Flow's annotations are TypeScript's too.
  return parse(path, text, { lang: "jsx" }) ?? parse(path, text, { lang: "tsx" });
}

/** A JSON file is read as the module `export = …`. */
function parseData(path: string, json: string): ParsedFile | undefined {
  const tree = parse(path, `(${json}\n)`, { lang: "js" });
  const [statement] = tree?.program.body ?? [];
  if (!tree || statement?.type !== "ExpressionStatement") return undefined;
  const { expression, start, end } = statement;
  return { ...tree, program: { ...tree.program, body: [{ type: "TSExportAssignment", expression, start, end }] } };
}

function parseComponent(path: string, component: string): ParsedFile | undefined {
  const { code = "", lang = "jsx" } = scriptsOf(component) ?? {};
  const tree = parse(path, code, { lang, sourceType: "module" });
  return tree && { ...tree, isTypeScript: lang !== "jsx", markup: markupOf(component) };
}

function parse(path: string, text: string, options: OxcParser.ParserOptions): ParsedFile | undefined {
  if (nestsTooDeeply(text)) return undefined;
  const oxc = availableParser();
  const result = oxc && parseQuickly(path, text, { preserveParens: false, ...options });
  if (!oxc || result?.errors.length !== 0) return undefined;
  const { program, comments } = result;
  return { path, text, program, comments: () => comments, visitorKeys: oxc.visitorKeys };
}
