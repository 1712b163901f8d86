import type { ParserOptions } from "oxc-parser";
import { nestsTooDeeply } from "../../values/summary/nesting.js";
import { oxcParser } from "../../values/summary/oxc.js";
import { parseQuickly } from "../../values/summary/parse-quickly.js";
import { linkParents, ParseError, type SourceCode } from "./source-code.js";

/** Throws a `ParseError`. Like ESLint, it takes every file but `.cjs` for a module, if the file can be one. */
export function parseScript(file: string, text: string, lang = languageOf(file)): SourceCode {
  if (nestsTooDeeply(text)) throw new RangeError("Too many levels for the parser");
  const { visitorKeys } = oxcParser();
  const parseAs = (sourceType: ParserOptions["sourceType"]) =>
    parseQuickly(file, text, { lang, sourceType, preserveParens: false });

  const first = parseAs(/\.cjs$/i.test(file) ? "commonjs" : "module");
  const [error] = first.errors;
  const { program, comments, errors } = error ? parseAs("commonjs") : first;
  if (error && errors.length > 0) throw new ParseError(error.message, error.labels[0]?.start ?? 0);
  linkParents(program, visitorKeys);
  return { text, ast: program, visitorKeys, parserServices: {}, getAllComments: () => comments };
}

/** Projects put JSX into any JavaScript file. For TypeScript, oxc goes by the name. */
function languageOf(file: string): ParserOptions["lang"] {
  return /\.[cm]?jsx?$/i.test(file) ? "jsx" : undefined;
}
