import type { ParserOptions } from "oxc-parser";
import { nestsTooDeeply } from "../../values/summary/nesting.js";
import { oxcParser } from "../../values/summary/oxc.js";
import { parseQuickly } from "../../values/summary/parse-quickly.js";
import { linkParents, ParseError, type SourceCode } from "./source-code.js";

/** Throws a `ParseError`. Like ESLint, it takes every file but `.cjs` for a module, if the file can be one. */
export function parseScript(file: string, text: string, lang = languageOf(file)): SourceCode {
  if (nestsTooDeeply(text)) throw new RangeError("Too many levels for the parser");
  const { visitorKeys } = oxcParser();
  const parseAs = (sourceType: ParserOptions["sourceType"], dialect = lang) =>
    parseQuickly(file, text, { lang: dialect, sourceType, preserveParens: false });

  const first = parseAs(/\.cjs$/i.test(file) ? "commonjs" : "module");
  const [error] = first.errors;
  let result = error ? parseAs("commonjs") : first;
  // Most of Flow's annotations are TypeScript's too.
  if (result.errors.length > 0 && lang === "jsx") result = parseAs("module", "tsx");
  const { program, comments, errors } = result;
  if (error && errors.length > 0) throw new ParseError(error.message, error.labels[0]?.start ?? 0);
  linkParents(program, visitorKeys);
  return { text, ast: program, visitorKeys, parserServices: {}, getAllComments: () => comments };
}

/** Projects put JSX into any JavaScript file. For TypeScript, oxc goes by the name. */
function languageOf(file: string): ParserOptions["lang"] {
  return /\.[cm]?jsx?$/i.test(file) ? "jsx" : undefined;
}
