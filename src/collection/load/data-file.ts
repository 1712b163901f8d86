// The forms of an eslintrc config that are not scripts.
import path from "node:path";
import type { ParseError } from "jsonc-parser";
import { getErrorMessage, isObject } from "../../shared/data.js";
import { displayPath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { readUserFile } from "../../shared/user-file.js";
import { lazy } from "../packages/libraries.js";

export function isDataFile(file: string): boolean {
  return /\.(?:eslintrc|jsonc?|ya?ml)$/i.test(file);
}

/** Reads JSON, which may have comments, or YAML. A bare `.eslintrc` may be either. */
export function readDataFile(file: string): unknown {
  const text = readUserFile(file).replaceAll(/\r\n?/g, "\n");
  const isJson = /\.jsonc?$/i.test(file) || (file.endsWith(".eslintrc") && /^\s*(?:\{|\/[/*])/.test(text));
  let data: unknown;
  try {
    data = isJson ? parseJson(text, file) : parseYaml(text);
  } catch (error) {
    throw new UserError(`${displayPath(file)} could not be parsed: ${getErrorMessage(error).trim()}`, { cause: error });
  }
  if (path.basename(file) !== "package.json") return data ?? {};
  if (isObject(data) && isObject(data.eslintConfig)) return data.eslintConfig;
  throw new UserError(`${displayPath(file)} has no "eslintConfig". Name the file that holds the config.`);
}

const parseYaml = (text: string): unknown => lazy.yaml().parse(text, { merge: true });

function parseJson(text: string, file: string): unknown {
  const { parse, printParseErrorCode, stripComments } = lazy.jsonc();
  const errors: ParseError[] = [];
  const data: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return data;
  // ESLint read a bare .eslintrc as YAML, which also allows keys without quotes.
  if (file.endsWith(".eslintrc")) return parseYaml(stripComments(text, " "));
  const line = text.slice(0, first.offset).split("\n").length;
  throw new SyntaxError(`${printParseErrorCode(first.error)} in line ${String(line)}`);
}
