// Parses a file that is checked without ESLint, into a tree like the one that ESLint would give.
import { createRequire } from "node:module";
import { dirname, extname, sep } from "node:path";
import type { Program } from "oxc-parser";
import { attempt, getErrorMessage } from "../shared/data.js";
import { require } from "../shared/lazy.js";
import { VISITOR_KEYS } from "../shared/oxc/keys.macro.js";
import { ParseError } from "../shared/oxc/parse.js";
import { walk, type VisitorKeys } from "../shared/oxc/walk.js";
import { COMPONENT_FILE, extractScripts, type ComponentScripts } from "../summary/components.js";
import type { Comment } from "../summary/doc-comments.js";
import type { ParsedSource } from "../summary/summarize.js";
import { parseCode } from "./parse.js";
import type { Project } from "./project.js";

const TYPESCRIPT_PARSER = "@typescript-eslint/parser";

interface EslintParser {
  parseForESLint(text: string, options: object): { ast: Program & { comments?: Comment[] }; visitorKeys?: VisitorKeys };
}

export interface Source extends Pick<ParsedSource, "path" | "text" | "program" | "comments" | "visitorKeys"> {
  /** The package for lack of which a component's template was left out. */
  missingParser?: string | undefined;
}

/** Throws a `ParseError`. */
export function parseSource(project: Project, path: string, text: string): Source {
  const source = COMPONENT_FILE.test(path) ? parseComponent(project, path, text) : parseScript(path, text);
  walk(source.program, (node, parent) => ((node as { parent?: unknown }).parent = parent), source.visitorKeys);
  return source;
}

/** Like ESLint, it takes every file but `.cjs` for a module, if the file can be one. */
function parseScript(path: string, text: string, lang?: ComponentScripts["lang"]): Source {
  const tree = parseCode(path, text, { lang, sourceType: /\.cjs$/i.test(path) ? "commonjs" : "module" });
  if (tree instanceof ParseError) throw tree;
  return tree;
}

/** With the framework's parser for ESLint, or else the scripts alone. */
function parseComponent(project: Project, path: string, text: string): Source {
  const { code = "", lang = "jsx" } = extractScripts(text) ?? {};
  const names = [
    `${extname(path).slice(1).toLowerCase()}-eslint-parser`,
    ...(lang === "jsx" ? [] : [TYPESCRIPT_PARSER]),
  ];
  const missingParser = names.find((name) => !loadParser(project, dirname(path), name));
  const [parser, scriptParser] = missingParser ? [] : names.map((name) => loadParser(project, dirname(path), name));
  if (!parser) return { ...parseScript(path, code, lang), text, missingParser };
  try {
    const { ast, visitorKeys = VISITOR_KEYS } = parser.parseForESLint(text, {
      ...{ filePath: path, parser: scriptParser, ecmaVersion: "latest", sourceType: "module" },
      ...{ ecmaFeatures: { jsx: lang !== "ts" }, range: true, loc: true, tokens: true, comment: true },
    });
    return { path, text, program: ast, visitorKeys, comments: () => ast.comments ?? [] };
  } catch (error) {
    throw new ParseError(getErrorMessage(error), (error as { index?: number }).index ?? 0);
  }
}

/** Nothing if it is not installed or does not load, say for want of a peer. */
export function loadParser(project: Project, folder: string, name: string): EslintParser | undefined {
  const { entry } = findParser(project, folder, name);
  const parser = entry && project.memoize(loadParser, entry, () => attempt(() => require(entry) as EslintParser));
  // Loading is slow, so a later scan tries it again only after a failure.
  if (entry && !parser) project.tracker.track(["parser loads", folder, name], () => false);
  return parser || undefined;
}

/** The project's own copy comes first, since it fits the project's version of the framework. */
export function findParser(project: Project, folder: string, name: string): { entry?: string; version?: string } {
  const find = (): { entry?: string; version?: string } => {
    const entry =
      attempt(() => createRequire(folder + sep).resolve(name)) ??
      attempt(() => require.resolve(name)) ??
      attempt(() => createRequire(require.resolve("typescript-eslint")).resolve(name));
    return entry === undefined ? {} : { entry, version: project.files.getStamp(entry)?.version };
  };
  return project.tracker.track(["parser", folder, name], () => project.memoize(findParser, `${folder}\0${name}`, find));
}
