import { createRequire } from "node:module";
import path from "node:path";
import type { Program } from "oxc-parser";
import { messageOf } from "../../shared/data.js";
import { require } from "../../shared/lazy.js";
import { entryOf } from "../../shared/maps.js";
import { oxcParser } from "../../values/summary/oxc.js";
import { scriptsOf } from "../../values/summary/components.js";
import { parseScript } from "./script.js";
import { linkParents, ParseError, type SourceCode, type VisitorKeys } from "./source-code.js";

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
  const { code = "", lang = "jsx" } = scriptsOf(text) ?? {};
  const names = [`${path.extname(file).slice(1).toLowerCase()}-eslint-parser`];
  if (lang !== "jsx") names.push(TYPESCRIPT_PARSER);
  const missingParser = names.find((name) => !parserFor(file, name));
  const [parser, scriptParser] = missingParser ? [] : names.map((name) => parserFor(file, name));
  if (!parser) return { sourceCode: { ...parseScript(file, code, lang), text }, missingParser };

  const {
    ast,
    services = {},
    ...rest
  } = parseWith(parser, text, {
    ...{ filePath: file, parser: scriptParser, ecmaVersion: "latest", sourceType: "module" },
    ...{ ecmaFeatures: { jsx: lang !== "ts" }, range: true, loc: true, tokens: true, comment: true },
  });
  const visitorKeys = rest.visitorKeys ?? oxcParser().visitorKeys;
  linkParents(ast, visitorKeys);
  return { sourceCode: { text, ast, visitorKeys, parserServices: services, getAllComments: () => ast.comments ?? [] } };
}

function parseWith(parser: Parser, text: string, options: object) {
  try {
    return parser.parseForESLint(text, options);
  } catch (error) {
    throw new ParseError(messageOf(error), (error as { index?: number }).index ?? 0);
  }
}

/** Keyed by the path of the package's entry. Nothing for one that fails to load, say for want of a peer. */
const parsers = new Map<string, Parser | undefined>();

function parserFor(file: string, name: string): Parser | undefined {
  const entry = findParser(file, name);
  if (entry === undefined) return undefined;
  if (!parsers.has(entry))
    parsers.set(
      entry,
      attempt(() => require(entry) as Parser),
    );
  return parsers.get(entry);
}

const entries = new Map<string, { entry: string | undefined }>();

/** The project's own copy comes first, since it fits the project's version of the framework. */
function findParser(file: string, name: string): string | undefined {
  return entryOf(entries, `${path.dirname(file)}\0${name}`, () => ({
    entry:
      attempt(() => createRequire(file).resolve(name)) ??
      attempt(() => require.resolve(name)) ??
      attempt(() => createRequire(require.resolve("typescript-eslint")).resolve(name)),
  })).entry;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
