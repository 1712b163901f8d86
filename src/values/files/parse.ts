import type { ParserOptions } from "oxc-parser";
import { oxcParser } from "../libraries.js";
import { COMPONENT_FILE, scriptsOf } from "../summary/components.js";
import { summarize, type Parsed, type Summary } from "../summary/summarize.js";
import { outlineOf } from "./outline.js";

/** Nothing for a file that does not parse. */
export function summarizeText(path: string, text: string, isChecked: boolean): Summary | undefined {
  if (COMPONENT_FILE.test(path)) return summarizeComponent(path, text);
  const parse = parserFor(path, /\.[cm]?js$/i.test(path) ? { lang: "jsx" } : {});
  const { outline, gaps } = outlineOf(text);
  const outlined = gaps.length > 0 ? parse(outline) : undefined;
  const summary = outlined && summarize({ path, text, ...outlined, isChecked, outline: { gaps, parse } });
  if (summary) return summary;
  const whole = parse(text);
  return whole && summarize({ path, text, ...whole, isChecked });
}

function summarizeComponent(path: string, component: string): Summary | undefined {
  const { code: text = "", lang = "jsx" } = scriptsOf(component) ?? {};
  const parsed = parserFor(path, { lang, sourceType: "module" })(text);
  return parsed && summarize({ path, text, ...parsed, isChecked: false, isTypeScript: lang !== "jsx" });
}

function parserFor(path: string, options: ParserOptions): (text: string) => Parsed | undefined {
  return (text) => {
    const { parseSync, visitorKeys } = oxcParser();
    const result = parseSync(path, text, { preserveParens: false, ...options });
    if (result.errors.length > 0) return undefined;
    const { program, comments } = result;
    return { program, comments: () => comments, visitorKeys };
  };
}
