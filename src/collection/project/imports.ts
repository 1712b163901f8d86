import { getPathKind } from "../../shared/paths.js";
import { readText } from "../load/text-file.js";

const SPECIFIER = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*["']([^"']+)["']/g;

/** The text of a config, and what it imports. The file is not run, and need not parse. */
export function readImports(file: string): { text: string; specifiers: string[] } {
  const text = getPathKind(file) === "file" ? readText(file) : "";
  return { text, specifiers: [...text.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier) };
}

export function packageOf(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(specifier)?.[0];
}
