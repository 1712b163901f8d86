import { getPathKind } from "../../shared/paths.js";
import { readUserFile } from "../../shared/user-file.js";

const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\n]+)["'`]/g;

/** The text of a config, and what it imports. The file is not run, and need not parse. */
export function readImports(file: string): { text: string; specifiers: string[] } {
  const text = getPathKind(file) === "file" ? readUserFile(file) : "";
  return { text, specifiers: [...text.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier) };
}

export function getImportedPackage(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(specifier)?.[0];
}
