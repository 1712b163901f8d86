// The names under which a file may declare an enum. Only the evaluator can tell whether it does.
import { unique } from "../../shared/data.js";
import { normalizeWord } from "../../shared/words.js";
import { getDefaultExportName } from "../../summary/name-hints.js";
import { SCRIPT_FILE } from "../../summary/summarize.js";

const SCHEMA_FILE = /\.prisma$/;
const ENUM = /\benum +([\w$]+) *\{/g;
const DECLARED = [
  ENUM,
  /\b(?:(?:const|let|var) +|exports\.)([A-Z][\w$]*)(?:: [^=\n]{1,80})? *= *(?:\{|[\w.]+\(\s*["'`[{])/g,
  // With a name in lower case, only one that starts with a string.
  /\b(?:(?:const|let|var) +|exports\.)([a-z][\w$]*) *= *(?:Object\.freeze\(\s*)?\{\s*\w+: *["']/g,
  /\n[ \t]+([A-Z]\w*): (?:Object\.freeze\(\s*)?\{\s*\w+: *["']/g,
];

const DEFAULT_EXPORT = /(?:export default|module\.exports =) (?:\w+(?:\.freeze)?\(\s*)?\{\s*[A-Z]\w*: *["']/;

export function findTableNames(path: string, text = path): string[] {
  const patterns = text === path || SCRIPT_FILE.test(path) ? DECLARED : SCHEMA_FILE.test(path) ? [ENUM] : [];
  const names = patterns.flatMap((pattern) => Array.from(text.matchAll(pattern), ([, name = ""]) => name));
  return unique(patterns === DECLARED && DEFAULT_EXPORT.test(text) ? [...names, getDefaultExportName(path)] : names);
}

/** The same for `orderStatus`, `ORDER_STATUSES`, `OrderStatusEnum` and `EOrderStatus`. */
export const getNameStem = (name: string): string =>
  normalizeWord(name.replace(/^(?:E(?=[A-Z][a-z])|[#$])/, ""))
    .replace(/(?<=.)enums?$|^enum(?=.)/, "")
    .replace(/ies$/, "y")
    .replace(/(?<=..)[es]{1,4}$/, "");

/** The same for `card`, `selectedCard` and `cards`. */
export const getLastStem = (name: string): string => getNameStem(/[A-Z]?[a-z]*$|[A-Z]+$/.exec(name)?.[0] ?? "");
