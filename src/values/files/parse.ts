import { oxcParser } from "../libraries.js";
import { COMPONENT_FILE, scriptsOf } from "../summary/components.js";
import { summarize, type Summary } from "../summary/summarize.js";

/** Nothing for a file that does not parse. */
export function summarizeText(path: string, text: string, isChecked: boolean): Summary | undefined {
  if (COMPONENT_FILE.test(path)) return summarizeComponent(path, text);
  const { parseSync, visitorKeys } = oxcParser();
  const lang = /\.[cm]?js$/i.test(path) ? ({ lang: "jsx" } as const) : {};
  const parsed = parseSync(path, text, { preserveParens: false, ...lang });
  if (parsed.errors.length > 0) return undefined;
  const comments = /\.[cm]?jsx?$/i.test(path) ? parsed.comments : [];
  return summarize({ path, text, program: parsed.program, comments, visitorKeys, isChecked });
}

function summarizeComponent(path: string, component: string): Summary | undefined {
  const { code: text = "", lang = "jsx" } = scriptsOf(component) ?? {};
  const { parseSync, visitorKeys } = oxcParser();
  const { program, comments, errors } = parseSync(path, text, { preserveParens: false, lang, sourceType: "module" });
  if (errors.length > 0) return undefined;
  return summarize({ path, text, program, comments, visitorKeys, isChecked: false, isTypeScript: lang !== "jsx" });
}
