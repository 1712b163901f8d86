import { oxcParser } from "../libraries.js";
import { summarize, type Summary } from "../summary/summarize.js";

/** Nothing for a file that does not parse. */
export function summarizeText(path: string, text: string, isChecked: boolean): Summary | undefined {
  const { parseSync, visitorKeys } = oxcParser();
  const lang = /\.[cm]?js$/i.test(path) ? ({ lang: "jsx" } as const) : {};
  const parsed = parseSync(path, text, { preserveParens: false, ...lang });
  if (parsed.errors.length > 0) return undefined;
  const comments = /\.[cm]?jsx?$/i.test(path) ? parsed.comments : [];
  return summarize({ path, text, program: parsed.program, comments, visitorKeys, isChecked });
}
