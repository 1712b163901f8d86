import type * as OxcParser from "oxc-parser";
import { COMPONENT_FILE, scriptsOf } from "../summary/components.js";
import { oxcParser } from "../summary/oxc.js";
import { summarize, type Summary, type Tree } from "../summary/summarize.js";

/** Nothing for a file that does not parse. */
export function summarizeText(path: string, text: string, isChecked: boolean): Summary | undefined {
  if (COMPONENT_FILE.test(path)) return summarizeComponent(path, text);
  const tree = parse(path, text, /\.[cm]?js$/i.test(path) ? { lang: "jsx" } : {});
  return tree && summarize({ ...tree, isChecked });
}

function summarizeComponent(path: string, component: string): Summary | undefined {
  const { code = "", lang = "jsx" } = scriptsOf(component) ?? {};
  const tree = parse(path, code, { lang, sourceType: "module" });
  return tree && summarize({ ...tree, isChecked: false, isTypeScript: lang !== "jsx" });
}

function parse(path: string, text: string, options: OxcParser.ParserOptions): Omit<Tree, "isChecked"> | undefined {
  const { parseSync, visitorKeys } = oxcParser();
  const result = parseSync(path, text, { preserveParens: false, ...options });
  if (result.errors.length > 0) return undefined;
  const { program, comments } = result;
  return { path, text, program, comments: () => comments, visitorKeys };
}
