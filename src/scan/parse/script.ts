import type { ParserOptions } from "oxc-parser";
import { parseCode } from "../../project/parse.js";
import { ParseError } from "../../shared/oxc/parse.js";
import { linkParents, type SourceCode } from "./source-code.js";

/** Throws a `ParseError`. Like ESLint, it takes every file but `.cjs` for a module, if the file can be one. */
export function parseScript(file: string, text: string, lang?: ParserOptions["lang"]): SourceCode {
  const tree = parseCode(file, text, { lang, sourceType: /\.cjs$/i.test(file) ? "commonjs" : "module" });
  if (tree instanceof ParseError) throw tree;
  const { program, visitorKeys, comments } = tree;
  linkParents(program, visitorKeys);
  return { text, ast: program, visitorKeys, parserServices: {}, getAllComments: comments };
}
