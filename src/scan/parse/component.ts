import path from "node:path";
import type { Program } from "oxc-parser";
import { getErrorMessage } from "../../shared/data.js";
import { VISITOR_KEYS } from "../../shared/oxc/keys.macro.js";
import { ParseError } from "../../shared/oxc/parse.js";
import type { VisitorKeys } from "../../shared/oxc/walk.js";
import { extractScripts } from "../../summary/components.js";
import { loadParser } from "./find-parser.js";
import { parseScript } from "./script.js";
import { linkParents, type SourceCode } from "./source-code.js";

const TYPESCRIPT_PARSER = "@typescript-eslint/parser";

interface Parser {
  parseForESLint(
    text: string,
    options: object,
  ): {
    ast: Program & { comments?: ReturnType<SourceCode["getAllComments"]> };
    visitorKeys?: VisitorKeys;
    services?: object;
  };
}

export interface ParsedComponent {
  sourceCode: SourceCode;
  /** The package for lack of which the template was left out. */
  missingParser?: string;
}

/** Throws a `ParseError`. The tree is that of the framework's parser for ESLint, or else of the scripts alone. */
export function parseComponent(file: string, text: string): ParsedComponent {
  const { code = "", lang = "jsx" } = extractScripts(text) ?? {};
  const names = [`${path.extname(file).slice(1).toLowerCase()}-eslint-parser`];
  if (lang !== "jsx") names.push(TYPESCRIPT_PARSER);
  const missingParser = names.find((name) => !loadParser(file, name));
  const [parser, scriptParser] = missingParser ? [] : names.map((name) => loadParser(file, name) as Parser);
  if (!parser) return { sourceCode: { ...parseScript(file, code, lang), text }, missingParser };

  const {
    ast,
    services = {},
    ...rest
  } = runParser(parser, text, {
    ...{ filePath: file, parser: scriptParser, ecmaVersion: "latest", sourceType: "module" },
    ...{ ecmaFeatures: { jsx: lang !== "ts" }, range: true, loc: true, tokens: true, comment: true },
  });
  const visitorKeys = rest.visitorKeys ?? VISITOR_KEYS;
  linkParents(ast, visitorKeys);
  return { sourceCode: { text, ast, visitorKeys, parserServices: services, getAllComments: () => ast.comments ?? [] } };
}

function runParser(parser: Parser, text: string, options: object) {
  try {
    return parser.parseForESLint(text, options);
  } catch (error) {
    throw new ParseError(getErrorMessage(error), (error as { index?: number }).index ?? 0);
  }
}
